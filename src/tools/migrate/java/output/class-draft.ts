import { ApiClass } from '../api/table.js';
import { quote } from '../code/code.js';
import { asComment } from '../code/comments.js';
import type { Scope } from '../code/scope.js';
import type { ClassAdditions, DeclaredProperty } from '../contracts.js';
import { type Outcome, refuse } from '../errors.js';
import { type Field, type JavaClass, type Method, type SourceClass } from '../model/members.js';
import { type JavaType, simpleNameOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { Initialization } from './initialization.js';

/** The properties that the XML declares for a class. */
export type Declared = (type: JavaClass) => readonly DeclaredProperty[];

/** A member that has code, and how its translation went. */
export interface WrittenMember {
  /** As in `add(String, int)`. */
  readonly title: string;
  readonly declaration: Syntax;
  /** Why it is not ported. */
  readonly reason?: string | undefined;
}

/** A class while its members are written: what has been said so far, and what could not be. */
export class ClassDraft {
  readonly members: WrittenMember[] = [];
  /** The properties and fields that are written, by their TypeScript names. */
  readonly properties = new Set<string>();
  readonly initialization: Initialization;
  /** The statements of the initializers that cannot stay where they stand, by their Java. */
  readonly steps = new Map<Syntax, string>();
  /** What fields read as before they are defined, by their TypeScript names. */
  readonly defaults = new Map<string, string>();
  readonly unportedFields = new Set<Field>();

  constructor(
    readonly scope: Scope,
    readonly declared: Declared = () => [],
    readonly additions: ClassAdditions = {},
  ) {
    this.initialization = new Initialization(scope);
  }

  get type(): SourceClass {
    return this.scope.owner;
  }

  /** Translates one member, and notes how that went. An anonymous class stands or falls with the member around it. */
  attempt<T>(name: string, member: Syntax, translate: (scope: Scope) => T): Outcome<T> {
    const outcome = this.scope.nested({ member, lambda: false }).attempt(translate);
    const { reason } = outcome;
    if (reason !== undefined && !this.type.hasModule) refuse(reason);
    if (reason === undefined) this.scope.uses.note(member);
    this.members.push({ title: name, declaration: member, reason });
    return outcome;
  }

  /** A call that throws. */
  notPorted(name: string, reason: string): string {
    return `${this.scope.helper('notPorted')}(${quote(`${this.type.name}.${name}`)}, ${quote(reason)})`;
  }

  /** The body of a member that keeps its Java. */
  unportedBody(name: string, member: Syntax, reason: string, returns: boolean): string {
    return `{\n${asComment(member)}\n${returns ? 'return ' : ''}${this.notPorted(name, reason)};\n}`;
  }

  /** Notes that a property is written, and gives the decorators that go before it the first time. */
  decoratorsOf(property: string): string {
    const first = !this.properties.has(property);
    this.properties.add(property);
    const { fieldDecorators = {} } = this.additions;
    return first && Object.hasOwn(fieldDecorators, property)
      ? fieldDecorators[property]!.map((one) => `${one}\n`).join('')
      : '';
  }

  /** Decorator metadata would name the class as the module loads, which may be before the class exists. */
  propertyType(property: string, type: JavaType): string {
    const text = this.scope.typeText(type);
    const decorated = Object.hasOwn(this.additions.fieldDecorators ?? {}, property);
    return decorated && type.kind === 'class' && !(type.class instanceof ApiClass) ? `NonNullable<${text}>` : text;
  }

  /** The classes of one Java file may use each other's private members. */
  visibilityOf(member: { readonly private?: boolean; readonly static: boolean }): string {
    const alone = !this.type.outer && !this.scope.program.outerClasses.has(this.type);
    return (member.private && alone && !member.static ? 'private ' : '') + (member.static ? 'static ' : '');
  }
}

export function titleOf({ name, parameters }: Method): string {
  return `${name}(${parameters.map(({ type }) => simpleNameOf(type)).join(', ')})`;
}

/** Declares the parameters in the scope, and lists them. */
export function parameterList({ parameters }: Method, scope: Scope): string {
  return parameters.map(({ name, type }) => `${scope.declare(name, type)}: ${scope.typeText(type)}`).join(', ');
}
