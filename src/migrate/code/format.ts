export const PRETTIER_OPTIONS = { singleQuote: true, printWidth: 120 };

/** Formats TypeScript files, given by their paths. */
export async function formatAll(sources: Readonly<Record<string, string>>): Promise<Record<string, string>> {
  const { format } = await import('prettier');
  const formatted: Record<string, string> = {};
  for (const [path, source] of Object.entries(sources)) {
    formatted[path] = await format(source, { ...PRETTIER_OPTIONS, parser: 'typescript', filepath: path });
  }
  return formatted;
}
