import { TYPESCRIPT } from './call-site.js';
import { readOrEmpty, sourceMapOf, textOfSource } from './source-maps.js';

/** The TypeScript texts that may describe a file's classes, the cheapest to read first: the file itself, its declarations, its sources. */
export function* typeScriptOf(file: string): Iterable<string> {
  if (TYPESCRIPT.test(file)) return yield textOfSource(file);
  yield readOrEmpty(file.replace(/\.([cm]?)js$/, '.d.$1ts'));
  for (const source of sourceMapOf(file)?.sources ?? [])
    if (TYPESCRIPT.test(source) && !source.includes('node_modules')) yield textOfSource(source);
}

/** Whether a file is TypeScript that is on disk, or that a source map carries. */
export function isSourceAtHand(file: string): boolean {
  return TYPESCRIPT.test(file) && textOfSource(file) !== '';
}
