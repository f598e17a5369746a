import type { Method } from '../model/members.js';
import type { Syntax } from '../source/syntax.js';
import type { Code } from './code.js';
import { changesState, mayFail } from './effects.js';
import type { Scope } from './scope.js';
import { declaratorOf, valuesOf } from './variables.js';

/** A template that begins with a call on the receiver. */
const CALL_ON_RECEIVER = /^\$0(\.\w+!?)?\(/;

/** The method and the receiver of a call, as they are written. */
export interface Callee {
  readonly method: Method;
  readonly receiver: Code | undefined;
}

/**
 * JavaScript fails on a null receiver before it works out the arguments, and Java after. Where that could be noticed,
 * the receiver goes through `java.receiver`, which puts the failure off.
 */
export function failingAfterArguments(call: Syntax, callee: Callee, scope: Scope): Callee {
  const { method, receiver } = callee;
  const [object, args] = [call.find('object'), call.get('arguments')];
  if (!receiver || !object || scope.program.members.propertyOf(method)) return callee;
  const { template, statement } = method.rule ?? { template: '$0()' };
  const failsEarly = (form: string | null | undefined): boolean => CALL_ON_RECEIVER.test(form ?? '');
  if (![template, statement].some(failsEarly) || isNeverNull(object, receiver, scope)) return callee;
  // Calling a function that is null gives an error that does not tell null from any other value.
  const isFunction = !!method.rule && template!.startsWith('$0(');
  const isNoticed = args.children.length > 0 && (changesState(args, scope) || (isCaught(call) && mayFail(args, scope)));
  if (!isNoticed && !(isFunction && isCaught(call))) return callee;
  if (!failsEarly(template))
    return { receiver, method: { ...method, rule: { ...method.rule!, statement: undefined } } };
  return { method, receiver: { ...receiver, text: `${scope.helper('receiver')}(${receiver.text})` } };
}

function isCaught({ ancestors }: Syntax): boolean {
  return ancestors.some(({ role, parent }) => role === 'body' && parent!.ofKind('catch_clause').length > 0);
}

function isNeverNull(object: Syntax, { present, text }: Code, scope: Scope): boolean {
  if (present || /^(this|super|outer\d*|java\.[\w.]+)$/.test(text)) return true;
  const { bare } = object;
  if (bare.kind === 'method_invocation') return bare.get('name').text === 'append';
  const declarator = declaratorOf(bare, scope);
  const isMade = ({ kind, text }: Syntax): boolean =>
    kind === 'object_creation_expression' || /\.getLog(ger)?\(/.test(text);
  return !!declarator?.find('value') && valuesOf(declarator).every(isMade);
}
