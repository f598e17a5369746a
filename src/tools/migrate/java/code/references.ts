import { refuse } from '../errors.js';
import { isInterface, isOwnCollection, keepsAncestor } from '../model/ancestry.js';
import { isInferred } from '../model/libraries.js';
import { Supplement } from '../model/library-class.js';
import { type Field, hasModifier, type JavaClass, type Method, SourceClass } from '../model/members.js';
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
import { hostOf, supplementsOf } from './boundary.js';
import { type Code, operand } from './code.js';
import { convert } from './conversions.js';
import { expression } from './expressions.js';
import { inferUse, notePlace } from './inferred-uses.js';
import type { Scope } from './scope.js';
import { applyRule } from './templates.js';

/** What stands before a dot: a value, a class, or so far only the name of a package. */
export type Qualifier = { readonly value: Code } | { readonly class: JavaClass } | { readonly package: string };

export function qualifier(node: Syntax, scope: Scope): Qualifier {
  if (node.kind === 'identifier') {
    const value = variable(node, scope);
    return value ? { value } : undeclared(node, scope);
  }
  if (node.kind === 'super') return { value: { text: 'super', type: scope.owner.supertypes[0]! } };
  if (node.kind !== 'field_access') return { value: expression(node, scope) };
  if (node.ofKind('super').some(({ role }) => role !== 'object')) refuse('a qualified super is not translated');

  const [before, name] = [qualifier(node.get('object'), scope), node.get('field').text];
  if ('package' in before) return inPackage(`${before.package}.${name}`, node, scope);
  if ('value' in before) return { value: fieldOfValue(before.value, node, scope) };
  if (name === 'this') return { value: instanceOf(before.class as SourceClass, scope) };
  const field = knownField(before.class, name, scope);
  if (field) return { value: fieldAt(node, field, undefined, scope) };
  const nested = scope.classes.nestedClass(before.class, name);
  if (nested) return { class: nested };
  if (isClassName(name) && isQualifier(node) && !(before.class instanceof SourceClass))
    return { class: scope.classes.type(`${before.class.name}$${name}`).class };
  return { value: inferField(node, before.class, undefined, scope) };
}

/** A name or a field access that has to be a value. */
export function reference(node: Syntax, scope: Scope): Code {
  const found = qualifier(node, scope);
  return 'value' in found ? notePlace(found.value, node, scope) : refuse(`${node.text} has no counterpart`);
}

/** Whether the code here has no instance. */
export function isStaticAt({ setting: { member } }: Scope): boolean {
  return isStaticMember(member);
}

/** Whether the code here belongs to an instance of its own class or of one around that. */
export function hasInstanceOf(target: SourceClass, { owner }: Scope): boolean {
  return owner.enclosing.slice(0, owner.enclosing.indexOf(target)).every((type) => {
    if (type.hasModule) return type.inner;
    const member = [type.syntax, ...type.syntax.ancestors].find((node) => type.outer!.declarations.includes(node));
    return !member || !isStaticMember(member);
  });
}

function isStaticMember(member: Syntax): boolean {
  const declaration = member.kind === 'variable_declarator' ? member.parent! : member;
  const kinds = ['static_initializer', 'enum_constant', 'constant_declaration'];
  return (
    kinds.includes(declaration.kind) ||
    (!/^(class|enum)_declaration$/.test(declaration.kind) && hasModifier(declaration, 'static'))
  );
}

/** `Type.this`, from that class or from one inside it. */
export function instanceOf(target: SourceClass, scope: Scope): Code {
  let text = 'this';
  for (let type = scope.owner; type !== target; type = type.outer!) {
    if (!type.hasModule) scope.setting.captured.add(type.outer!);
    else if (!type.inner) refuse(`it has no instance of ${target.simpleName}`);
    const isVariable = !type.hasModule || (text === 'this' && scope.setting.beforeSuper);
    text = isVariable ? outerName(type.outer!) : `${text}.${outerName(type.outer!)}`;
  }
  return { text, type: typeOf(target, ...target.variables.values()) };
}

/** What an inner class calls the instance of a class around it. */
export function outerName({ enclosing }: SourceClass): string {
  return enclosing.length === 1 ? 'outer' : `outer${enclosing.length}`;
}

/** The classes from which a static import may bring a name, those that import it by itself first. */
export function staticImports(name: string, scope: Scope): JavaClass[] {
  const { staticImports: all } = scope.owner.unit;
  return [...all.filter((one) => one.endsWith(`.${name}`)), ...all.filter((one) => one.endsWith('.*'))].map(
    (one) => scope.classes.type(one.slice(0, one.lastIndexOf('.'))).class,
  );
}

/** The class that a name comes from if nothing declares it. */
export function likelySource(name: string, scope: Scope): JavaClass | undefined {
  const imported = staticImports(name, scope);
  if (scope.owner.unit.staticImports.some((one) => one.endsWith(`.${name}`))) return imported[0];
  const { enclosing } = scope.owner;
  return (
    enclosing.find(({ superclasses }) => superclasses.some(isInferred)) ??
    imported.find(isInferred) ??
    enclosing.find((type) => hostOf(type, name, scope)) ??
    imported.find((type) => hostOf(type, name, scope))
  );
}

