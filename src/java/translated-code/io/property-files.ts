import { SourceFile, TapestryError } from '../../../support/diagnostics/index.js';
import {
  type ByteSink,
  IllegalArgumentException,
  InputStream,
  OutputStreamWriter,
  type Reader,
  text,
  Writer,
} from '../../index.js';
import { parseCatalog } from '../../../support/resources/index.js';

const ESCAPES: Readonly<Record<string, string>> = { '\t': 't', '\n': 'n', '\r': 'r', '\f': 'f' };

/** `load` and `store` of `java.util.Properties`. Bytes are ISO-8859-1. */
export const PropertyFiles = {
  load(properties: Map<unknown, unknown>, source: InputStream | Reader): void {
    const content = source instanceof InputStream ? source.readText('ISO-8859-1') : source.readAll();
    try {
      for (const [key, entry] of parseCatalog(new SourceFile('properties', content))) properties.set(key, entry.text);
    } catch (error) {
      throw error instanceof TapestryError ? new IllegalArgumentException(error.message, error) : error;
    }
  },

  store(properties: Map<unknown, unknown>, target: ByteSink | Writer, comment: string): void {
    const comments = [...(comment?.split(/\r\n?|\n/) ?? []), text(new Date())].map((line) => `#${line}`);
    const entries = Array.from(
      properties,
      ([key, value]) => `${escaped(text(key), / /g)}=${escaped(text(value), /^ /)}`,
    );
    const content = [...comments, ...entries, ''].join('\n');
    const writer = target instanceof Writer ? target : new OutputStreamWriter(target);
    writer.write(writer === target ? content : content.replace(/[^\n -~]/g, unicodeEscape));
    writer.flush();
  },
};

function escaped(part: string, spaces: RegExp): string {
  return part.replace(/[\\=:#!\t\n\r\f]/g, (special) => `\\${ESCAPES[special] ?? special}`).replace(spaces, '\\ ');
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
