import { listenerArgumentTypes } from '../../../declarations/decorators/index.js';
import { attempt, type Report } from '../../../support/diagnostics/index.js';
import { staticField, staticMethod } from '../../../java/index.js';
import type { Class } from '../../../declarations/model/index.js';
import { runtimeFault } from '../../../runtime/index.js';
import { fault } from '../errors.js';
import type { Findings } from '../results/findings.js';
import { isDescribed } from './described.js';
import { accessedProperty, accessorNames, Shape, UNKNOWN, type Use } from './shape.js';
import { shapeOfJavaType } from './values.js';

const FIELD = /\bthis\.([\p{L}_$][\p{L}\p{N}_$]*)|^\s*([\p{L}_$][\p{L}\p{N}_$]*)\s*[=;]/gmu;

/**
 * An instance of a class that is loaded: one of the framework, or of `--classes`. No instance is made, so its fields
 * are those that its code mentions. A compiler may erase a field, so a missing one is an error only
 * on a class of the framework.
 */
export class LoadedInstance extends Shape {
  readonly #members = new Set<string>();
  readonly #miss: Report;

  constructor(
    private readonly type: Class,
    private readonly isComplete: boolean,
    private readonly findings: Findings,
    /** Names that a specification adds to it, for suggestions. */
    private readonly declared: Iterable<string> = [],
  ) {
    super();
    this.#miss = isComplete ? findings.error : findings.warn;
  }

  override property(use: Use): Shape {
    const isOwn = use.name === 'class' || [use.name, ...accessorNames(use)].some((name) => this.#has(name));
    const isKnown = isOwn || isDescribed(this.type.prototype as object, 'property', use, this.findings);
    if (!isKnown && use.writes && !this.isComplete) this.#members.add(use.name);
    else if (!isKnown)
      this.#miss(fault('member-unknown', use.location, this.type.name, 'property', use.name, this.#names));
    return UNKNOWN;
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    const names = [use.name, accessedProperty(use, args.length)?.name ?? use.name];
    if (
      !names.some((name) => this.#has(name)) &&
      !isDescribed(this.type.prototype as object, 'method', use, this.findings)
    ) {
      this.#miss(fault('member-unknown', use.location, this.type.name, 'method', use.name, this.#names));
    }
    return UNKNOWN;
  }

  override listener({ name, location }: Use): void {
    const method = this.#levels
      .map((level) => Object.getOwnPropertyDescriptor(level, name)?.value as unknown)
      .find(Boolean);
    // A listener is a method, which no compiler erases, or a field that has a value.
    if (!this.#has(name))
      this.findings.error(runtimeFault('listener-unknown', location, name, this.type.name, this.#names));
    else if (
      typeof method === 'function' &&
      method.length > 2 &&
      !listenerArgumentTypes(this.type.prototype as object, name)
    ) {
      this.findings.warn(fault('listener-arguments-unfilled', location, this.type.name, name));
    }
  }

  get #levels(): object[] {
    const levels: object[] = [];
    for (
      let level = this.type.prototype as object;
      level !== Object.prototype;
      level = Object.getPrototypeOf(level) as object
    ) {
      if (!level) break;
      levels.push(level);
    }
    return levels;
  }

  get #names(): string[] {
    return [...this.#members, ...this.declared];
  }

  #has(name: string): boolean {
    if (name in (this.type.prototype as object)) return true;
    if (!this.#members.has('constructor')) this.#readMembers();
    return this.#members.has(name);
  }

  #readMembers(): void {
    for (const level of this.#levels) {
      for (const name of Object.getOwnPropertyNames(level)) this.#members.add(name);
      for (const [, used, declared] of Function.prototype.toString.call(level.constructor).matchAll(FIELD)) {
        this.#members.add((used ?? declared)!);
      }
    }
  }
}

/** A loaded class itself, or an object of constants. */
export class LoadedStatics extends Shape {
  constructor(
    private readonly className: string,
    private readonly type: object,
    private readonly findings: Findings,
  ) {
    super();
  }

  override property(use: Use): Shape {
    return use.name === 'class' ? UNKNOWN : this.#resultOf(staticField, use, []);
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    return this.#resultOf(staticMethod, use, args);
  }

  #resultOf(find: typeof staticField, { name, location }: Use, args: readonly Shape[]): Shape {
    // A stub's field throws when it is read, which is work to do and no fault.
    const member = this.findings.diverting(['java-not-ported'], this.findings.warn, () =>
      attempt(this.findings.errorAt(location), () => find(this.type, this.className, name)),
    );
    return shapeOfJavaType(member?.resultType(args.map(({ javaType }) => javaType)), this.findings);
  }
}
