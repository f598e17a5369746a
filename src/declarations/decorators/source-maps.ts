import { readFileSync } from 'node:fs';
import { SourceMap, type SourceMapPayload } from 'node:module';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Location } from '../../support/diagnostics/index.js';
import { projectFolderOf } from './nest-project.js';

const INLINE_MAP = /sourceMappingURL=data:[^,]*base64,(\S+)\s*$/;
/** A bundler names a source by its path in the project, after a name for the bundle. */
const BUNDLED_SOURCE = /^(?:webpack|rspack):\/\/(?:@[^/]+\/)?[^/]*\//;

/** The source map of a compiled file, with its sources as absolute paths. */
class FileSourceMap {
  readonly sources: readonly string[];
  readonly #payload: SourceMapPayload;
  #positions: SourceMap | undefined;

  constructor(file: string, payload: SourceMapPayload) {
    const pathOf = (source: string): string => {
      if (BUNDLED_SOURCE.test(source)) return resolve(projectFolderOf(file), source.replace(BUNDLED_SOURCE, ''));
      return source.startsWith('file:')
        ? fileURLToPath(source)
        : resolve(dirname(file), payload.sourceRoot ?? '', source);
    };
    this.sources = payload.sources.map(pathOf);
    this.#payload = { ...payload, sources: [...this.sources] };
  }

  /** The text that the map carries of a source. */
  contentOf(source: string): string | undefined {
    return this.#payload.sourcesContent?.[this.sources.indexOf(source)] ?? undefined;
  }

  originOf({ line, column }: Location): Location | undefined {
    this.#positions ??= new SourceMap(this.#payload);
    const entry = this.#positions.findEntry(line - 1, column - 1);
    if (!('originalSource' in entry) || !entry.originalSource) return undefined;
    return new Location(entry.originalSource, entry.originalLine + 1, entry.originalColumn + 1);
  }
}

const maps = new Map<string, FileSourceMap | undefined>();

/** Undefined for a file that has no source map, or a broken one. */
export function sourceMapOf(file: string): FileSourceMap | undefined {
  if (!maps.has(file)) maps.set(file, readSourceMap(file));
  return maps.get(file);
}

/** A source as it was compiled if a map that was read carries it, or else as it is on disk. Empty if neither has it. */
export function textOfSource(source: string): string {
  for (const map of maps.values()) {
    const content = map?.contentOf(source);
    if (content !== undefined) return content;
  }
  return readOrEmpty(source);
}

export function readOrEmpty(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}

function readSourceMap(file: string): FileSourceMap | undefined {
  const inline = (): string => Buffer.from(INLINE_MAP.exec(readOrEmpty(file))?.[1] ?? '', 'base64').toString();
  try {
    return new FileSourceMap(file, JSON.parse(readOrEmpty(`${file}.map`) || inline()) as SourceMapPayload);
  } catch {
    return undefined;
  }
}
