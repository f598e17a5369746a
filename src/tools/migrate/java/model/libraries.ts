import { ApiClass } from '../api/table.js';
import type { ClassPath } from '../library/class-path.js';
import { describe } from '../library/signatures.js';
import { isInterface, keepsAncestor } from './ancestry.js';
import { InferredMember, LibraryClass, ResultClass, StandIn, Supplement } from './library-class.js';
import { type Field, type JavaClass, type Method, overriddenBy, overrides } from './members.js';
import { type ClassType, OBJECT, typeOf } from './types.js';

type MemberKind = 'methods' | 'constructors' | 'fields';

/** The classes and members beyond the sources and the API tables, read or inferred as they are asked for. */
export class Libraries {
  /** The classes of which some code makes an instance only for what the constructor does. */
  readonly madeForEffect = new Set<JavaClass>();
  /** The fields that some code assigns. */
  readonly assigned = new Set<Field>();
  readonly #classes = new Map<string, LibraryClass>();
  readonly #supplements = new Map<ApiClass, Supplement>();
  readonly #results = new Map<InferredMember, ResultClass>();
  readonly #inferred: InferredMember[] = [];
  readonly #absent = new Set<string>();
  #isReshaped = false;

  constructor(
    private readonly classPath: ClassPath,
    /** Any class, by its full name. */
    private readonly named: (name: string) => ClassType,
  ) {}

