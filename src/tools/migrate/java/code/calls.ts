import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import { isInterface } from '../model/ancestry.js';
import { Supplement } from '../model/library-class.js';
import type { JavaClass, Method, SourceClass } from '../model/members.js';
import { classOf, type JavaType, OBJECT, simpleNameOf, typeOf } from '../model/types.js';
import { hookNameOf, whyNotCalled } from '../names/framework-members.js';
import type { Syntax } from '../source/syntax.js';
import { argumentsOf, invocation } from './arguments.js';
import { awaited, formFor } from './awaiting.js';
import { findMethod, hostOf, supplementsOf } from './boundary.js';
import { classCall } from './class-calls.js';
import { type Code, operand, quote } from './code.js';
import { convert } from './conversions.js';
import { inferUse, notePlace } from './inferred-uses.js';
import { failingAfterArguments } from './null-receivers.js';
import {
  bindingsFor,
  hasInstanceOf,
  instanceOf,
  isStaticAt,
  likelySource,
  qualifier,
  receiverText,
  specialized,
  staticImports,
} from './references.js';
import type { Scope } from './scope.js';
import { applyRule } from './templates.js';

interface Target {
  readonly type: JavaClass;
  /** Absent before a static method. It is asked for only if the chosen method needs it. */
  readonly receiver?: () => Code;
  /** Set for `Outer.super.method()`. */
  readonly isOuterSuper?: boolean;
}

/** Templates for `super.x()`. The usual ones would find the override again, and call it without end. */
const INHERITED: Readonly<Record<string, string>> = {
  'java.lang.Object.equals': '$0 === $1',
  'java.lang.Object.hashCode': 'java.identityHashCode($0)',
  'java.lang.Object.toString': 'java.inheritedText($0)',
  'java.lang.Object.clone': 'java.shallowCopy($0)',
  'java.lang.Throwable.getMessage': 'java.ownMessageOf($0)',
  'java.lang.Throwable.getLocalizedMessage': 'java.messageOf($0)',
  'java.lang.Throwable.getCause': '($0.cause ?? null) as $T',
};

export function call(node: Syntax, scope: Scope, expected?: JavaType): Code {
  const special = classCall(node, scope);
  if (special) return special;
  const name = node.get('name').text;
  const target = targetOf(node, name, scope);
  if ('text' in target) return target;
  const args = argumentsOf(node, scope);
  const choice = findMethod(target.type, name, args, scope);
  if (target.isOuterSuper && !choice?.method.syntax)
    refuse(`it calls ${name} through the super of an outer class, and that method has no source`);
  if (!choice) return inferredCall(node, target, args, scope);
  const { method } = choice;
  const receiver = method.static ? undefined : (target.receiver?.() ?? refuse(`${name} is called without an instance`));

  const bindings = bindingsFor(receiver, method);
  const called = { node, choice, args, bindings, result: method.type, expected, receiver };
  return invocation(called, scope, (texts, type) => {
    const callee = failingAfterArguments(node, { method: formFor(method, scope), receiver }, scope);
    if (method.rule)
      return awaited(apiCall(callee.method, callee.receiver, texts, type, scope, args), method, node, scope);
    const text = target.isOuterSuper
      ? outerSuperCall(method, target.type, receiver!, texts, scope)
      : ownCall(method, callee.receiver, texts, scope);
    const code = { text, type: method.type };
    return notePlace(specialized(awaited(code, method, node, scope), type, scope), node, scope);
  });
}

function inferredCall(node: Syntax, target: Target, args: readonly Code[], scope: Scope): Code {
  const name = node.get('name').text;
  const owner = hostOf(target.type, name, scope);
  if (!owner)
    refuse(
      `${target.type.simpleName}.${name}(${args.map(({ type }) => simpleNameOf(type)).join(', ')}) has no counterpart`,
    );
  const receiver = !node.find('object') && isStaticAt(scope) ? undefined : target.receiver?.();
  return inferUse({ node, owner, kind: 'methods', name, static: !receiver, args }, scope, (method) => {
    const text = ownCall(
      method,
      receiver,
      args.map((argument) => argument.text),
      scope,
    );
    return awaited({ text, type: method.type }, method, node, scope);
  });
}

