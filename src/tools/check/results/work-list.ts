import type { Location } from '../../../support/diagnostics/index.js';
import { comparePlaces } from './findings.js';

/** What a class is to the application. `expression` is a class that an expression names, as in `@a.B@c`. */
export type ClassRole =
  'page' | 'component' | 'bean' | 'service' | 'extension' | 'engine' | 'visit' | 'global' | 'expression' | 'filter';

/** A member that the application's files use, and the first place that does. */
export interface NeededMember {
  readonly name: string;
  readonly location: Location;
}

interface NeededProperty extends NeededMember {
  readonly written: boolean;
}

export interface NeededMethod extends NeededMember {
  /** The numbers of arguments that it is called with. */
  readonly arities: readonly number[];
}

/** A Java class that the application names and nobody has ported. What a specification declares is not needed from it. */
export interface UnportedClass {
  /** The full Java name. */
  readonly class: string;
  /** In the order of `ClassRole`, so the first says most about the class. */
  readonly roles: readonly ClassRole[];
  readonly namedAt: readonly Location[];
  readonly properties: readonly NeededProperty[];
  readonly listeners: readonly NeededMember[];
  readonly methods: readonly NeededMethod[];
  readonly staticFields: readonly NeededMember[];
  readonly staticMethods: readonly NeededMethod[];
}

const ROLES: readonly ClassRole[] = [
  'page',
  'component',
  'engine',
  'service',
  'visit',
  'global',
  'bean',
  'extension',
  'expression',
];

/** What is asked of one unported class. */
export class Needs {
  readonly #roles = new Set<ClassRole>();
  readonly #namedAt = new Map<string, Location>();
  readonly #properties = new Map<string, NeededProperty>();
  readonly #listeners = new Map<string, NeededMember>();
  readonly #methods = new Map<string, NeededMethod>();
  readonly #staticFields = new Map<string, NeededMember>();
  readonly #staticMethods = new Map<string, NeededMethod>();

  constructor(readonly className: string) {}

  named(role: ClassRole, location: Location): void {
    this.#roles.add(role);
    this.#namedAt.set(String(location), location);
  }

  property(name: string, location: Location, written: boolean): void {
    const earlier = this.#properties.get(name);
    this.#properties.set(name, {
      name,
      location: earlier?.location ?? location,
      written: written || !!earlier?.written,
    });
  }

  listener(name: string, location: Location): void {
    if (!this.#listeners.has(name)) this.#listeners.set(name, { name, location });
  }

  method(name: string, location: Location, arity: number): void {
    addCall(this.#methods, name, location, arity);
  }

  staticField(name: string, location: Location): void {
    if (!this.#staticFields.has(name)) this.#staticFields.set(name, { name, location });
  }

  staticMethod(name: string, location: Location, arity: number): void {
    addCall(this.#staticMethods, name, location, arity);
  }

  summarize(): UnportedClass {
    return {
      class: this.className,
      roles: ROLES.filter((role) => this.#roles.has(role)),
      namedAt: [...this.#namedAt.values()].sort(comparePlaces),
      properties: inOrder(this.#properties),
      listeners: inOrder(this.#listeners),
      methods: inOrder(this.#methods),
      staticFields: inOrder(this.#staticFields),
      staticMethods: inOrder(this.#staticMethods),
    };
  }
}

/** The classes that are still to be ported. */
export class WorkList {
  readonly #classes = new Map<string, Needs>();
  #mentions = 0;

  /** It grows with every use of a class, so two readings tell whether the step between them needed one. */
  get mentions(): number {
    return this.#mentions;
  }

  add(className: string, role: ClassRole, location: Location): Needs {
    this.#mentions++;
    const needs = this.#classes.get(className) ?? new Needs(className);
    this.#classes.set(className, needs);
    needs.named(role, location);
    return needs;
  }

  summarize(): UnportedClass[] {
    return inOrder(this.#classes).map((needs) => needs.summarize());
  }
}

function addCall(methods: Map<string, NeededMethod>, name: string, location: Location, arity: number): void {
  const earlier = methods.get(name);
  const arities = [...new Set([...(earlier?.arities ?? []), arity])].sort((a, b) => a - b);
  methods.set(name, { name, location: earlier?.location ?? location, arities });
}

function inOrder<T>(byName: ReadonlyMap<string, T>): T[] {
  return [...byName.keys()].sort().map((name) => byName.get(name)!);
}
