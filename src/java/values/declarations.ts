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

/** The key under which a prototype keeps the entry of the description that it stands for. */
const API = Symbol('Java API');
const classes = new Map<string, AnyClass>();
const names = new WeakMap<object, string>();
const named = new Map<string, WeakRef<object>>();

export interface ApiDeclaration {
  readonly name: string;
  /** The object that answers for a property which neither the instance nor the description has. */
  readonly fallback?: (self: never) => object;
}

/** Gives the instances of a class, in expressions and scripts, the members of a described Java type. */
export function declareApi(type: AnyClass, name: string, options?: Omit<ApiDeclaration, 'name'>): void {
  Object.defineProperty(type.prototype, API, { value: { name, ...options }, configurable: true });
  if (!classes.has(name)) classes.set(name, type);
}

export function classDeclaredAs(name: string): AnyClass | undefined {
  return classes.get(name);
}

export function declaredApi(target: unknown): ApiDeclaration | undefined {
  return (target as { [API]?: ApiDeclaration } | null | undefined)?.[API];
}

export function fallbackOf(target: unknown): object | undefined {
  return declaredApi(target)?.fallback?.(target as never);
}

/** Stands among the interfaces of a translated class for those that a superclass without a source may have. */
export const UNKNOWN_INTERFACES = '?';

/** Records the Java name of a class, for `getClass().getName()` and the text of an exception. */
export function declareName(type: object, javaName: string): void {
  names.set(type, javaName);
  named.set(javaName, new WeakRef(type));
}

export function classWithName(javaName: string): object | undefined {
  return named.get(javaName)?.deref();
}

/** The subclass that the framework makes of a page or component has the name of its base, in JavaScript and in Java. */
export function declaredName(type: object): string | undefined {
  const name = names.get(type);
  if (name !== undefined || typeof type !== 'function') return name;
  const base = Object.getPrototypeOf(type) as { readonly name?: string };
  return base.name === type.name ? names.get(base) : undefined;
}
