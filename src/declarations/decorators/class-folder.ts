import { existsSync } from 'node:fs';
import { basename, dirname, extname, join, normalize, relative, sep } from 'node:path';
import type { Location } from '../../support/diagnostics/index.js';
import { type Bundle, bundleAt, onlyBest } from './bundle.js';
import { isBuiltFile, TYPESCRIPT } from './call-site.js';
import { foldersAbove } from './nest-project.js';

/** The places of a file that was written beside a class. Neither need exist. */
export interface PlacesBeside {
  /** Where a build may have put it, the likeliest first. */
  readonly copies: readonly string[];
  readonly source: string | undefined;
}

/** What is written after the name of a class in the name of its file, as in `cart.page.ts`. */
const ROLE = /\.(?:page|component)$/;

/** The folder in which a class was written, and those to which Nest's builders copy its assets. */
export class ClassFolder {
  readonly #source: string | undefined;

  /** `file` is the one that runs, and `declaredAt` is the place of a decorator in it. */
  constructor(
    private readonly file: string,
    declaredAt: Location,
  ) {
    this.#source = isBuiltFile(file) && TYPESCRIPT.test(declaredAt.file) ? declaredAt.file : undefined;
  }

  /** `path` is relative to the class. */
  placesOf(path: string): PlacesBeside {
    const source = this.#source;
    if (source !== undefined)
      return {
        copies: this.#copiedFolders(dirname(source)).map((folder) => join(folder, path)),
        source: join(dirname(source), path),
      };
    const ending = sep + normalize(path).replace(/^(?:\.\.[\\/])+/, '');
    const found = this.#bundle?.neighbours.filter((one) => one.endsWith(ending)) ?? [];
    return { copies: found.length === 1 ? found : [join(dirname(this.file), path)], source: undefined };
  }

  /** The name of the class's file, less its extension. A bundle has lost it, so there it is guessed from the templates. */
  stemFor(className: string): string | undefined {
    const bundle = this.#source === undefined ? this.#bundle : undefined;
    if (!bundle) return stemOf(this.#source ?? this.file);
    const wanted = lettersOf(className);
    const named = bundle.neighbours.filter((file) => {
      const stem = stemOf(file);
      const fits = lettersOf(stem) === wanted || lettersOf(stem.replace(ROLE, '')) === wanted;
      return fits && /\.(?:html|wml)$/.test(file);
    });
    const best = onlyBest(named, (file) => Number(ROLE.test(stemOf(file))));
    return best && relative(dirname(this.file), join(dirname(best), stemOf(best)));
  }

  get #bundle(): Bundle | undefined {
    return isBuiltFile(this.file) ? bundleAt(this.file) : undefined;
  }

  /** A build keeps an asset's path from the source root or from a folder above it, even where it moves the code. */
  #copiedFolders(sourceFolder: string): string[] {
    const own = dirname(this.file);
    const project = [sourceFolder, ...foldersAbove(sourceFolder)].find((folder) =>
      (own + sep).startsWith(folder + sep),
    );
    if (project === undefined || project === sourceFolder) return [own];
    const steps = relative(project, sourceFolder).split(sep);
    const rootDepth = Math.max(steps.indexOf('src'), 0) + 1;
    const tails = steps.slice(0, rootDepth).map((_, index) => join(...steps.slice(index)));
    const below = steps.slice(rootDepth);
    const isJoined = this.#bundle !== undefined;
    const top = isJoined ? own : join(own, ...below.map(() => '..'));
    const outputs = [top, ...foldersAbove(top)].filter((folder) => folder.startsWith(project + sep));
    const folders = outputs.flatMap((output) => [...tails, join(...below)].map((tail) => join(output, tail)));
    const usual = isJoined ? join(own, ...below) : own;
    return [...new Set([usual, ...folders.filter((folder) => existsSync(folder))])];
  }
}

function stemOf(file: string): string {
  return basename(file, extname(file));
}

function lettersOf(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}
