import { ApiClass } from '../api/table.js';
import { type Outcome, outcomeOf, refuse } from '../errors.js';
import type { ClassTable } from '../model/class-table.js';
import { type JavaClass, SourceClass, type TypeVariables } from '../model/members.js';
import { erasure, type JavaType, VOID } from '../model/types.js';
import { type ClassName, variableName } from '../names/class-names.js';
import type { MemberNames } from '../names/member-names.js';
import type { SourceFolders } from '../source/source-folders.js';
import type { Syntax } from '../source/syntax.js';
import { operand, quote } from './code.js';
import { Uses } from './uses.js';

/** What is known about the application as a whole. */
export interface Program {
  readonly folders: SourceFolders;
  readonly classes: ClassTable;
  readonly members: MemberNames;
  readonly classNames: ReadonlyMap<SourceClass, ClassName>;
  /** The classes of the API that are imported, by their TypeScript names. */
  readonly imported: ReadonlyMap<string, ApiClass>;
  /** The names of all classes, which no variable may hide. */
  readonly globals: ReadonlySet<string>;
  /** The application's interfaces that `instanceof` or an overload may ask about. */
  readonly testedInterfaces: ReadonlySet<JavaClass>;
  /** The classes that hold others. */
  readonly outerClasses: ReadonlySet<SourceClass>;
  /** The members of an anonymous class, which are part of an expression. */
  anonymousBody(scope: Scope): string;
}

export interface Local {
  readonly text: string;
  readonly type: JavaType;
  readonly owner: SourceClass;
  /** Absent for a parameter. */
  readonly declaration?: Syntax | undefined;
}

interface Setting {
  readonly uses: Uses;
  readonly owner: SourceClass;
  readonly variables: TypeVariables;
  /** The type that `return` gives. */
  readonly result: JavaType;
  /** The declaration of the member that is being translated. */
  readonly member: Syntax;
  /** The classes whose instance an anonymous class in them has asked for. */
  readonly captured: Set<SourceClass>;
  /** Set in the arguments of `super(…)`, where there is no `this` yet. */
  readonly beforeSuper?: boolean;
  /** Set in the body of a lambda. */
  readonly lambda?: boolean;
}

/** A place in the Java code: what names mean there, and how to write the classes and helpers that it needs. */
export class Scope {
  readonly #locals = new Map<string, Local>();

  private constructor(
    readonly program: Program,
    readonly setting: Setting,
    private readonly parent?: Scope,
  ) {}

  static of(program: Program, owner: SourceClass): Scope {
    const setting = {
      uses: new Uses(),
      owner,
      variables: new Map(),
      result: VOID,
      member: owner.syntax,
      captured: new Set<SourceClass>(),
    };
    return new Scope(program, setting);
  }

  get owner(): SourceClass {
    return this.setting.owner;
  }

  get classes(): ClassTable {
    return this.program.classes;
  }

  nested(changes: Partial<Setting> = {}): Scope {
    const variables = new Map([...this.setting.variables, ...(changes.variables ?? [])]);
    return new Scope(this.program, { ...this.setting, ...changes, variables }, this);
  }

  /** What a refused translation has asked for is not imported. */
  attempt<T>(translate: (scope: Scope) => T): Outcome<T> {
    const trial = this.nested({ uses: new Uses() });
    const outcome = outcomeOf(() => translate(trial));
    if (outcome.reason === undefined) this.setting.uses.addAll(trial.setting.uses);
    return outcome;
  }

  declare(name: string, type: JavaType, declaration?: Syntax): string {
    const text = variableName(name, this.program.globals);
    this.#locals.set(name, { text, type, owner: this.owner, declaration });
    return text;
  }

  local(name: string): Local | undefined {
    return this.#locals.get(name) ?? this.parent?.local(name);
  }

  resolve(node: Syntax): JavaType {
    return this.classes.resolve(node, this.owner, this.setting.variables);
  }

  helper(name: string): string {
    this.setting.uses.helpers = true;
    return `java.${name}`;
  }

  /** The class as a value. */
  classText(type: JavaClass): string {
    if (type instanceof SourceClass && type.kind === 'anonymous') refuse('an anonymous class has a static member');
    const hasValue = type instanceof SourceClass || (type instanceof ApiClass && type.entry.from);
    return hasValue ? this.#nameOf(type as SourceClass | ApiClass, true) : refuse(`${type.name} has no counterpart`);
  }

  /** Type variables are erased, as they are in a running Java program; only the collections keep their arguments. */
  typeText(type: JavaType): string {
    if (type.kind === 'variable') return this.typeText(erasure(type));
    if (type.kind === 'array') return `${operand(this.typeText(type.element))}[]`;
    if (type.kind !== 'class') return PRIMITIVES[type.kind] ?? 'number';
    const target = type.class;
    if (target instanceof SourceClass) {
      return target.kind === 'anonymous' ? this.typeText(target.supertypes.at(-1)!) : this.#nameOf(target, false);
    }
    if (!(target instanceof ApiClass)) return `${this.helper('Unported')}<${quote(target.name)}>`;
    const text = target.entry.from
      ? this.#nameOf(target, false) + (target.entry.typeArguments ?? '')
      : this.expand(target.ts, false);
    return text.replace(/\$(\d)/g, (_, place: string) => {
      const argument = type.args[Number(place) - 1];
      return argument ? operand(this.typeText(argument)) : 'unknown';
    });
  }

  /** Imports what a template of the API tables names. */
  expand(template: string, atRunTime = true): string {
    return template.replace(/#(\w+)|(?<![\w.'])java\.(\w+)/g, (_, type?: string, helper?: string) =>
      type ? this.#nameOf(this.program.imported.get(type)!, atRunTime) : this.helper(helper!),
    );
  }

  #nameOf(type: SourceClass | ApiClass, atRunTime: boolean): string {
    if (type instanceof ApiClass && type.entry.from === 'nest-tapestry/java') return this.helper(type.ts);
    this.setting.uses.addClass(type, atRunTime);
    return type instanceof ApiClass ? type.ts : this.program.classNames.get(type)!.name;
  }
}

const PRIMITIVES: Readonly<Record<string, string>> = {
  boolean: 'boolean',
  char: 'string',
  void: 'void',
  null: 'never',
};
