import type { UnportedClass } from '../../check/index.js';
import { type ClassLookup, Code, Imports, Names, type PackageExports, type ProjectClass } from '../code/index.js';
import type { ClassAdditions, JavaProgram, TranslatedMethod } from '../java/index.js';
import type { ClassUses } from './class-uses.js';
import { StubClass } from './stub-class.js';

/** The TypeScript for a Java class. */
export interface PortedClass extends ProjectClass {
  /** Its own, and any other spelling that the application's files use. */
  readonly javaNames: readonly string[];
  /** False for an interface, which leaves nothing to register. */
  readonly hasValue: boolean;
  readonly hasSource: boolean;
  readonly source: string;
  readonly methods: readonly TranslatedMethod[];
}

/** What goes into a class beside its own members. What `lookUp` finds is imported for it. */
export type Decorate = (
  javaName: string,
  imports: Imports,
  lookUp: ClassLookup,
) => Omit<ClassAdditions, 'imports'> | undefined;

export interface PorterInput {
  readonly workList: readonly UnportedClass[];
  readonly uses: ClassUses;
  readonly program: JavaProgram | undefined;
  readonly exports: PackageExports;
  /** The package's class of a Java name. */
  builtIn(javaName: string): object | undefined;
}

const FOLDER = 'app';
const ASSET_TYPE = 'org.apache.tapestry.IAsset';

/** Writes a class for each on the work list: translated where there is source, and as a stub otherwise. */
export class Porter {
  /** Without decorators. */
  readonly classes: readonly PortedClass[];
  readonly names: Names;
  readonly exports: PackageExports;
  readonly #places = new Map<string, ProjectClass>();
  readonly #stubs: readonly UnportedClass[];

  constructor(private readonly input: PorterInput) {
    const translated = this.#translate();
    this.exports = input.exports.without(translated.map(({ className }) => className));
    this.names = new Names(input.exports.names, translated);
    for (const one of translated.filter(({ hasValue }) => hasValue))
      for (const name of one.javaNames) this.#places.set(name, one);
    this.#stubs = input.workList.filter((needs) => !input.program?.has(needs.class));
    const shared = sharedPackageLength(this.#stubs.map((needs) => needs.class));
    for (const needs of this.#stubs) {
      const parts = needs.class.split('.');
      this.#places.set(needs.class, this.names.claim(parts.at(-1)!, [FOLDER, ...parts.slice(shared, -1)]));
    }
    this.classes = [...translated, ...this.#writeStubs()];
  }

  decorated(decorate: Decorate): PortedClass[] {
    return [...this.#translate(decorate), ...this.#writeStubs(decorate)];
  }

  /** Finds the project's own classes and those that the package exports. */
  lookUpFrom(imports: Imports): ClassLookup {
    return (javaName) => {
      const place = this.#places.get(javaName);
      if (place) return imports.addClass(place);
      return javaName === ASSET_TYPE ? imports.add('Asset') : this.exports.refer(this.input.builtIn(javaName), imports);
    };
  }

  #translate(decorate?: Decorate): PortedClass[] {
    const { program, uses, workList } = this.input;
    const wanted = [...new Set([...workList.map((needs) => needs.class), ...uses.classNames])];
    const additionsTo = (
      javaName: string,
      refer: (javaName: string) => string | undefined,
    ): ClassAdditions | undefined =>
      this.#additions(javaName, decorate, (other) => (program!.has(other) ? refer(other) : undefined));
    const classes =
      program?.translate(wanted, { specificationOf: (javaName) => uses.get(javaName), additionsTo }) ?? [];
    return classes.map(({ javaName, path, ...rest }) => ({
      ...rest,
      javaNames: [javaName, ...wanted.filter((name) => name !== javaName && name === javaName.replaceAll('$', '.'))],
      path: `${FOLDER}/${path}`,
      hasSource: true,
    }));
  }

  #writeStubs(decorate?: Decorate): PortedClass[] {
    return this.#stubs.map((needs) => {
      const place = this.#places.get(needs.class)!;
      const stub = new StubClass(
        needs,
        this.input.uses.get(needs.class),
        place,
        this.#additions(needs.class, decorate),
      );
      const source = stub.write((imports) => this.lookUpFrom(imports));
      return { ...place, javaNames: [needs.class], hasValue: true, hasSource: false, source, methods: stub.methods };
    });
  }

  /** A translated class imports another through `refer`, so that the translator can order their loading. */
  #additions(
    javaName: string,
    decorate?: Decorate,
    refer?: (javaName: string) => string | undefined,
  ): ClassAdditions | undefined {
    const place = this.#places.get(javaName);
    if (!decorate || !place) return undefined;
    const imports = new Imports(place.path);
    const additions = decorate(javaName, imports, (other) => {
      const name = refer?.(other);
      return name === undefined ? this.lookUpFrom(imports)(other) : new Code(name);
    });
    return additions && { ...additions, imports: imports.byModule };
  }
}

function sharedPackageLength(javaNames: readonly string[]): number {
  const [first = [], ...others] = javaNames.map((name) => name.split('.').slice(0, -1));
  const differs = first.findIndex((part, index) => others.some((other) => other[index] !== part));
  return differs < 0 ? first.length : differs;
}
