import * as estree from 'prettier/plugins/estree';
import * as typescript from 'prettier/plugins/typescript';
import { format } from 'prettier/standalone';
import type { Report } from '../../../support/diagnostics/index.js';
import { fault } from '../errors.js';

export const PRETTIER_OPTIONS = { singleQuote: true, printWidth: 120 };

/** Formats TypeScript files, given by their paths. One that does not parse is reported and kept as it is. */
export async function formatAll(
  sources: Readonly<Record<string, string>>,
  report: Report,
): Promise<Record<string, string>> {
  const options = { ...PRETTIER_OPTIONS, parser: 'typescript', plugins: [typescript, estree] };
  const formatted: Record<string, string> = {};
  for (const [path, source] of Object.entries(sources)) {
    formatted[path] = await format(source, { ...options, filepath: path }).catch((error: unknown) => {
      report(fault('source-unformatted', undefined, path, error));
      return source;
    });
  }
  return formatted;
}
