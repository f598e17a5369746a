import type { UnportedClass } from '../../check/index.js';
import type { TapestryError } from '../../../support/diagnostics/index.js';
import { type ClassLookup, Code, Imports, Names, type PackageExports, type ProjectClass } from '../code/index.js';
import type { ClassAdditions, JavaProgram, StubPlace, TranslatedClass } from '../java/index.js';
import type { ClassUses } from './class-uses.js';
import { requiredBaseOf } from './stub-base.js';
import { StubClass } from './stub-class.js';

/** The TypeScript for a Java class. */
export interface PortedClass extends Omit<TranslatedClass, 'javaName'> {
  /** Its own, and any other spelling that the application's files use. */
  readonly javaNames: readonly string[];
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
  /** More classes to port, such as filters and beans. One that has no source gets a stub. */
  readonly wanted?: readonly string[] | undefined;
  /** The types, or single methods, that give promises. */
  readonly async?: readonly string[] | undefined;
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
  readonly #needs: ReadonlyMap<string, UnportedClass>;
  /** The classes without source that the Java does not use. The translator writes no stub for them. */
  readonly #stubs: readonly UnportedClass[];

  constructor(private readonly input: PorterInput) {
    const { program, workList, wanted = [] } = input;
    const more = wanted.filter((name) => program?.has(name) || !input.builtIn(name)).map(withoutNeeds);
    this.#needs = new Map([...more, ...workList].map((needs) => [needs.class, needs]));
    const translated = this.#translate();
    this.exports = input.exports.without(translated.map(({ className }) => className));
    this.names = new Names(input.exports.names, translated);
    for (const one of translated.filter(({ hasValue }) => hasValue))
      for (const name of one.javaNames) this.#places.set(name, one);
    this.#stubs = [...this.#needs.values()].filter(
      (needs) => !program?.has(needs.class) && !this.#places.has(needs.class),
    );
    const shared = sharedPackageLength(this.#stubs.map((needs) => needs.class));
    for (const needs of this.#stubs) {
      const parts = needs.class.split('.');
      this.#places.set(needs.class, this.names.claim(parts.at(-1)!, [FOLDER, ...parts.slice(shared, -1)]));
    }
    // A stub that both the Java and the templates use may name the stubs placed above, so it is translated again.
    const isShared = translated.some(
      ({ hasSource, javaNames }) => !hasSource && javaNames.some((name) => this.#needs.has(name)),
    );
    this.classes = [...(isShared ? this.#translate() : translated), ...this.#writeStubs()];
  }

  get warnings(): TapestryError[] {
    return this.classes.flatMap(({ warnings }) => warnings);
  }

  /** The classes that have a source, and that nothing leads to. */
  get leftOut(): string[] {
    const written = new Set(this.classes.flatMap(({ javaNames }) => javaNames));
    return this.input.program?.classNames.filter((name) => !written.has(name)) ?? [];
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
    const { program, uses, async } = this.input;
    const wanted = [...new Set([...this.#needs.keys(), ...uses.classNames])];
    const playing = (role: 'visit' | 'global'): string | undefined =>
      [...this.#needs.values()].find(({ roles }) => roles.includes(role))?.class;
    const completions = new Map<string, StubClass>();
    const classes = program?.translate(wanted, {
      async,
      sharedClasses: { visit: playing('visit'), global: playing('global') },
      specificationOf: (javaName) => uses.get(javaName),
      additionsTo: (javaName, refer) =>
        this.#additions(javaName, decorate, (other) => (program.has(other) ? refer(other) : undefined)),
      requiredBaseOf: (javaName) => {
        const needs = this.#needs.get(javaName);
        return needs && requiredBaseOf(needs, uses.get(javaName));
      },
      completeStub: (place) => {
        const needs = this.#places.has(place.javaName) ? this.#needs.get(place.javaName) : undefined;
        if (needs) completions.set(place.javaName, this.#stubOf(needs, decorate, place));
        return completions.get(place.javaName)?.complete((imports) => this.lookUpFrom(imports));
      },
    });
    return (classes ?? []).map(({ javaName, methods, ...rest }) => ({
      ...rest,
      javaNames: [javaName, ...wanted.filter((name) => name !== javaName && name === javaName.replaceAll('$', '.'))],
      methods: [...methods, ...(completions.get(javaName)?.methods ?? [])],
    }));
  }

  #writeStubs(decorate?: Decorate): PortedClass[] {
    return this.#stubs.map((needs) => {
      const stub = this.#stubOf(needs, decorate);
      const source = stub.write((imports) => this.lookUpFrom(imports));
      const base = requiredBaseOf(needs, this.input.uses.get(needs.class));
      return {
        ...this.#places.get(needs.class)!,
        javaNames: [needs.class],
        hasValue: true,
        hasSource: false,
        superclasses: base ? [base] : [],
        source,
        modules: {},
        methods: stub.methods,
        creationReaches: [],
        warnings: [],
      };
    });
  }

  #stubOf(needs: UnportedClass, decorate?: Decorate, begun?: StubPlace): StubClass {
    const [use, place] = [this.input.uses.get(needs.class), this.#places.get(needs.class)!];
    return new StubClass(needs, use, place, this.#additions(needs.class, decorate), begun?.taken);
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

function withoutNeeds(javaName: string): UnportedClass {
  const members = { properties: [], listeners: [], methods: [], staticFields: [], staticMethods: [] };
  return { class: javaName, roles: [], namedAt: [], ...members };
}
