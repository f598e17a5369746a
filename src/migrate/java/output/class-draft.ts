import { quote } from '../code/code.js';
import { asComment } from '../code/comments.js';
import type { Scope } from '../code/scope.js';
import type { ClassAdditions, DeclaredProperty, TranslatedMethod } from '../contracts.js';
import { type Outcome, refuse } from '../errors.js';
import { type Field, type JavaClass, type Method, SourceClass } from '../model/members.js';
import { classOf, type JavaType, simpleNameOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';

/** The properties that the XML declares for a class. */
export type Declared = (type: JavaClass) => readonly DeclaredProperty[];

/** A class while its members are written: what has been said so far, and what could not be. */
export class ClassDraft {
  readonly methods: TranslatedMethod[] = [];
  /** The properties and fields that are written, by their TypeScript names. */
  readonly properties = new Set<string>();

  /** The statements that initialize the class, if they have to wait until its subclasses are defined. */
  readonly postponed: string[] | undefined;

  constructor(
    readonly scope: Scope,
    readonly declared: Declared = () => [],
    readonly additions: ClassAdditions = {},
    /** Whether it or a class that it uses has something that is not ported. */
    readonly incomplete = false,
  ) {
    this.postponed = hasStaticCode(this.type) && makesSubclass(scope) ? [] : undefined;
  }

  get type(): SourceClass {
    return this.scope.owner;
  }

  /** Translates one member, and notes how that went. An anonymous class stands or falls with the member around it. */
  attempt<T>(name: string, member: Syntax, translate: (scope: Scope) => T): Outcome<T> {
    const outcome = this.scope.nested({ member }).attempt(translate);
    const { reason } = outcome;
    if (reason !== undefined && this.type.kind === 'anonymous') refuse(reason);
    this.methods.push({ name, translated: reason === undefined, ...(reason && { reason }), location: member.location });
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
    return decorated && type.kind === 'class' && type.class instanceof SourceClass ? `NonNullable<${text}>` : text;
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

/** Whether defining the class runs more than the assignment of literals. */
export function hasStaticCode({ declarations, fields }: SourceClass): boolean {
  return (
    declarations.some(({ kind }) => kind === 'static_initializer' || kind === 'enum_constant') ||
    fields.some((field) => field.static && field.declarator!.find('value') && !hasLiteralValue(field))
  );
}

export function hasLiteralValue({ final, declarator }: Field): boolean {
  return !!final && /_literal$|^true$|^false$/.test(declarator!.find('value')?.kind ?? '');
}

/** As an enum of the old style does, whose constants are instances of its nested subclasses. */
function makesSubclass(scope: Scope): boolean {
  const { owner } = scope;
  const made = owner.body
    .descendants()
    .filter(({ kind }) => kind === 'object_creation_expression')
    .map((node) => classOf(scope.resolve(node.get('type'))));
  return owner.kind !== 'interface' && made.some((type) => type !== owner && type?.inherits(owner.name));
}
