import { refuse } from '../errors.js';
import { keepsAncestor } from '../model/ancestry.js';
import { type Field, type JavaClass, type Method, SourceClass } from '../model/members.js';
import {
  bindingsOf,
  type Bindings,
  classOf,
  INT,
  type JavaType,
  OBJECT,
  substitute,
  typeOf,
  viewAs,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, operand } from './code.js';
import { convert } from './conversions.js';
import { expression } from './expressions.js';
import type { Scope } from './scope.js';
import { applyRule } from './templates.js';

/** What stands before a dot: a value, a class, or so far only the name of a package. */
export type Qualifier = { readonly value: Code } | { readonly class: JavaClass } | { readonly package: string };

export function qualifier(node: Syntax, scope: Scope): Qualifier {
  if (node.kind === 'identifier') {
    const value = variable(node.text, scope);
    return value ? { value } : classOrPackage(node.text, scope);
  }
  if (node.kind === 'super') return { value: { text: 'super', type: scope.owner.supertypes[0]! } };
  if (node.kind !== 'field_access') return { value: expression(node, scope) };
  if (node.ofKind('super').some(({ role }) => role !== 'object')) refuse('a qualified super is not translated');

  const [before, name] = [qualifier(node.get('object'), scope), node.get('field').text];
  if ('package' in before) return classOrPackage(`${before.package}.${name}`, scope);
  if ('value' in before) return { value: fieldOfValue(before.value, name, scope) };
  if (name === 'this') return { value: instanceOf(before.class as SourceClass, scope) };
  const field = before.class.fieldNamed(name);
  if (field) return { value: readField(field, undefined, scope) };
  const nested = scope.classes.lookUp(`${before.class.name}.${name}`, scope.owner);
  return nested ? { class: nested } : refuseMember(before.class, name);
}

/** A name or a field access that has to be a value. */
export function reference(node: Syntax, scope: Scope): Code {
  const found = qualifier(node, scope);
  return 'value' in found ? found.value : refuseName(node.text, scope);
}

export function refuseName(name: string, scope: Scope): never {
  const unknown = scope.owner.enclosing.flatMap(({ superclasses }) => superclasses).find(({ known }) => !known);
  return refuse(
    unknown ? `${name} may come from ${unknown.name}, which has no counterpart` : `${name} has no counterpart`,
  );
}

export function refuseMember(type: JavaClass, name: string): never {
  const unknown = type.lineage.find(({ known }) => !known);
  return refuse(`${unknown ? unknown.name : `${type.simpleName}.${name}`} has no counterpart`);
}

/** `Type.this`, from that class or from one inside it. */
export function instanceOf(target: SourceClass, scope: Scope): Code {
  let text = 'this';
  for (let type = scope.owner; type !== target; type = type.outer!) {
    if (type.kind === 'anonymous') scope.setting.captured.add(type.outer!);
    else if (!type.inner) refuse(`it has no instance of ${target.simpleName}`);
    const isVariable = type.kind === 'anonymous' || (text === 'this' && scope.setting.beforeSuper);
    text = isVariable ? outerName(type.outer!) : `${text}.${outerName(type.outer!)}`;
  }
  return { text, type: typeOf(target, ...target.variables.values()) };
}

/** What an inner class calls the instance of a class around it. */
export function outerName({ enclosing }: SourceClass): string {
  return enclosing.length === 1 ? 'outer' : `outer${enclosing.length}`;
}

/** The classes from which a static import may bring a name. */
export function staticImports(name: string, scope: Scope): JavaClass[] {
  return scope.owner.unit.imports
    .filter((one) => one.endsWith(`.${name}`) || one.endsWith('.*'))
    .flatMap((one) => scope.classes.lookUp(one.slice(0, one.lastIndexOf('.')), scope.owner) ?? []);
}

/** The receiver as TypeScript must see it to find the member. */
export function receiverText(receiver: Code, { owner }: Field | Method, scope: Scope): string {
  const type = classOf(receiver.type);
  if (!type || owner.name === OBJECT || keepsAncestor(type, owner) || receiver.text === 'super') return receiver.text;
  if (type instanceof SourceClass && type.superclasses.includes(owner)) refuse(`${owner.name} cannot be extended`);
  return convert(receiver, viewAs(receiver.type, owner)!, scope);
}

export function bindingsFor(receiver: Code | undefined, { owner }: Field | Method): Bindings {
  const seen = receiver && viewAs(receiver.type, owner);
  return seen ? bindingsOf(seen) : new Map();
}

/** The application's members have erased types, so a use that knows better needs a cast. */
export function specialized(code: Code, type: JavaType, scope: Scope): Code {
  return { text: convert(code, type, scope), type, statement: code.text };
}

export function readField(field: Field, receiver: Code | undefined, scope: Scope): Code {
  const holder = field.static ? undefined : receiverText(receiver!, field, scope);
  if (field.rule) return applyRule(field, holder, [], field.type, scope);
  const text = `${operand(holder ?? scope.classText(field.owner))}.${scope.program.members.ofField(field)}`;
  return specialized({ text, type: field.type }, substitute(field.type, bindingsFor(receiver, field)), scope);
}

function variable(name: string, scope: Scope): Code | undefined {
  const local = scope.local(name);
  for (const type of scope.owner.enclosing) {
    if (local?.owner === type) return local;
    const field = type.fieldNamed(name);
    if (field) return readField(field, field.static ? undefined : instanceOf(type, scope), scope);
  }
  const imported = staticImports(name, scope)
    .map((type) => type.fieldNamed(name))
    .find((field) => field?.static);
  return imported && readField(imported, undefined, scope);
}

function fieldOfValue(value: Code, name: string, scope: Scope): Code {
  if (value.type.kind === 'array') return { text: `${operand(value.text)}.length`, type: INT };
  const type = classOf(value.type) ?? refuse(`it reads ${name} of what is no object`);
  // Fields that hide one another have different names here, so `super` adds nothing.
  const holder = value.text === 'super' ? { ...value, text: 'this' } : value;
  return readField(type.fieldNamed(name) ?? refuseMember(type, name), holder, scope);
}

function classOrPackage(name: string, scope: Scope): Qualifier {
  const type = scope.classes.lookUp(name, scope.owner);
  return type ? { class: type } : { package: name };
}
