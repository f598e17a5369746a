import type { TapestryError } from '../../../../support/diagnostics/index.js';
import type { Used } from '../analysis/call-graph.js';
import { type Outcome, outcomeOf } from '../errors.js';
import { type JavaClass, SourceClass, type TypeVariables } from '../model/members.js';
import { type JavaType, VOID } from '../model/types.js';
import { variableName } from '../names/class-names.js';
import type { Syntax } from '../source/syntax.js';
import { type Application, ModuleText } from './module-text.js';
import { type Importable, Uses } from './uses.js';

export interface Program extends Application {
  /** The members of an anonymous class, which are part of an expression. */
  anonymousBody(scope: Scope): string;
  /** The declaration of a class among statements. */
  localClass(scope: Scope): string;
  /** For what has to be said although the member is then not ported. */
  warn(warning: TapestryError): void;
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
  /** Set where only the type of an expression is asked for, by a neighbour that infers its own. */
  readonly probing?: boolean;
}

/** A place in the Java code: what names mean there, and how to write the classes and helpers that it needs. */
export class Scope extends ModuleText<Program> {
  readonly #locals = new Map<string, Local>();

  private constructor(
    program: Program,
    readonly setting: Setting,
    private readonly parent?: Scope,
  ) {
    super(program, setting.uses);
  }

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

  nested(changes: Partial<Setting> = {}): Scope {
    const variables = new Map([...this.setting.variables, ...(changes.variables ?? [])]);
    return new Scope(this.program, { ...this.setting, ...changes, variables }, this);
  }

  /** For a translation whose text is not kept. */
  aside(changes: Partial<Setting> = {}): Scope {
    return this.nested({ ...changes, uses: new Uses() });
  }

  /** What a refused translation has asked for is not imported. */
  attempt<T>(translate: (scope: Scope) => T): Outcome<T> {
    const trial = this.aside();
    const outcome = outcomeOf(() => translate(trial));
    if (outcome.reason === undefined) this.uses.addAll(trial.uses);
    return outcome;
  }

  declare(name: string, type: JavaType, declaration?: Syntax): string {
    const plain = variableName(name, this.program.classNames.taken);
    // A variable of an anonymous class hides one around it from its declaration on, and here in its whole block.
    const hidden = declaration && this.parent?.local(name);
    const text = hidden ? `${hidden.text}$` : plain;
    this.#locals.set(name, { text, type, owner: this.owner, declaration });
    return text;
  }

  local(name: string): Local | undefined {
    return this.#locals.get(name) ?? this.parent?.local(name);
  }

  resolve(node: Syntax): JavaType {
    return this.classes.resolve(node, this.owner, this.setting.variables);
  }

  /** Notes that the member which is being translated uses it. */
  note(used: Used): void {
    this.uses.note(this.setting.member, used);
  }

  /** A class that has to exist when the module's own is defined. */
  neededClassText(type: JavaClass): string {
    if (!(type instanceof SourceClass) || !this.owner.hasModule) return this.classText(type);
    this.uses.needed.add(type);
    return super.nameOf(type, true);
  }

  protected override nameOf(type: Importable, atRunTime: boolean): string {
    if (atRunTime) this.note(type);
    const home = this.owner.enclosing.find(({ hasModule }) => hasModule)!;
    if (!atRunTime || !(type instanceof SourceClass) || !this.program.findings.late.get(home)?.has(type))
      return super.nameOf(type, atRunTime);
    this.uses.late.add(type);
    return `later.${this.program.classNames.of(type).name}`;
  }
}
