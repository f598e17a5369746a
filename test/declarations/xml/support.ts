import type { Location } from '../../../src/support/diagnostics/index.js';
import { FileSystem, type Resource } from '../../../src/support/resources/index.js';
import { type Files, useScratchFolder } from '../../support/resources/support.js';

export const PUBLIC_IDS = {
  '3.0': '-//Apache Software Foundation//Tapestry Specification 3.0//EN',
  '1.3': '-//Howard Lewis Ship//Tapestry Specification 1.3//EN',
  'script 3.0': '-//Apache Software Foundation//Tapestry Script Specification 3.0//EN',
  'script 1.2': '-//Howard Lewis Ship//Tapestry Script 1.2//EN',
  'script 1.1': '-//Howard Ship//Tapestry Script 1.1//EN',
  'script 1.0': '-//Primix Solutions//Tapestry Script 1.0//EN',
};

/** The markup starts on line 2, if the declarations take one line. */
export function withDoctype(markup: string, version: keyof typeof PUBLIC_IDS = '3.0', declarations?: string): string {
  const root = /[\w-]+/.exec(markup)![0];
  const subset = declarations ? ` [${declarations}]` : '';
  return `<!DOCTYPE ${root} PUBLIC "${PUBLIC_IDS[version]}" "never-read.dtd"${subset}>\n${markup}`;
}

/** The content starts on line 3. */
export function page(content: string, declarations?: string): string {
  return withDoctype(`<page-specification>\n${content}\n</page-specification>`, '3.0', declarations);
}

/** Saves content as `/WEB-INF/main.xml` of a new context root. The other paths start from that root. */
export function useResource(): (content: string | Uint8Array, others?: Files) => Resource {
  const folder = useScratchFolder();
  return (content, others = {}) => {
    const files = Object.entries({ ...others, 'WEB-INF/main.xml': content });
    folder.write(Object.fromEntries(files.map(([path, bytes]) => [`webapp/${path}`, bytes])));
    return new FileSystem().folder(folder.at('webapp'), 'context').resource('/WEB-INF/main.xml');
  };
}

export const place = (location: Location | undefined): string => `${location?.line}:${location?.column}`;

/** What was read, without the places and files that it came from. */
export function facts(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(facts);
  if (typeof value !== 'object' || value === null || value instanceof Map) return value;
  const entries = Object.entries(value).filter(([key]) => !['location', 'valueLocation', 'resource'].includes(key));
  return Object.fromEntries(entries.map(([key, item]) => [key, facts(item)]));
}
