/**
 * What JavaScript's values do not tell: a Java type name such as `int`, `char`, `java.lang.Long` or `double[]`, or the
 * types of a list literal's items. `number`, from a TypeScript field, is neither known whole nor known floating.
 */
export type StaticType = string | { readonly items: readonly MaybeType[] };
export type MaybeType = StaticType | undefined;

export type Primitive = 'boolean' | 'byte' | 'short' | 'int' | 'long' | 'float' | 'double' | 'char';

export const STRING = 'java.lang.String';
export const BIG_INTEGER = 'java.math.BigInteger';
export const BIG_DECIMAL = 'java.math.BigDecimal';

export const BOXES: Readonly<Record<Primitive, string>> = {
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  short: 'java.lang.Short',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
  char: 'java.lang.Character',
};

const PRIMITIVES: ReadonlyMap<MaybeType, Primitive> = new Map(
  Object.entries(BOXES).flatMap(([primitive, box]) =>
    [primitive, box, box.replace('java.lang.', '')].map((name) => [name, primitive as Primitive]),
  ),
);

/** The primitive that a type is, or is the box of. */
export function primitiveOf(type: MaybeType): Primitive | undefined {
  return type === undefined ? undefined : PRIMITIVES.get(type);
}

export function isFloating(type: MaybeType): boolean {
  const primitive = primitiveOf(type);
  return primitive === 'double' || primitive === 'float';
}

export function isStringType(type: MaybeType): boolean {
  return type === STRING || type === 'String' || type === 'string';
}

/** What a field of this type holds before anything is assigned. */
export function defaultValueOf(typeName: string | undefined): unknown {
  if (typeName === undefined || primitiveOf(typeName) !== typeName) return null;
  if (typeName === 'boolean') return false;
  return typeName === 'char' ? '\0' : 0;
}

/** The type of an array's elements, which a value that is stored in it must have. */
export function componentType(type: MaybeType): string | undefined {
  return typeof type === 'string' && type.endsWith('[]') ? type.slice(0, -2) : undefined;
}

/** The type of the element at an index; without one, the type that all elements share. */
export function elementType(type: MaybeType, index?: unknown): MaybeType {
  if (typeof type !== 'object') return componentType(type);
  if (typeof index === 'number') return type.items[index];
  const [first] = type.items;
  return type.items.every((item) => item === first) ? first : undefined;
}

/** The types that arithmetic is done in. */
export type NumberKind = 'int' | 'long' | 'float' | 'double' | 'number' | typeof BIG_INTEGER | typeof BIG_DECIMAL;

export function numberKindOf(type: MaybeType): NumberKind | undefined {
  if (type === 'number' || type === BIG_INTEGER || type === BIG_DECIMAL) return type;
  const primitive = primitiveOf(type);
  return primitive === 'boolean' || primitive === 'byte' || primitive === 'short' || primitive === 'char'
    ? 'int'
    : primitive;
}

/** The kind in which two numbers are combined. */
export function widen(left: NumberKind, right: NumberKind): NumberKind {
  if (left === right) return left;
  if (left === BIG_DECIMAL || right === BIG_DECIMAL) return BIG_DECIMAL;
  const floating = isFloating(left) || isFloating(right);
  if (left === BIG_INTEGER || right === BIG_INTEGER) return floating ? BIG_DECIMAL : BIG_INTEGER;
  if (floating) return 'double';
  return left === 'number' || right === 'number' ? 'number' : 'long';
}
