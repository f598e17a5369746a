import { fault } from '../errors.js';
import type { ListenerSource } from '../listener-source.js';

const PACKAGE_ROOTS = ['java', 'javax', 'org', 'com', 'net', 'edu'];

/** The part of a dotted name that has not reached a class yet. */
export class JavaPackage {
  constructor(readonly name: string) {}

  qualify(member: string): string {
    return this.name === '' ? member : `${this.name}.${member}`;
  }
}

/** The names that one run of a script uses without declaring them. What it assigns to them ends with the run. */
export class Globals {
  /** The object for the script's `with` statement: it claims every name, so none reaches the process's globals. */
  readonly scope: object = new Proxy(Object.create(null) as object, {
    has: () => true,
    get: (_, name) => (typeof name === 'string' ? this.#read(name) : undefined),
    set: (_, name, value) => Boolean(this.#variables.set(String(name), value)),
    deleteProperty: (_, name) => this.#variables.delete(String(name)),
  });

  readonly #variables = new Map<string, unknown>([
    ['Packages', new JavaPackage('')],
    ['importClass', (...types: unknown[]): void => types.forEach((type) => this.#importClass(type))],
    ['importPackage', (...packages: unknown[]): void => packages.forEach((each) => this.#importPackage(each))],
  ]);
  readonly #importedPackages: JavaPackage[] = [];
  /** A class may be registered under a name other than its own, and is imported as the script spelled it. */
  readonly #simpleNames = new Map<unknown, string>();

  constructor(
    private readonly script: ListenerSource,
    private readonly firstUses: ReadonlyMap<string, number>,
  ) {}

  /** A class in the package, or else a package within it. */
  memberOf(owner: JavaPackage, name: string, offset: number): object {
    if (!/^\p{Lu}/u.test(name)) return new JavaPackage(owner.qualify(name));
    const type = this.script.requireClass(owner.qualify(name), offset);
    this.#simpleNames.set(type, name);
    return type;
  }

  /** Whether the script reached this value by a Java class name. */
  isClass(value: unknown): value is object {
    return this.#simpleNames.has(value);
  }

  simpleNameOf(type: unknown): string | undefined {
    return this.#simpleNames.get(type);
  }

  /** Whether this is `importClass` or `importPackage`, the only functions that take a package. */
  isImporter(value: unknown): boolean {
    return value === this.#variables.get('importClass') || value === this.#variables.get('importPackage');
  }

  #read(name: string): unknown {
    if (this.#variables.has(name)) return this.#variables.get(name);
    if (PACKAGE_ROOTS.includes(name)) return new JavaPackage(name);
    if (name in globalThis) return Reflect.get(globalThis, name);
    const offset = this.firstUses.get(name) ?? 0;
    for (const imported of this.#importedPackages) {
      if (this.script.context.classes.resolve(imported.qualify(name))) return this.memberOf(imported, name, offset);
    }
    const known = ['page', 'component', 'cycle', ...this.#variables.keys()];
    throw fault('listener-name-unknown', this.script.locationAt(offset), name, known);
  }

  #importClass(type: unknown): void {
    const name = this.#simpleNames.get(type);
    if (name === undefined) throw new TypeError('importClass takes a class, such as java.util.ArrayList.');
    this.#variables.set(name, type);
  }

  #importPackage(imported: unknown): void {
    if (!(imported instanceof JavaPackage)) throw new TypeError('importPackage takes a package, such as java.util.');
    this.#importedPackages.push(imported);
  }
}
