import { ApiClass } from '../api/table.js';
import { quote } from '../code/code.js';
import { type Application, ModuleText } from '../code/module-text.js';
import { Uses } from '../code/uses.js';
import type { ClassAdditions } from '../contracts.js';
import { isInterface, keepsAncestor, keptSuperclass } from '../model/ancestry.js';
import { isUniversal } from '../model/libraries.js';
import { LibraryClass, ResultClass, StandIn, Supplement } from '../model/library-class.js';
import type { Field, JavaClass, Member, Method } from '../model/members.js';
import { typeOf } from '../model/types.js';
import { accessedType } from '../names/accessors.js';
import { counterpartName } from '../names/framework-members.js';
import { groupBy } from '../names/groups.js';
import { titleOf } from './class-draft.js';
import { abstractMethodsOf } from './implied-members.js';
import { resultOf } from './methods.js';
import { failure, finishedField, javaHead, parametersText, stubResultText } from './stub-members.js';

/** A member of a stub that somebody has to write. */
export interface UnwrittenMember {
  /** As in `find(String)`, or only the name if it has overloads. */
  readonly title: string;
  /** The Java members that it stands for. */
  readonly members: readonly Member[];
}

/** What the whole application asks of the libraries. */
export interface Demand {
  readonly members: ReadonlySet<Member>;
  /** True for a class that is needed at run time, false if only its type is. */
  readonly classes: ReadonlyMap<JavaClass, boolean>;
}

/** The TypeScript for a library's class: it has the members that the application uses, and they throw. */
export class Stub {
  readonly text: ModuleText;
  readonly unwritten: UnwrittenMember[] = [];
  /** The names of its members, in Java and here, with `static ` before those that are. */
  readonly taken = new Set<string>();
  readonly #statics: string[];
  readonly #instance: string[];

  constructor(
    readonly type: LibraryClass,
    private readonly demand: Demand,
    program: Application,
  ) {
    this.text = new ModuleText(program, new Uses());
    this.#statics = [...this.#fields(true), ...this.#methods(true)];
    this.#instance = [...this.#fields(false), ...this.#constructors(), ...this.#methods(false), ...this.#hooks()];
    // Writing it notes what the declaration imports.
    this.write();
  }

  get hasValue(): boolean {
    return !isInterface(this.type) || this.#statics.length > 0 || !!this.demand.classes.get(this.type);
  }

  write({ decorators = [], fields = [] }: ClassAdditions = {}): string {
    const { type, text } = this;
    const { name } = text.program.classNames.of(type);
    const base = this.#base();
    const interfaces = this.#interfaces().map((one) => text.typeText(typeOf(one)));
    const clause = (keyword: string): string => (interfaces.length > 0 ? ` ${keyword} ${interfaces.join(', ')}` : '');
    const body = (members: readonly string[]): string => `{\n${members.join('\n\n')}\n}`;
    if (isInterface(type)) {
      const holder = this.hasValue ? `\n\nexport abstract class ${name} ${body([...this.#statics, ...fields])}` : '';
      return `${this.#comment()}\nexport interface ${name}${clause('extends')} ${body(this.#instance)}${holder}`;
    }
    const head = `export class ${name}${base ? ` extends ${text.classText(base)}` : ''}${clause('implements')}`;
    const members = [...this.#statics, ...fields, ...this.#instance, ...this.#facts()];
    return [this.#comment(), ...decorators, `${head} ${body(members)}`].join('\n');
  }

  #comment(): string {
    const { type } = this;
    if (type instanceof Supplement) return `/** What the application uses of ${type.name}, and nest-tapestry lacks. */`;
    if (type instanceof StandIn) return `/** Stands for ${type.superclass!.name} as a superclass. */`;
    if (type instanceof ResultClass)
      return `/** Stands for what ${type.member.owner.simpleName}.${type.member.name} gives. */`;
    const lines = [`Stands for ${type.name}, with the members that the application uses.`];
    if (isInterface(type) && this.text.program.testedInterfaces.has(type))
      lines.push(
        `For \`instanceof\`, a class that implements it calls \`java.declareInterfaces(this, [${quote(type.name)}])\`.`,
      );
    return lines.length === 1 ? `/** ${lines[0]} */` : `/**\n${lines.map((line) => ` * ${line}`).join('\n')}\n */`;
  }

  /** A class in between that nothing names is passed over. */
  #base(type: JavaClass = this.type): JavaClass | undefined {
    const base = keptSuperclass(type);
    return base instanceof LibraryClass && !this.#isWritten(base) ? this.#base(base) : base;
  }

