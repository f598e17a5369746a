import { basename, dirname, join, sep } from 'node:path';
import { type Location, SourceFile } from '../../support/diagnostics/index.js';
import { filesBelow, projectFolderOf } from './nest-project.js';
import { readOrEmpty } from './source-maps.js';

const BUNDLER_MARK = /\b__(?:webpack|rspack)_(?:require|modules|exports)|^;\/\/ (?:CONCATENATED MODULE: )?\.\//m;
const CLASS = /\bclass ([\p{L}_$][\p{L}\p{N}_$]*)(?= extends\b| implements\b| ?[{<])/gu;
const SOURCE = /(?<![.-](?:d|spec|test))\.[cm]?tsx?$/;
const WORD = /[\p{L}\p{N}_$]+/gu;
/** Where a project has its code if nest-cli.json does not say. */
const USUAL_SOURCE_ROOT = 'src';

/** A file into which webpack or rspack has joined a project, and what can be told of it without a source map. */
export class Bundle {
  #neighbours: readonly string[] | undefined;
  #sources: readonly SourceFile[] | undefined;

  constructor(private readonly code: SourceFile) {}

  /** Where the class is declared whose decorators are called at a place of the bundle, if its source is at hand. */
  originOf({ line }: Location): Location | undefined {
    const before = this.code.text.split('\n', line).join('\n');
    const declaration = [...before.matchAll(CLASS)].at(-1);
    if (!declaration) return undefined;
    const offsetIn = ({ text }: SourceFile): number | undefined =>
      [...text.matchAll(CLASS)].find(([, name]) => name === declaration[1])?.index;
    this.#sources ??= this.#readSources();
    const sources = this.#sources.filter(
      (source) => source.text.includes(declaration[0]) && offsetIn(source) !== undefined,
    );
    const compiled = before.slice(declaration.index) + this.#restOfCall(before.length);
    const source = onlyBest(sources, (one) => likeness(compiled, one.text) + Number(this.#isOfApplication(one)) / 100);
    return source?.locationAt(decoratorsBefore(source.text, offsetIn(source)!));
  }

  /** The files that the build has copied. */
  get neighbours(): readonly string[] {
    this.#neighbours ??= filesBelow(dirname(this.code.name));
    return this.#neighbours;
  }

  #restOfCall(offset: number): string {
    const { text } = this.code;
    return text.slice(offset, Math.max(offset, text.indexOf('\n], ', offset)));
  }

  /** In a monorepo, `dist/apps/shop/main.js` is built from `apps/shop`. */
  #isOfApplication({ name }: SourceFile): boolean {
    return name.includes(sep + basename(dirname(this.code.name)) + sep);
  }

  #readSources(): SourceFile[] {
    const project = projectFolderOf(this.code.name);
    const stated = [...readOrEmpty(join(project, 'nest-cli.json')).matchAll(/"sourceRoot"\s*:\s*"([^"]+)"/g)];
    return [...new Set([USUAL_SOURCE_ROOT, ...stated.map(([, root]) => root!)])]
      .flatMap((root) => filesBelow(join(project, root)))
      .filter((file, index, all) => SOURCE.test(file) && all.indexOf(file) === index)
      .map((file) => new SourceFile(file, readOrEmpty(file)));
  }
}

const bundles = new Map<string, Bundle | undefined>();

/** Undefined for a file that is no bundle. */
export function bundleAt(file: string): Bundle | undefined {
  if (!bundles.has(file)) {
    const text = readOrEmpty(file);
    bundles.set(file, BUNDLER_MARK.test(text) ? new Bundle(new SourceFile(file, text)) : undefined);
  }
  return bundles.get(file);
}

/** Undefined if the best two have the same score: a guess could give one page the template of another. */
export function onlyBest<T>(candidates: readonly T[], scoreOf: (candidate: T) => number): T | undefined {
  const [best, second] = candidates.map((one) => ({ one, score: scoreOf(one) })).sort((a, b) => b.score - a.score);
  return best?.score === second?.score ? undefined : best?.one;
}

/** How many of the words of a compiled class a source has. */
function likeness(compiled: string, source: string): number {
  const words = new Set(source.match(WORD));
  return [...new Set(compiled.match(WORD))].filter((word) => words.has(word)).length;
}

function decoratorsBefore(text: string, classOffset: number): number {
  const decorator = [...text.slice(0, classOffset).matchAll(/@(?:Page|Component|Library|Module)\(|^\}$/gm)].at(-1);
  return decorator?.[0].startsWith('@') ? decorator.index : classOffset;
}
