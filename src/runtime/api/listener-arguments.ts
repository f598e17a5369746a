import {
  isConvertible,
  parseAs,
  type TextType,
  textTypeOf,
  writtenParameterTypesOf,
} from '../../declarations/decorators/index.js';
import type { Class } from '../../declarations/model/index.js';
import { fault } from '../errors.js';
import { RequestCycle } from './request-cycle.js';

const HAS_REST = /^[^)]*\.\.\./;

type TypeAt = (index: number) => TextType | undefined;

/** By the list that the compiler has recorded for a method. */
const known = new WeakMap<readonly unknown[], TypeAt>();

/** The arguments of a `@Listener()` method: the values of its link as the types that it declares, and the cycle. */
export function listenerArguments(
  owner: object,
  method: string,
  recorded: readonly unknown[],
  values: readonly unknown[],
  cycle: RequestCycle,
): unknown[] {
  if (!known.has(recorded)) known.set(recorded, typesOf(owner.constructor as Class, method, recorded));
  const typeAt = known.get(recorded)!;
  return withCycle(values, recorded.indexOf(RequestCycle), cycle).map((value, index) => {
    const [type, actual] = [typeAt(index), textTypeOf(value)];
    if (!type || !actual || type === actual) return value;
    const converted = parseAs(type, value instanceof Date ? value.toISOString() : String(value));
    if (converted === undefined) throw fault('listener-argument-unfit', undefined, method, index + 1, type);
    return converted;
  });
}

/** However many values a client sends, none can take the place of the cycle. */
function withCycle(values: readonly unknown[], position: number, cycle: RequestCycle): readonly unknown[] {
  if (position < 0) return values;
  return [...Array.from({ length: position }, (_, index) => values[index]), cycle, ...values.slice(position)];
}

function typesOf(owner: Class, method: string, recorded: readonly unknown[]): TypeAt {
  const written = writtenParameterTypesOf(owner, method);
  const names = recorded.map((type) => (type as Class | undefined)?.name);
  const types = names.map((name, index) => {
    if (isConvertible(name)) return name;
    return written[index]?.isArray ? undefined : written[index]?.name;
  });
  // The compiler records the type of its items for `...ids: number[]`.
  const rest = HAS_REST.test(String(Reflect.get(owner.prototype as object, method))) ? types.at(-1) : undefined;
  return (index) => (index < types.length ? types[index] : rest);
}
