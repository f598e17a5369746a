import type { Syntax } from '../source/syntax.js';
import { bindingsOf, type ClassType, type JavaType, nameOf, substitute, typeOf, viewAs } from './types.js';

export type TypeVariables = ReadonlyMap<string, JavaType>;

/** What a source file says before its classes. */
export interface CompilationUnit {
  readonly syntax: Syntax;
  readonly package: string;
  /** As written, static or not, with `.*` at the end of those on demand. */
  readonly imports: readonly string[];
  /** Those of them that are static. */
  readonly staticImports: readonly string[];
}

/** A class, interface or enum: the application's own, one of the API tables, or one of a library. */
export class JavaClass {
  /** The superclass comes first, and is Object for an interface. */
  supertypes: readonly ClassType[] = [];
  variables: TypeVariables = new Map();
  readonly fields: Field[] = [];
  readonly methods: Method[] = [];
  readonly constructors: Method[] = [];

  /** `name` is the binary one, such as `com.shop.Cart$Line`. */
  constructor(readonly name: string) {}

  get simpleName(): string {
    return this.name.replace(/^.*[.$](?=.)/, '');
  }

  get superclass(): JavaClass | undefined {
    return this.supertypes[0]?.class;
  }

  /** Whether its members are known. */
  get known(): boolean {
    return false;
  }

  /** Itself and its superclasses, nearest first. */
  get superclasses(): JavaClass[] {
    return [this, ...(this.superclass?.superclasses ?? [])];
  }

  /** Itself, its superclasses, and then its interfaces. */
  get lineage(): JavaClass[] {
    const found = new Set(this.superclasses);
    for (const type of found) for (const parent of type.supertypes) found.add(parent.class);
    return [...found];
  }

  inherits(name: string): boolean {
    return this.name === name || this.supertypes.some((parent) => parent.class.inherits(name));
  }

  fieldNamed(name: string): Field | undefined {
    return this.lineage
      .flatMap((type) => type.fields)
      .find((field) => field.name === name && (field.owner === this || !field.private));
  }

  /** The methods that it declares or inherits, nearest first, without those that are overridden. */
  methodsNamed(name: string): Method[] {
    const all = this.lineage
      .flatMap((type) => type.methods)
      .filter((method) => method.name === name && (method.owner === this || !method.private));
    const visible = all.filter((method, index) => !all.slice(0, index).some((nearer) => overrides(nearer, method)));
    // A class may name an interface before another that extends it and gives the method a body.
    const refines = (one: Method, method: Method): boolean =>
      !!one.syntax && one.owner !== method.owner && one.owner.inherits(method.owner.name) && overrides(one, method);
    return visible.map((method) => all.find((one) => refines(one, method)) ?? method);
  }
}

/** A class of the application. */
export class SourceClass extends JavaClass {
  constructor(
    name: string,
    readonly kind: 'class' | 'interface' | 'enum' | 'anonymous',
    /** The declaration; for an anonymous class, the expression or enum constant that has the body. */
    readonly syntax: Syntax,
    readonly unit: CompilationUnit,
    readonly outer: SourceClass | undefined,
  ) {
    super(name);
  }

  override get known(): boolean {
    return true;
  }

  /** False if it is declared inside a member, and so is written there. */
  get hasModule(): boolean {
    return this.kind !== 'anonymous' && !this.local;
  }

  /** Whether it is declared among statements. */
  get local(): boolean {
    return this.kind === 'class' && !!this.outer && !/^(class|interface|enum)_body/.test(this.syntax.parent!.kind);
  }

  get body(): Syntax {
    return this.syntax.find('body') ?? this.syntax.ofKind('class_body')[0]!;
  }

  /** Its members as they are written, the constants of an enum among them. */
  get declarations(): Syntax[] {
    return this.body.children.flatMap((node) => (node.kind === 'enum_body_declarations' ? node.children : [node]));
  }

  /** The blocks, and the declarators of the fields that are given a value, in the order in which they run. */
  initializers(isStatic: boolean): Syntax[] {
    const blocks = this.declarations.filter(({ kind }) => kind === (isStatic ? 'static_initializer' : 'block'));
    const fields = this.fields.filter((field) => field.static === isStatic && isInitialized(field));
    return [...blocks, ...fields.map(({ declarator }) => declarator!)].sort((a, b) => a.start - b.start);
  }

