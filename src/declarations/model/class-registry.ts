import type { Location } from '../../support/diagnostics/index.js';
import { type ClassResolver, declareApi, jdkClass, jdkClasses } from '../../java/index.js';
import type { Class, ClassReference } from './declarations.js';
import { fault } from './errors.js';

/** Classes, enums and objects of constants by their Java names, or a list of classes that go by their own names. */
export type ClassTable = Readonly<Record<string, object>> | readonly Class[];

const TAPESTRY = 'org.apache.tapestry.';
const described = new WeakSet<object>();

/** Resolves the Java class names that specifications and expressions use. */
export class ClassRegistry implements ClassResolver {
  readonly #registered = new Map<string, object>();
  readonly #builtIn = new Map<string, object>();
  readonly #bySimpleName = new Map<string, Set<object>>();
  readonly #names = new Map<object, string>();

  /** Whether the application has brought any class of its own. */
  get hasOwn(): boolean {
    return this.#bySimpleName.size > 0;
  }

  register(table: ClassTable): void {
    for (const [name, type] of entriesOf(table)) {
      this.#registered.set(name, type);
      this.#nameFirst(type, name);
      this.offer(type, simpleNameOf(name));
    }
  }

  registerBuiltIn(table: ClassTable): void {
    for (const [name, type] of entriesOf(table)) {
      this.#builtIn.set(name, type);
      this.#nameFirst(type, name);
      if (name.startsWith(TAPESTRY)) describeOnce(type, name);
    }
  }

  /** Lets a Java name find a class by its last part alone. */
  offer(type: object, simpleName: string): void {
    this.#bySimpleName.set(simpleName, (this.#bySimpleName.get(simpleName) ?? new Set()).add(type));
  }

  resolve(name: string): object | undefined {
    return this.#registered.get(name) ?? this.#builtIn.get(name) ?? jdkClass(name) ?? this.#resolveLoosely(name);
  }

  nameOf(type: object): string | undefined {
    return this.#names.get(type) ?? jdkClasses.nameOf(type);
  }

  /** Whether the class is the framework's, or that of a library which ships with it. */
  isBuiltIn(type: object): boolean {
    const name = this.#names.get(type);
    return !!name?.startsWith(TAPESTRY) && this.#builtIn.get(name) === type;
  }

  /** For a `class=` attribute, which must name something that can be made. */
  require(reference: ClassReference, location: Location | undefined): Class {
    if (typeof reference !== 'string') return reference;
    const type = this.resolve(reference);
    if (type) return type as Class;
    if (this.#bySimpleName.has(simpleNameOf(reference))) throw fault('class-ambiguous', location, reference);
    throw fault('class-unknown', location, reference, [...this.#registered.keys(), ...this.#builtIn.keys()]);
  }

  #nameFirst(type: object, name: string): void {
    if (!this.#names.has(type)) this.#names.set(type, name);
  }

  #resolveLoosely(name: string): object | undefined {
    // `java.util.Calendar` must not find a page that happens to be called Calendar.
    if (/^(javax?|org\.apache\.tapestry)\./.test(name) && !this.#namesApplicationPackage(name)) return undefined;
    const candidates = this.#bySimpleName.get(simpleNameOf(name));
    return candidates?.size === 1 ? [...candidates][0] : undefined;
  }

  /** Tapestry's own example applications live under its package, beside the framework's packages. */
  #namesApplicationPackage(name: string): boolean {
    const prefix = name.slice(0, name.lastIndexOf('.') + 1);
    return !name.startsWith('java') && ![...this.#builtIn.keys()].some((known) => known.startsWith(prefix));
  }
}

/** Gives a built-in class the members that it has in Java, for expressions and scripts. */
function describeOnce(type: object, javaName: string): void {
  if (typeof type !== 'function' || described.has(type)) return;
  described.add(type);
  declareApi(type, javaName);
}

function entriesOf(table: ClassTable): [string, object][] {
  return Array.isArray(table) ? table.map((type: Class) => [type.name, type]) : Object.entries(table);
}

function simpleNameOf(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}