/** Gives the finished call for `clone()` of an array, which belongs to no class. */
function targetOf(node: Syntax, name: string, scope: Scope): Target | Code {
  const object = node.find('object');
  if (!object) return impliedTarget(name, scope);
  const before = qualifier(object, scope);
  if ('package' in before) refuse(`${before.package} has no counterpart`);
  if (node.ofKind('super').some((one) => one !== object)) {
    const named = 'class' in before ? before.class : refuse('what stands before .super is no class');
    if (isInterface(named)) return { type: named, receiver: () => ({ text: 'super', type: typeOf(named) }) };
    return { type: named.superclass!, receiver: () => instanceOf(named as SourceClass, scope), isOuterSuper: true };
  }
  if ('class' in before) return { type: before.class };
  const { value } = before;
  if (value.type.kind === 'array' && name === 'clone')
    return { text: `${operand(value.text)}.slice()`, type: value.type };
  return { type: classOf(value.type) ?? scope.classes.type(OBJECT).class, receiver: () => value };
}

function impliedTarget(name: string, scope: Scope): Target {
  const declares = (type: JavaClass): boolean =>
    [type, ...supplementsOf(type, scope)].some((one) => one.methodsNamed(name).some(({ inferred }) => !inferred));
  const type =
    [...scope.owner.enclosing, ...staticImports(name, scope)].find(declares) ??
    likelySource(name, scope) ??
    refuse(`${name}() has no counterpart`);
  const around = scope.owner.enclosing.find((one) => one === type);
  return around && hasInstanceOf(around, scope) ? { type, receiver: () => instanceOf(around, scope) } : { type };
}

function apiCall(
  method: Method,
  receiver: Code | undefined,
  args: readonly string[],
  type: JavaType,
  scope: Scope,
  given: readonly Code[],
): Code {
  let holder = receiver && receiverText(receiver, method, scope);
  if (holder === 'super') {
    const inherited = INHERITED[`${method.owner.name}.${method.name}`];
    if (inherited) return applyRule({ ...method, rule: { template: inherited } }, 'this', args, type, scope);
    const { template, counterpart } = method.rule!;
    const bases = scope.owner.superclasses.filter((one) => one instanceof ApiClass);
    const isField = bases.some(({ entry }) => entry.fields?.includes(counterpart?.name ?? ''));
    const overridden = scope.owner.methodsNamed(method.name).some((own) => own.syntax && !whyNotCalled(own));
    if (isField || hookNameOf(template) || (!overridden && !counterpart)) holder = 'this';
    else if (template?.includes('$0') && !template.startsWith('$0.'))
      refuse(`super.${method.name}() has no counterpart`);
  }
  return applyRule(method, holder, args, type, scope, given);
}

/** JavaScript's `super` means only that of the class it stands in, so the call goes through the prototype. */
function outerSuperCall(method: Method, base: JavaClass, outer: Code, args: readonly string[], scope: Scope): string {
  const { members } = scope.program;
  const property = members.propertyOf(method);
  if (property?.field) return ownCall(method, outer, args, scope);
  const prototype = `${scope.classText(base)}.prototype`;
  if (!property) return `${prototype}.${members.ofMethod(method)}.call(${[outer.text, ...args].join(', ')})`;
  const parts = [prototype, quote(property.name), ...args, outer.text];
  return `Reflect.${args.length === 0 ? 'get' : 'set'}(${parts.join(', ')})`;
}

function ownCall(method: Method, receiver: Code | undefined, args: readonly string[], scope: Scope): string {
  const { members } = scope.program;
  const { owner } = method;
  if (owner instanceof Supplement) {
    const self = receiver
      ? [convert(receiver.text === 'super' ? { ...receiver, text: 'this' } : receiver, typeOf(owner.base), scope)]
      : [];
    return `${scope.classText(owner)}.${members.ofMethod(method)}(${[...self, ...args].join(', ')})`;
  }
  if (receiver?.text === 'super' && isInterface(owner) && method.syntax)
    return `${scope.classText(owner)}.prototype.${members.ofMethod(method)}.call(${['this', ...args].join(', ')})`;
  const holder = operand(receiver ? receiverText(receiver, method, scope) : scope.classText(method.owner));
  const property = members.propertyOf(method);
  const name = holder !== 'super' && members.isToldByArity(method) ? method.name : members.ofMethod(method);
  if (!property) return `${holder}.${name}(${args.join(', ')})`;
  const place = `${holder === 'super' && property.field ? 'this' : holder}.${property.name}`;
  return args.length === 0 ? place : `${place} = ${args[0]}`;
}
