import type { TapestryError } from '../../../support/diagnostics/index.js';
import { API } from './api/index.js';
import { isFolder } from '../../../support/resources/index.js';
import { readApi } from './api/table.js';
import type { TranslatedClass, TranslationContext } from './contracts.js';
import { ClassPath } from './library/class-path.js';
import { frameworkBaseOf } from './model/ancestry.js';
import { ClassTable } from './model/class-table.js';
import { LibraryClass } from './model/library-class.js';
import { type JavaClass, SourceClass } from './model/members.js';
import { ClassNames } from './names/class-names.js';
import { Results } from './results.js';
import { SourceFolders } from './source/source-folders.js';
import { type Ground, translateAll } from './translation.js';

/** Under these, a specification's parameters cannot clash with properties of ours. */
const PLAIN_BASES = /^org\.apache\.tapestry\.(html\.BasePage|(Base|Abstract)Component)$/;

export interface JavaOptions {
  /** Of the sources. */
  readonly encoding?: string | undefined;
  /** Where compiled classes are: jars, wars, and folders that hold classes by their packages or jars at any depth. */
  readonly libraries?: readonly string[] | undefined;
  /** Folders of resources, beside those of the sources. */
  readonly classpath?: readonly string[] | undefined;
}

/** The Java sources of an application. */
export class JavaProgram {
  private constructor(
    private readonly ground: Ground,
    /** The files and classes that were left out, each with its place. */
    readonly faults: readonly TapestryError[],
  ) {}

  static async read(sourceFolders: readonly string[], options: JavaOptions = {}): Promise<JavaProgram> {
    const faults: TapestryError[] = [];
    const report = (fault: TapestryError): void => void faults.push(fault);
    const api = readApi(API);
    const programs = await new SourceFolders(sourceFolders, options.encoding).parse(report);
    const classes = new ClassTable(api, programs, new ClassPath(options.libraries ?? [], report), report);
    const sources = [...classes.sources.values()];
    const importable = [...api.values()].filter(({ entry }) => entry.from && entry.from !== 'nest-tapestry/java');
    const imported = new Map(importable.map((type) => [type.ts, type]));
    const ground: Ground = {
      folders: new SourceFolders([...sourceFolders, ...(options.classpath ?? []).filter(isFolder)]),
      classes,
      classNames: new ClassNames(sources, imported.keys()),
      imported,
      outerClasses: new Set(sources.flatMap(({ outer }) => outer ?? [])),
    };
    return new JavaProgram(ground, faults);
  }

  /** The binary names of all classes that have one. */
  get classNames(): string[] {
    return [...this.ground.classes.sources.values()].filter(({ hasModule }) => hasModule).map(({ name }) => name);
  }

  /** Whether there is a source for it. A nested class may be named with a `$` or with a dot. */
  has(javaName: string): boolean {
    return this.#find(javaName) !== undefined;
  }

  /** A class as its source, the API tables or a class file have it. If none does, it is not `known`. */
  describe(javaName: string): JavaClass {
    return this.ground.classes.type(javaName).class;
  }

  /**
   * Translates these classes and all that they refer to, and writes a stub for each library class that they use.
   * A name that has no source is passed over, unless a class file shows a page or a component.
   */
  translate(wanted: readonly string[], context: TranslationContext): TranslatedClass[] {
    for (const name of wanted) {
      const base = context.requiredBaseOf?.(name);
      if (base) this.ground.classes.libraries.noteAncestor(this.describe(name), base);
    }
    const sources = wanted.flatMap((name) => this.#find(name) ?? []);
    // What a compiled page or component overrides is not to be left out in silence.
    const compiled = wanted
      .map((name) => this.describe(name))
      .filter((type) => type instanceof LibraryClass)
      .filter((type) => type.described && PLAIN_BASES.test(frameworkBaseOf(type)?.name ?? ''));
    return new Results(translateAll(this.ground, { sources, compiled }, context), context).classes;
  }

  #find(javaName: string): SourceClass | undefined {
    const type = this.describe(javaName);
    return type instanceof SourceClass && type.hasModule ? type : undefined;
  }
}
