import type { Report } from '../../../support/diagnostics/index.js';
import { fault } from '../errors.js';

export const PRETTIER_OPTIONS = { singleQuote: true, printWidth: 120 };

/** Formats TypeScript files, given by their paths. One that does not parse is reported and kept as it is. */
export async function formatAll(
  sources: Readonly<Record<string, string>>,
  report: Report,
): Promise<Record<string, string>> {
  const { format } = await import('prettier');
  const formatted: Record<string, string> = {};
  for (const [path, source] of Object.entries(sources)) {
    formatted[path] = await format(source, { ...PRETTIER_OPTIONS, parser: 'typescript', filepath: path }).catch(
      (error: unknown) => {
        report(fault('source-unformatted', undefined, path, error));
        return source;
      },
    );
  }
  return formatted;
}
