import { isPageLookUp } from '../analysis/waiting.js';
import { fault, refuse } from '../errors.js';
import { hasModifier, type Method } from '../model/members.js';
import type { Syntax } from '../source/syntax.js';
import type { Code } from './code.js';
import type { Scope } from './scope.js';

/** Notes a call, and waits for it if the method gives a promise. */
export function awaited(code: Code, method: Method, node: Syntax, scope: Scope): Code {
  const { waiting } = scope.program.findings;
  const { member, lambda } = scope.setting;
  scope.note(method);
  if (!waiting.isAwaited(method)) return code;

  const callee = `${method.owner.simpleName}.${method.name}`;
  const obstacle = lambda ? 'a lambda' : waiting.obstacleAt(member);
  // Our own methods give a promise only if they meet one, and then say so if nothing waits for it.
  if (method.rule && !waiting.isCertain(method) && (lambda || !waiting.isAsyncAt(member))) return code;
  if (obstacle) {
    scope.program.warn(fault('async-impossible', node.location, callee, obstacle));
    refuse(`${obstacle} cannot wait for ${callee}`);
  }
  const lock = lockAround(node, member);
  if (lock) scope.uses.warn(fault('async-synchronized', lock.location, member.get('name').text));
  return { ...code, text: `await (${code.text})`, statement: `await (${code.statement ?? code.text})` };
}

/** The method as it is called here, where that depends on whether the caller can wait. */
export function formFor(method: Method, { program, setting }: Scope): Method {
  const { waiting } = program.findings;
  const waits =
    isPageLookUp(method) && waiting.isAwaited(method) && !setting.lambda && waiting.isAsyncAt(setting.member);
  return waits ? { ...method, rule: { ...method.rule, template: '$0.loadPage($1)', statement: undefined } } : method;
}

function lockAround(node: Syntax | undefined, member: Syntax): Syntax | undefined {
  if (!node || node === member) return hasModifier(member, 'synchronized') ? member : undefined;
  return node.kind === 'synchronized_statement' ? node : lockAround(node.parent, member);
}
