import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import type { JavaClass, Method } from '../model/members.js';
import { classOf, type JavaType, OBJECT } from '../model/types.js';
import { whyNotCalled } from '../names/framework-members.js';
import type { Syntax } from '../source/syntax.js';
import { argumentsOf, choose, invocation } from './arguments.js';
import { classCall } from './class-calls.js';
import { type Code, operand } from './code.js';
import {
  bindingsFor,
  instanceOf,
  qualifier,
  receiverText,
  refuseMember,
  refuseName,
  specialized,
  staticImports,
} from './references.js';
import type { Scope } from './scope.js';
import { applyRule } from './templates.js';

interface Target {
  readonly type: JavaClass;
  /** Absent before a static method. It is asked for only if the chosen method needs it. */
  readonly receiver?: () => Code;
}

export function call(node: Syntax, scope: Scope, expected?: JavaType): Code {
  const special = classCall(node, scope);
  if (special) return special;
  const name = node.get('name').text;
  const target = targetOf(node, name, scope);
  if ('text' in target) return target;
  const methods = target.type.methodsNamed(name);
  if (methods.length === 0) refuseMember(target.type, name);
  const args = argumentsOf(node, scope);
  const choice = choose(`${target.type.simpleName}.${name}`, methods, args, scope);
  const { method } = choice;
  const receiver = method.static ? undefined : (target.receiver?.() ?? refuse(`${name} is called without an instance`));

  const bindings = bindingsFor(receiver, method);
  return invocation({ node, choice, args, bindings, result: method.type, expected }, scope, (texts, type) =>
    method.rule
      ? apiCall(method, receiver, texts, type, scope, args)
      : specialized({ text: ownCall(method, receiver, texts, scope), type: method.type }, type, scope),
  );
}

/** Gives the finished call for `clone()` of an array, which belongs to no class. */
function targetOf(node: Syntax, name: string, scope: Scope): Target | Code {
  const object = node.find('object');
  if (!object) {
    const type = scope.owner.enclosing.find((one) => one.methodsNamed(name).length > 0);
    if (type) return { type, receiver: () => instanceOf(type, scope) };
    return {
      type:
        staticImports(name, scope).find((one) => one.methodsNamed(name).length > 0) ?? refuseName(`${name}()`, scope),
    };
  }
  if (node.ofKind('super').some((one) => one !== object)) refuse('a qualified super is not translated');
  const before = qualifier(object, scope);
  if ('package' in before) refuseName(before.package, scope);
  if ('class' in before) return { type: before.class };
  const { value } = before;
  if (value.type.kind === 'array' && name === 'clone')
    return { text: `${operand(value.text)}.slice()`, type: value.type };
  return { type: classOf(value.type) ?? scope.classes.type(OBJECT).class, receiver: () => value };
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
    const { template, counterpart } = method.rule!;
    const bases = scope.owner.superclasses.filter((one) => one instanceof ApiClass);
    const isField = bases.some(({ entry }) => entry.fields?.includes(counterpart?.name ?? ''));
    const overridden = scope.owner.methodsNamed(method.name).some((own) => own.syntax && !whyNotCalled(own));
    if (isField || (!overridden && !counterpart)) holder = 'this';
    else if (template?.includes('$0') && !template.startsWith('$0.'))
      refuse(`super.${method.name}() has no counterpart`);
  }
  return applyRule(method, holder, args, type, scope, given);
}

function ownCall(method: Method, receiver: Code | undefined, args: readonly string[], scope: Scope): string {
  const { members } = scope.program;
  const holder = operand(receiver ? receiverText(receiver, method, scope) : scope.classText(method.owner));
  const property = members.propertyOf(method);
  if (!property) return `${holder}.${members.ofMethod(method)}(${args.join(', ')})`;
  const place = `${holder === 'super' && property.field ? 'this' : holder}.${property.name}`;
  return args.length === 0 ? place : `${place} = ${args[0]}`;
}
