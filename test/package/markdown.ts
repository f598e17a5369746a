import { readFileSync } from 'node:fs';

export interface Fence {
  readonly language: string;
  /** The file that the sample is. */
  readonly title: string | undefined;
  readonly code: string;
}

export interface Section {
  readonly heading: string;
  readonly fences: readonly Fence[];
  /** The paths on localhost that the reader is told to open. */
  readonly paths: readonly string[];
}

/** The second-level sections of a document of this repository. */
export function sectionsOf(path: string): Section[] {
  const [, ...sections] = readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8').split(/^## /m);
  return sections.map((text) => ({
    heading: text.slice(0, text.indexOf('\n')),
    fences: [...text.matchAll(/^```(\w+)(?: title="(.+)")?\n([^]*?)^```$/gm)].map(([, language, title, code]) => ({
      language: language!,
      title,
      code: code!,
    })),
    paths: [...text.matchAll(/<http:\/\/localhost:3000(.*?)>/g)].map(([, found]) => found!),
  }));
}

export function filesOf(sections: readonly Section[]): Record<string, string> {
  const fences = sections.flatMap((section) => section.fences);
  return Object.fromEntries(fences.flatMap(({ title, code }) => (title ? [[title, code]] : [])));
}
