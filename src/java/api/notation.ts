export type ApiModule = 'nest-tapestry' | 'nest-tapestry/contrib' | 'nest-tapestry/wml' | 'nest-tapestry/java';

/** One class or interface of the Java API, and what stands for it. */
export interface ApiEntry {
  /** The TypeScript type, with `$1` and `$2` for its type arguments. Default: the simple name without an `I` prefix. */
  readonly ts?: string;
  /** Where `ts` is imported from. Without it, `ts` is a type of the language, or names its imports as a template does. */
  readonly from?: ApiModule;
  /** What has to follow an imported name where it is a type, such as `<unknown>`. */
  readonly typeArguments?: string;
  readonly interface?: boolean;
  /** Set for an interface of one method whose values are plain functions. */
  readonly callable?: boolean;
  /** Whether the application's classes may extend or implement it. */
  readonly open?: boolean;
  /** For a collection: the full name of the open class that the application's classes extend in its place. */
  readonly base?: string;
  /** The superclass and the interfaces. */
  readonly extends?: readonly string[];
  /** Set if our type does not extend what the Java type does. */
  readonly detached?: boolean;
  /** A template for `$1 instanceof` it; null if that cannot be told. Default: `instanceof` for an imported class. */
  readonly test?: string | null;
  /** The test of expressions, where it is looser: they take a plain object for a Map, and any whole number for a Long. */
  readonly valueTest?: string;
  /** The properties that are plain fields in our class, which a subclass cannot replace with accessors. */
  readonly fields?: readonly string[];
  /**
   * Java declarations, each with an optional `=> template`; `new(…)` is a constructor. The template is the member's
   * implementation: `migrate` writes it out, and expressions and scripts compile it. A second `=> template` is a
   * plainer form that `migrate` writes where the result is not used.
   *
   * A template is JavaScript. `$0` is the receiver or the class, `$1`… are the arguments and `$*` is all of them,
   * `#Name` is a class of these tables, and `java.name` is an export of `nest-tapestry/java`. Its only types are
   * ` as $T`, `<$T>`, `<$A>`, `<$A, $B>` and `!(`, where `$T` is the type of the result and `$A` and `$B` are its arguments.
   * Without a template, an accessor is a property and anything else keeps its name. `=> -` marks what has no
   * counterpart, and may go on to say what to use. `default` marks a method of an interface that is not abstract, and
   * `async` one that may give a promise.
   *
   * `Type?` says that our result may be null, `Type~` that it needs a cast, `Type^` that it is more specific, and
   * `long!` that it may be a bigint. A parameter `Text` takes any value and hands it over as Java prints it;
   * `Typed...` is an `Object...` whose numbers keep their types.
   */
  readonly members?: Lines;
  /** Members that Java lacks and only expressions and scripts have, such as JavaScript's names for a method. */
  readonly extras?: Lines;
}

/** Lines that take work to put together are a function, which is called only for a type that is used. */
export type Lines = readonly string[] | (() => readonly string[]);

export function linesOf(given: Lines = []): readonly string[] {
  return typeof given === 'function' ? given() : given;
}

/** By full name, followed by the type variables, as in `java.util.Map<K, V>`. A function builds each, when it is needed. */
export type ApiTable = Readonly<Record<string, ApiEntry>>;

export const CORE = 'nest-tapestry';
export const HELPERS = 'nest-tapestry/java';

/** Members, one to a line. */
export function lines(text: TemplateStringsArray, ...values: readonly (string | readonly string[])[]): string[] {
  const whole = String.raw(text, ...values.map((value) => (typeof value === 'string' ? value : value.join('\n'))));
  return whole
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

/** Gives each member without a template the method of that name of an object of helpers, with the receiver first. */
export function via(helpers: string, members: readonly string[]): string[] {
  return members.map((line) => {
    if (line.includes(' => ')) return line;
    const [, name, parameters] = /(\w+)\((.*)\)$/.exec(line)!;
    const args = [line.startsWith('static ') ? '' : '$0', parameters && '$*'].filter(Boolean);
    return `${line} => java.${helpers}.${name}(${args.join(', ')})`;
  });
}

/** The getter and the setter of each property, given as in `'String label'`. */
export function accessors(...properties: string[]): string[] {
  return properties.flatMap((property) => {
    const [type, name] = property.split(' ') as [string, string];
    const stem = name[0]!.toUpperCase() + name.slice(1);
    return [`${type} ${type === 'boolean' ? 'is' : 'get'}${stem}()`, `void set${stem}(${type.replace(/[?~]$/, '')})`];
  });
}

export function constants(type: string, names: string): string[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => `static ${type} ${name}`);
}

/** An interface that any object with its first method passes for. */
export function contract(ts: string, method: string, ...more: string[]): ApiEntry {
  const name = /(\w+)\(/.exec(method)![1];
  return {
    ts,
    from: CORE,
    interface: true,
    open: true,
    test: `java.hasMembers($1, '${name}')`,
    members: [method, ...more],
  };
}
