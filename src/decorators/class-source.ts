import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

interface SourceMap {
  readonly sourceRoot?: string;
  readonly sources?: readonly string[];
  readonly sourcesContent?: readonly (string | null)[];
}

const TYPESCRIPT = /\.[cm]?tsx?$/;
const INLINE_MAP = /sourceMappingURL=data:[^,]*base64,(\S+)\s*$/;

/** The TypeScript that tells of a file that runs, the cheapest first: the file itself, its declarations, its sources. */
export function* typeScriptOf(file: string): Iterable<string> {
  if (TYPESCRIPT.test(file)) return yield readOrEmpty(file);
  yield readOrEmpty(file.replace(/\.([cm]?)js$/, '.d.$1ts'));
  const { sourceRoot = '', sources = [], sourcesContent = [] } = sourceMapOf(file);
  for (const [index, source] of sources.entries()) {
    if (!TYPESCRIPT.test(source) || source.includes('node_modules')) continue;
    yield sourcesContent[index] ?? readOrEmpty(resolve(dirname(file), sourceRoot, source));
  }
}

function sourceMapOf(file: string): SourceMap {
  const inline = (): string => Buffer.from(INLINE_MAP.exec(readOrEmpty(file))?.[1] ?? '', 'base64').toString();
  try {
    return JSON.parse(readOrEmpty(`${file}.map`) || inline()) as SourceMap;
  } catch {
    return {};
  }
}

function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