  fieldsNamedIn(node: Syntax): Field[] {
    const names = new Set(node.descendants().flatMap(({ kind, text }) => (kind === 'identifier' ? text : [])));
    return this.fields.filter(({ name }) => names.has(name));
  }

  /** Whether it has a name and each instance belongs to an instance of the class around it. */
  get inner(): boolean {
    return (
      this.kind === 'class' &&
      !!this.outer &&
      !this.local &&
      this.outer.kind !== 'interface' &&
      !hasModifier(this.syntax, 'static')
    );
  }

  /** Itself and the classes around it, innermost first. */
  get enclosing(): SourceClass[] {
    return [this, ...(this.outer?.enclosing ?? [])];
  }
}

export interface Member {
  readonly owner: JavaClass;
  readonly name: string;
  /** Of the field, or of the method's result. */
  readonly type: JavaType;
  readonly static: boolean;
  readonly private?: boolean;
  /** Present for a member of the application. */
  readonly syntax?: Syntax;
  /** Present for a member of the API tables. */
  readonly rule?: Rule;
  /** Set if it is known only by its uses. */
  readonly inferred?: boolean;
}

export interface Field extends Member {
  readonly final?: boolean;
  /** The part of its declaration that names and initializes it. */
  readonly declarator?: Syntax;
  /** Its value, if a class file has that. A boolean or a char is a number here. */
  readonly constant?: string | number | bigint | undefined;
}

export interface Method extends Member {
  readonly parameters: readonly Parameter[];
  readonly variadic: boolean;
  readonly abstract?: boolean;
  readonly variables: TypeVariables;
}

export interface Parameter {
  readonly name: string;
  readonly type: JavaType;
}

/** How a member of the Java API is written in TypeScript. The notation is described in `api/table.ts`. */
export interface Rule {
  /** Null if it has no counterpart. */
  readonly template: string | null;
  /** A plainer form, for when the result is not used. */
  readonly statement?: string;
  /** How the type of our result differs from Java's. */
  readonly result?: 'nullable' | 'cast' | 'narrower';
  /** The method or property of ours that stands for it, if that is all the template does. */
  readonly counterpart?: { readonly name: string; readonly property: boolean };
  /** Whether it may give a promise, which our framework awaits where it is the caller. */
  readonly awaited?: boolean;
}

/** Whether its declaration gives it a value. */
export function isInitialized({ declarator }: Field): boolean {
  return declarator?.kind === 'enum_constant' || !!declarator?.find('value');
}

export function hasModifier(declaration: Syntax, modifier: string): boolean {
  return declaration.ofKind('modifiers')[0]?.tokens.includes(modifier) ?? false;
}

/** A type variable of the supertype matches what the subtype has put in its place, or its erasure. */
export function overrides(method: Method, inherited: Method): boolean {
  if (method.name !== inherited.name || method.inferred || inherited.inferred) return false;
  if (method.parameters.length !== inherited.parameters.length) return false;
  const seen = viewAs(typeOf(method.owner), inherited.owner);
  const bindings = seen ? bindingsOf(seen) : new Map();
  return inherited.parameters.every(({ type }, index) =>
    [type, substitute(type, bindings)].map(nameOf).includes(nameOf(method.parameters[index]!.type)),
  );
}

/** What a method overrides or implements, nearest first. */
export function overriddenBy(method: Method): Method[] {
  if (method.static || method.private) return [];
  return method.owner.lineage
    .slice(1)
    .flatMap((type) => type.methods)
    .filter((inherited) => !inherited.private && !inherited.static && overrides(method, inherited));
}

/** The property that a method reads or writes by the JavaBeans convention. */
export function accessedProperty({ name, parameters, type, static: isStatic, variadic }: Method): string | undefined {
  const [, prefix, rest] = /^(get|is|set)(\p{Lu}.*)$/u.exec(name) ?? [];
  if (!rest || isStatic || variadic) return undefined;
  const fits =
    prefix === 'set'
      ? parameters.length === 1 && type.kind === 'void'
      : parameters.length === 0 && (prefix === 'is' ? type.kind === 'boolean' : type.kind !== 'void');
  if (!fits) return undefined;
  return /^\p{Lu}{2}/u.test(rest) ? rest : rest[0]!.toLowerCase() + rest.slice(1);
}
