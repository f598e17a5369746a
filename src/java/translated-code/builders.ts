import {
  compare,
  declaredType,
  identityHashCode,
  isNull,
  javaEquals,
  javaString,
  Objects,
  present,
  type PrintedType,
} from '../index.js';
import { Classes } from './class-objects.js';
import type { Class } from './classes.js';

/** The constants of `ToStringStyle`. */
export type ToStringStyle = 'DEFAULT' | 'MULTI_LINE' | 'NO_FIELD_NAMES' | 'SHORT_PREFIX' | 'SIMPLE';

/** The objects whose fields are being printed or hashed, which a field may lead back to. */
const underWay = new Set<unknown>();

const TRANSIENT = Symbol('transient fields');

/** Names the fields of a class that the builders leave out when they reflect on it. */
export function declareTransient(type: Class<object>, names: readonly string[]): void {
  Object.defineProperty(type.prototype, TRANSIENT, { value: [...transientsOf(type.prototype), ...names] });
}

function transientsOf(object: unknown): readonly string[] {
  return (object as { [TRANSIENT]?: string[] })[TRANSIENT] ?? [];
}

/** The `ToStringBuilder` of Commons Lang. */
export class ToStringBuilder {
  readonly #parts: string[] = [];

  constructor(
    private readonly object: unknown,
    private readonly style: ToStringStyle = 'DEFAULT',
  ) {}

  static reflectionToString(object: unknown, style?: ToStringStyle): string {
    if (underWay.has(object)) return identityOf(object);
    const builder = new ToStringBuilder(object, style);
    visiting(object, () =>
      fieldsOf(object).forEach(([name, value]) => builder.append(name, value, declaredType(object, name))),
    );
    return builder.toString();
  }

  /** The name may be null. A type that ends in `[]` tells an array from a list. */
  append(name: string, value: unknown, type?: PrintedType): this {
    const isNamed = !isNull(name) && this.style !== 'NO_FIELD_NAMES' && this.style !== 'SIMPLE';
    this.#parts.push((isNamed ? `${name}=` : '') + detailOf(value, type));
    return this;
  }

  /** Takes the fields out of what another builder has written. */
  appendSuper(text: string): this {
    const fields = this.style === 'SIMPLE' ? text : /\[(.*)\]/s.exec(text ?? '')?.[1]?.trim();
    if (fields) this.#parts.push(fields);
    return this;
  }

  toString(): string {
    const { object, style } = this;
    if (style === 'SIMPLE') return this.#parts.join(',');
    const head =
      style === 'SHORT_PREFIX'
        ? Classes.getName(Classes.of(object)).replace(/^.*\./, '').replaceAll('$', '.')
        : identityOf(object);
    return `${head}[${style === 'MULTI_LINE' ? `${this.#parts.map((part) => `\n  ${part}`).join('')}\n` : this.#parts.join(',')}]`;
  }
}

function detailOf(value: unknown, type: PrintedType): string {
  if (isNull(value)) return '<null>';
  if (underWay.has(value)) return identityOf(value);
  if (typeof type !== 'string' || !type.endsWith('[]')) return javaString(value, type);
  return `{${(value as unknown[]).map((item) => detailOf(item, type.slice(0, -2))).join(',')}}`;
}

function identityOf(object: unknown): string {
  return `${Classes.getName(Classes.of(object))}@${identityHashCode(object).toString(16)}`;
}

/** The `EqualsBuilder` of Commons Lang. */
export class EqualsBuilder {
  isEqual = true;

  static reflectionEquals(left: unknown, right: unknown): boolean {
    if (left === right || isNull(left) || isNull(right)) return left === right;
    if (!(left instanceof Object(right).constructor || right instanceof Object(left).constructor)) return false;
    const [ours, theirs] = [fieldsOf(left), new Map(fieldsOf(right))];
    return ours.length === theirs.size && ours.every(([name, value]) => javaEquals(value, theirs.get(name)));
  }

  append(left: unknown, right: unknown): this {
    this.isEqual &&= javaEquals(left, right);
    return this;
  }
}

/** The `HashCodeBuilder` of Commons Lang. */
export class HashCodeBuilder {
  constructor(
    private total = 17,
    private readonly multiplier = 37,
  ) {}

  static reflectionHashCode(object: unknown): number {
    const builder = new HashCodeBuilder();
    if (!underWay.has(object)) visiting(object, () => fieldsOf(object).forEach(([, value]) => builder.append(value)));
    return builder.toHashCode();
  }

  append(value: unknown): this {
    this.total = (Math.imul(this.total, this.multiplier) + Objects.hashCode(value)) | 0;
    return this;
  }

  appendEach(values: readonly unknown[]): this {
    for (const value of values ?? [null]) this.append(value);
    return this;
  }

  toHashCode(): number {
    return this.total;
  }
}

/** The `CompareToBuilder` of Commons Lang. Null comes first. */
export class CompareToBuilder {
  #comparison = 0;

  append(left: unknown, right: unknown): this {
    this.#comparison ||=
      isNull(left) || isNull(right) ? Number(isNull(right)) - Number(isNull(left)) : compare(left, right);
    return this;
  }

  toComparison(): number {
    return this.#comparison;
  }
}

/** A field that shares its name with a property has gained an underscore. */
function fieldsOf(object: unknown): [string, unknown][] {
  const isRenamed = (name: string): boolean => name.startsWith('_') && name.slice(1) in Object(object);
  return Object.entries(present(object))
    .filter(([name]) => !transientsOf(object).includes(name))
    .map(([name, value]) => [isRenamed(name) ? name.slice(1) : name, value]);
}

function visiting(object: unknown, visit: () => void): void {
  underWay.add(object);
  try {
    visit();
  } finally {
    underWay.delete(object);
  }
}