  /** Undefined unless there is a class file. */
  compiled(name: string): LibraryClass | undefined {
    if (this.#absent.has(name)) return undefined;
    if (this.#classes.get(name)?.described || this.classPath.has(name)) return this.classNamed(name);
    this.#absent.add(name);
    return undefined;
  }

  classNamed(name: string): LibraryClass {
    if (this.#classes.has(name)) return this.#classes.get(name)!;
    const type = this.#plain(new LibraryClass(name));
    this.#classes.set(name, type);
    const [superclass, ...interfaces] = this.#describe(type).filter((parent) => !parent.class.inherits(name));
    const base = superclass && type.kind === 'class' ? this.collectionBaseOf(superclass, interfaces) : undefined;
    if (superclass) type.supertypes = [base ?? superclass, ...interfaces];
    for (const parent of interfaces) this.noteInterface(parent.class);
    if (!type.described && /(Exception|Error)$/.test(name)) this.noteThrowable(type, /^javax?\./.test(name));
    this.#separateHooks(type);
    return type;
  }

  /** What a class with these supertypes extends here, if that makes it one of the JDK's collections. */
  collectionBaseOf(superclass: ClassType, interfaces: readonly ClassType[]): ClassType | undefined {
    const baseOf = (type: ClassType): string | undefined =>
      type.class instanceof ApiClass ? type.class.entry.base : undefined;
    const collection = superclass.class.name === OBJECT ? interfaces.find(baseOf) : superclass;
    const base = collection && baseOf(collection);
    return base ? { ...this.named(base), args: collection.args } : undefined;
  }

  noteInterface(type: JavaClass): void {
    if (isInferred(type)) type.kind = 'interface';
  }

  /** `checked` says that it is known to be declared, which an unchecked exception seldom is. */
  noteThrowable(type: JavaClass, checked: boolean): void {
    if (!isInferred(type) || (!checked && type.inherits('java.lang.Throwable'))) return;
    const isRuntime = !checked || type.simpleName.includes('Runtime');
    type.supertypes = [this.named(isRuntime ? 'java.lang.RuntimeException' : 'java.lang.Exception')];
  }

  /** Puts a class of the API above the last of the superclasses, if nothing is known of that. */
  noteAncestor(type: JavaClass, ancestor: string): void {
    const last = type.superclasses.at(-2);
    if (last && isInferred(last) && this.named(ancestor).class instanceof ApiClass)
      last.supertypes = last.supertypes.with(0, this.named(ancestor));
  }

  /** Notes that the code uses `type` as a `taken`. Its undescribed superclass must then extend or implement that. */
  noteSubtype(type: JavaClass, taken: JavaClass): void {
    // A map of which nothing is known is no plain HashMap, so its stub has to supply the entries.
    const supertype = (isInterface(taken) && this.collectionBaseOf(typeOf(taken), [])?.class) || taken;
    const last = type.superclasses.at(-2);
    const isOpen = supertype instanceof LibraryClass || (supertype instanceof ApiClass && !!supertype.entry.open);
    if (!last || !isInferred(last) || !isOpen || type.inherits(supertype.name) || supertype.inherits(last.name)) return;
    const [superclass, ...interfaces] = last.supertypes;
    last.supertypes = isInterface(supertype)
      ? [superclass!, ...interfaces, typeOf(supertype)]
      : [typeOf(supertype), ...interfaces];
    this.#isReshaped = true;
  }

  standInFor(closed: JavaClass): LibraryClass {
    const name = `${closed.name}$Base`;
    if (!this.#classes.has(name)) this.#classes.set(name, new StandIn(name, closed));
    return this.#classes.get(name)!;
  }

  supplementOf(base: ApiClass): Supplement {
    if (this.#supplements.has(base)) return this.#supplements.get(base)!;
    const type = this.#plain(new Supplement(base));
    this.#supplements.set(base, type);
    this.#describe(type);
    for (const kind of ['methods', 'constructors'] as const) {
      for (const lacking of base[kind].filter(({ rule }) => rule!.template === null)) this.copy(lacking, type, kind);
    }
    return type;
  }

  resultOf(member: InferredMember): ResultClass {
    if (!this.#results.has(member)) this.#results.set(member, this.#plain(new ResultClass(member)));
    return this.#results.get(member)!;
  }

  /** Declares in a library's class what another class shows it to have. */
  copy(method: Method, owner: LibraryClass, kind: 'methods' | 'constructors' = 'methods'): Method {
    const known = owner[kind].find((one) => overrides(one, method));
    if (known) return known;
    const { name, type, variadic, variables } = method;
    const parameters = method.syntax ? method.parameters : method.parameters.map((one) => ({ ...one, name: '' }));
    const copy = { owner, name, type, static: method.static, parameters, variadic, variables };
    owner[kind].push(copy);
    return copy;
  }

  /** `learn` notes what this use says of the member. */
  infer(
    owner: LibraryClass,
    kind: MemberKind,
    use: { readonly name: string; readonly static: boolean; readonly arity: number },
    learn: (member: InferredMember) => void,
  ): InferredMember {
    const isSame = (one: InferredMember): boolean =>
      one.name === use.name && one.arity === use.arity && one.static === use.static;
    const known = [...owner[kind]].filter((one) => one instanceof InferredMember).find(isSame);
    const member = known ?? new InferredMember(owner, use.name, use.static, use.arity, this.named(OBJECT));
    learn(member);
    if (known) return known;
    member.settle();
    owner[kind].push(member);
    this.#inferred.push(member);
    return member;
  }

  /** Ends a pass over the code. False if that has changed no member's type and no class's supertypes. */
  settle(): boolean {
    return this.#inferred.filter((member) => member.settle()).length > 0 || this.#isReshaped;
  }

  /** Begins a pass over the code. */
  forgetCalls(): void {
    this.#isReshaped = false;
    for (const member of this.#inferred) member.forgetCalls();
  }

  #plain<T extends LibraryClass>(type: T): T {
    type.supertypes = [this.named(OBJECT)];
    return type;
  }

  #describe(type: LibraryClass): ClassType[] {
    const supertypes = this.classPath.read(type.name, (file) => {
      type.described = true;
      if (file.isInterface && !(type instanceof Supplement)) type.kind = 'interface';
      return describe(type, file, this.named);
    });
    return supertypes ?? [];
  }

  /** Moves a library's overrides of the API to `hooks`, so that they keep the names that our framework calls. */
  #separateHooks(type: LibraryClass): void {
    const inherited = type.lineage.filter((one) => one instanceof ApiClass).flatMap(({ methods }) => methods);
    const names = new Set(inherited.map(({ name }) => name));
    for (const method of type.methods.filter(({ name }) => names.has(name))) {
      const behind = overriddenBy(method).find(({ rule }) => rule?.template);
      const isHook =
        behind &&
        (!behind.owner.name.startsWith('java.') || (!!behind.rule!.counterpart && keepsAncestor(type, behind.owner)));
      if (isHook) type.hooks.push(behind);
      if (isHook || (behind && isUniversal(behind))) type.methods.splice(type.methods.indexOf(method), 1);
    }
  }
}

export function isInferred(type: JavaClass): type is LibraryClass {
  return type instanceof LibraryClass && !type.described;
}

/** Whether it is one of the methods that work on any object or on any exception. */
export function isUniversal({ owner }: Method): boolean {
  return [OBJECT, 'java.lang.Throwable'].includes(owner.name);
}