/** The receiver as TypeScript must see it to find the member. */
export function receiverText(receiver: Code, { owner, rule }: Field | Method, scope: Scope): string {
  const type = classOf(receiver.type);
  if (type && rule && isOwnCollection(type) && isInterface(owner) && receiver.text !== 'super')
    return convert(receiver, viewAs(receiver.type, owner)!, scope);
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
  if (!field.static && !receiver) refuse(`${field.name} is read without an instance`);
  const holder = field.static ? undefined : receiverText(receiver!, field, scope);
  scope.note(field);
  if (field.rule) return applyRule(field, holder, [], field.type, scope);
  const text = `${operand(holder ?? scope.classText(field.owner))}.${scope.program.members.ofField(field)}`;
  return specialized({ text, type: field.type }, substitute(field.type, bindingsFor(receiver, field)), scope);
}

function variable(node: Syntax, scope: Scope): Code | undefined {
  const name = node.text;
  const local = scope.local(name);
  for (const type of scope.owner.enclosing) {
    if (local?.owner === type) return local;
    const field = knownField(type, name, scope);
    if (field) return fieldAt(node, field, field.static ? undefined : instanceOf(type, scope), scope);
  }
  const imported = staticImports(name, scope)
    .map((type) => knownField(type, name, scope))
    .find((field) => field?.static);
  return imported && fieldAt(node, imported, undefined, scope);
}

/** A name that no variable has: a class, a package, or a field of a class that is not described. */
function undeclared(node: Syntax, scope: Scope): Qualifier {
  const name = node.text;
  const known = scope.classes.lookUp(name, scope.owner);
  if (known) return { class: known };
  const source = likelySource(name, scope);
  const mayBeField = source && (!isQualifier(node) || source.lineage.some(isInferred));
  if (isQualifier(node) && (isClassName(name) || (/^\p{Lu}/u.test(name) && !mayBeField)))
    return { class: scope.classes.missingClass(name, scope.owner) };
  if (!mayBeField || leadsToClass(node)) return { package: name };
  const around = scope.owner.enclosing.find((type) => type === source);
  const isStatic = !around || !/\p{Ll}/u.test(name) || isStaticAt(scope) || !hasInstanceOf(around, scope);
  return { value: inferField(node, source, isStatic ? undefined : instanceOf(around, scope), scope) };
}

function inPackage(name: string, node: Syntax, scope: Scope): Qualifier {
  const isClass = /^\p{Lu}/u.test(node.get('field').text);
  const type = isClass ? scope.classes.type(name).class : scope.classes.lookUp(name, scope.owner);
  return type ? { class: type } : { package: name };
}

function fieldOfValue(value: Code, node: Syntax, scope: Scope): Code {
  const name = node.get('field').text;
  if (value.type.kind === 'array') return { text: `${operand(value.text)}.length`, type: INT };
  const type = classOf(value.type) ?? refuse(`it reads ${name} of what is no object`);
  // Fields that hide one another have different names here, so `super` adds nothing.
  const holder = value.text === 'super' ? { ...value, text: 'this' } : value;
  const field = knownField(type, name, scope);
  return field ? fieldAt(node, field, holder, scope) : inferField(node, type, holder, scope);
}

/** Of a class of the API, a stub can only stand in for static fields. */
function knownField(type: JavaClass, name: string, scope: Scope): Field | undefined {
  const field = type.fieldNamed(name);
  if (field && !field.inferred && field.rule?.template !== null) return field;
  const lacking = supplementsOf(type, scope).flatMap(({ fields }) => fields);
  return lacking.find((one) => one.name === name && one.static && !one.inferred) ?? (field?.rule && field);
}

function fieldAt(node: Syntax, field: Field, receiver: Code | undefined, scope: Scope): Code {
  const { parent } = node;
  const isAssigned =
    parent?.kind === 'update_expression' || (parent?.kind === 'assignment_expression' && node.role === 'left');
  if (isAssigned) scope.classes.libraries.assigned.add(field);
  return readField(field, receiver, scope);
}

function inferField(node: Syntax, type: JavaClass, receiver: Code | undefined, scope: Scope): Code {
  const name = (node.find('field') ?? node).text;
  const owner = hostOf(type, name, scope);
  if (!owner || (owner instanceof Supplement && receiver)) refuse(`${type.simpleName}.${name} has no counterpart`);
  const use = { node, owner, kind: 'fields', name, static: !receiver, args: [] } as const;
  return inferUse(use, scope, (field) => fieldAt(node, field, receiver, scope));
}

function isQualifier({ role, parent }: Syntax): boolean {
  return role === 'object' || parent?.kind === 'method_reference';
}

function isClassName(name: string): boolean {
  return /^\p{Lu}.*\p{Ll}/u.test(name);
}

/** As `org` does in `org.shop.Cart.EMPTY`. */
function leadsToClass(node: Syntax): boolean {
  const access = node.role === 'object' && node.parent!.kind === 'field_access' ? node.parent! : undefined;
  if (!access) return false;
  return /^\p{Lu}/u.test(access.get('field').text) ? isQualifier(access) : leadsToClass(access);
}
