/** The key under which a prototype keeps the declared types of its properties. */
export const TYPES = Symbol('declared types');
const STRICT = Symbol('strict');

interface Declared {
  readonly [TYPES]?: Readonly<Record<string, string | undefined>>;
  readonly [STRICT]?: true;
}

/** Any class, also an abstract one or one with a private constructor. */
export interface AnyClass {
  readonly prototype: object;
}

/** Makes an unknown property an error on the instances of a class and of its subclasses. */
export function declareStrict(type: AnyClass): void {
  Object.defineProperty(type.prototype, STRICT, { value: true });
}

/** States the Java types of a class's properties, or of what its methods return. Subclasses inherit them. */
export function declareTypes(type: AnyClass, types: Readonly<Record<string, string>>): void {
  // Not Object.create(null), which V8 keeps as a slow dictionary.
  const table = Object.setPrototypeOf({ ...(type.prototype as Declared)[TYPES], ...types }, null) as object;
  Object.defineProperty(type.prototype, TYPES, { value: table, configurable: true });
}

export function isStrict(target: unknown): boolean {
  return (target as Declared)[STRICT] === true;
}

export function declaredType(target: unknown, name: string): string | undefined {
  return (target as Declared)[TYPES]?.[name];
}