  #isWritten(type: LibraryClass): boolean {
    return this.demand.classes.has(type) || (type.kind === 'class' && type.hooks.length > 0);
  }

  /** Those that its base does not have, and that no other of them extends. */
  #interfaces(): JavaClass[] {
    const all = this.#ownLineage().filter(
      (one) => one !== this.type && isInterface(one) && this.demand.classes.has(one) && keepsAncestor(this.type, one),
    );
    return all.filter((one) => !all.some((other) => other !== one && other.inherits(one.name)));
  }

  #ownLineage(): JavaClass[] {
    const base = this.#base();
    return this.#lineage().filter((one) => !base?.inherits(one.name));
  }

  #lineage(): JavaClass[] {
    return this.type.lineage.filter((one) => one instanceof LibraryClass);
  }

  /** The classes whose members it has to declare: a class has to spell out what its interfaces have. */
  #sources(isStatic: boolean): JavaClass[] {
    return isStatic || isInterface(this.type) ? [this.type] : this.#ownLineage();
  }

  #used<T extends Member>(members: readonly T[], isStatic: boolean): T[] {
    const isStaticHere = (member: Member): boolean => member.static || member.owner instanceof Supplement;
    return members.filter((member) => this.demand.members.has(member) && isStaticHere(member) === isStatic);
  }

  #fields(isStatic: boolean): string[] {
    const fields = this.#used(
      this.#sources(isStatic).flatMap((one) => one.fields),
      isStatic,
    );
    return fields.map((field) => {
      this.taken.add(`${isStatic ? 'static ' : ''}${field.name}`);
      return finishedField(field, this.text) ?? this.#unwrittenField(field);
    });
  }

  #unwrittenField(field: Field): string {
    const { text } = this;
    const [name, type] = [
      text.program.members.ofField(field),
      text.typeText(field.type.kind === 'void' ? text.classes.type('java.lang.Object') : field.type),
    ];
    const fails = this.#failure(field.name, [field]);
    if (!field.static && isInterface(this.type)) return `${name}: ${type};`;
    const start = field.static ? 'static ' : '';
    const setter = `\n\n${start}set ${name}(value: ${type}) {\n${fails.replace('return ', '')}\n}`;
    return `${start}get ${name}(): ${type} {\n${fails}\n}${text.classes.libraries.assigned.has(field) ? setter : ''}`;
  }

  #methods(isStatic: boolean): string[] {
    const { type, text } = this;
    const nameOf = (method: Method): string =>
      type.constructors.includes(method) ? 'create' : text.program.members.ofMethod(method);
    const usedIn = (classes: readonly JavaClass[]): Map<string, Method[]> =>
      groupBy(
        this.#used(
          classes.flatMap((one) => [...(one instanceof Supplement ? one.constructors : []), ...one.methods]),
          isStatic,
        ),
        nameOf,
      );
    // TypeScript wants a method to take all that the one it hides has taken.
    const inherited = usedIn(this.#lineage().filter((one) => !isStatic || one === type || !isInterface(one)));
    return [...usedIn(this.#sources(isStatic))].map(([name, own]) => {
      const start = isStatic ? 'static ' : '';
      this.taken.add(start + name);
      const heads = [...groupBy(inherited.get(name)!, (method) => this.#typesOf(method)).values()].map((alike) => {
        const results = new Set(alike.map((method) => stubResultText(method, text)));
        const isInherited = alike.slice(1).every((method) => !method.inferred && method.owner !== alike[0]!.owner);
        // Overloads that differ only in Java have to share a signature.
        const result = results.size === 1 || isInherited ? [...results][0]! : 'any';
        return {
          comment: alike.map((method) => javaHead(method, text)).join('\n'),
          text: `${name}${parametersText(alike[0]!, text)}: ${result}`,
        };
      });
      const fails = this.#failure(inherited.get(name)!.length === 1 ? titleOf(own[0]!) : own[0]!.name, own);
      const signatures = heads.map((head) => `${head.comment}\n${start}${head.text};`);
      if (!isStatic && isInterface(type)) return signatures.join('\n');
      const isAsync = inherited.get(name)!.every((method) => text.program.findings.waiting.isAsync(method));
      const modifiers = start + (isAsync ? 'async ' : '');
      if (heads.length === 1) return `${heads[0]!.comment}\n${modifiers}${heads[0]!.text} {\n${fails}\n}`;
      return [
        ...signatures,
        `${modifiers}${name}(...args: unknown[]): ${isAsync ? 'Promise<unknown>' : 'unknown'} {\n${fails}\n}`,
      ].join('\n');
    });
  }

  #typesOf(method: Method): string {
    return parametersText(method, this.text).replace(/(?<=\(|, )[^\s:(]+: /g, '');
  }

  /** They do not throw, so that code gets as far as the first thing that it asks of the instance. */
  #constructors(): string[] {
    const { type, text } = this;
    if (type instanceof Supplement || isInterface(type)) return [];
    const [used, base] = [this.#used(type.constructors, false), this.#base()];
    const toBase = (args: string): string =>
      `super(...(${args} as unknown as ConstructorParameters<typeof ${text.classText(base!)}>));`;
    if (type.inherits('java.lang.Throwable') && base) {
      if (base instanceof LibraryClass) return [];
      return [`constructor(...args: unknown[]) {\n${toBase(`${text.helper('messageAndCause')}(args)`)}\n}`];
    }
    const effect = text.classes.libraries.madeForEffect.has(type)
      ? this.#failure(type.simpleName, used).replace('return ', '')
      : '';
    const inheritsParameters =
      !!base && !(base instanceof ApiClass && hasPlainConstructor(base)) && this.#hasParameters(base);
    if (!effect && !inheritsParameters && used.every(({ parameters }) => parameters.length === 0)) return [];
    const body = [
      base && (inheritsParameters ? toBase('[]') : 'super();'),
      effect || '// Keep here what the methods will need.',
    ]
      .filter(Boolean)
      .join('\n');
    const heads = [...groupBy(used, (one) => this.#typesOf(one)).values()].map(
      (alike) => `${alike.map((one) => javaHead(one, text)).join('\n')}\nconstructor${parametersText(alike[0]!, text)}`,
    );
    if (heads.length <= 1) return [`${heads[0] ?? 'constructor()'} {\n${body}\n}`];
    return [`${heads.map((head) => `${head};`).join('\n')}\nconstructor(...args: unknown[]) {\n${body}\n}`];
  }

  #hasParameters(type: JavaClass): boolean {
    if (!(type instanceof LibraryClass)) return !hasPlainConstructor(type);
    const base = this.#base(type);
    return (
      this.#used(type.constructors, false).some(({ parameters }) => parameters.length > 0) ||
      (!!base && this.#hasParameters(base))
    );
  }

  /** Our framework calls these, so to leave one out would skip what the library does there, such as a check of rights. */
  #hooks(): string[] {
    const { type, text } = this;
    if (isInterface(type) || type instanceof Supplement) return [];
    const open =
      this.#base() instanceof ApiClass ? abstractMethodsOf(type, text.program).filter(({ rule }) => rule) : [];
    const hooks = [...new Set([...open, ...type.hooks])].filter((hook) => !isUniversal(hook));
    return [...groupBy(hooks, counterpartName)].flatMap(([name, overloads]) => {
      const hook = overloads.reduce((longest, one) =>
        one.parameters.length > longest.parameters.length ? one : longest,
      );
      const isProperty = !!hook.rule!.counterpart?.property;
      const isInherited =
        keptSuperclass(type)?.inherits(hook.owner.name) && !overloads.some((one) => open.includes(one));
      if (this.taken.has(name) || (isProperty && (isInherited || overloads.some((one) => one.parameters.length > 0))))
        return [];
      this.taken.add(name);
      const head = isProperty
        ? `get ${name}(): ${resultOf(hook, text.typeText(accessedType(hook)))}`
        : `${name}${overloads.length > 1 ? '(...args: unknown[])' : parametersText(hook, text)}: ${resultOf(hook, text.typeText(hook.type))}`;
      return `/** The framework calls this. */\n${head} {\n${this.#failure(titleOf(hook), [])}\n}`;
    });
  }

  #facts(): string[] {
    const { type, text } = this;
    const tested = type.lineage.filter((one) => text.program.testedInterfaces.has(one)).map(({ name }) => quote(name));
    const statements = [
      type.inherits('java.lang.Throwable') ? `${text.helper('declareName')}(this, ${quote(type.name)});` : [],
      tested.length > 0 ? `${text.helper('declareInterfaces')}(this, [${tested.join(', ')}]);` : [],
    ].flat();
    return statements.length > 0 ? [`static {\n${statements.join('\n')}\n}`] : [];
  }

  #failure(title: string, members: readonly Member[]): string {
    this.unwritten.push({ title, members });
    const hasBody = !isInterface(this.type) || members.some((member) => member.static);
    return hasBody ? failure(`${this.type.name}.${title}`, this.text) : '';
  }
}

function hasPlainConstructor({ constructors }: JavaClass): boolean {
  return constructors.length === 0 || constructors.some(({ parameters }) => parameters.length === 0);
}
