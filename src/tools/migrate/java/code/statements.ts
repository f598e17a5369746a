import { BOOLEAN } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { commentText, joinSpaced } from './comments.js';
import { notNull } from './conversions.js';
import { localClass } from './creations.js';
import { effect, expression, refuseSyntax, valueAs } from './expressions.js';
import { withoutIterators } from './iterator-loops.js';
import { declaration } from './locals.js';
import { countingLoop, iteratingLoop, loopCondition } from './loops.js';
import type { Scope } from './scope.js';
import { switchStatement } from './switch-statement.js';
import { tryStatement } from './try-statement.js';
import { declaratorOf, hasEffects } from './variables.js';

/** The statements of a block, without its braces. */
export function statementsOf(node: Syntax, scope: Scope, statements: readonly Syntax[] = node.children): string {
  const lines = joinSpaced(withoutIterators(statements), (one) => statement(one, scope));
  return [lines, ...node.closingComments.map(commentText)].filter(Boolean).join('\n');
}

export function block(node: Syntax, scope: Scope): string {
  const inner = scope.nested();
  const body = node.kind === 'block' ? node : node.implied('block', null, [node]);
  return `{\n${statementsOf(body, inner)}\n}`;
}

export function statement(node: Syntax, scope: Scope): string {
  switch (node.kind) {
    case ';':
      return '';
    case 'block':
      return block(node, scope);
    case 'expression_statement':
      return `${effect(node.first, scope)};`;
    case 'local_variable_declaration':
      return `${declaration(node, scope)};`;
    case 'if_statement':
      return `if (${valueAs(node.get('condition'), BOOLEAN, scope)}) ${block(node.get('consequence'), scope)}${otherwise(node.find('alternative'), scope)}`;
    case 'while_statement':
      return `while (${loopCondition(node, scope)}) ${block(node.get('body'), scope)}`;
    case 'do_statement':
      return `do ${block(node.get('body'), scope)} while (${loopCondition(node, scope)});`;
    case 'for_statement':
      return countingLoop(node, scope.nested());
    case 'enhanced_for_statement':
      return iteratingLoop(node, scope.nested());
    case 'switch_expression':
      return switchStatement(node, scope.nested());
    case 'labeled_statement':
      return `${labelOf(node)}: ${statement(node.children[1] ?? refuseSyntax(node), scope)}`;
    case 'break_statement':
    case 'continue_statement':
      return `${node.tokens[0]} ${labelOf(node)};`;
    case 'return_statement':
      return node.children.length === 0 ? 'return;' : `return ${valueAs(node.first, scope.setting.result, scope)};`;
    case 'throw_statement':
      return `throw ${thrown(node.first, scope)};`;
    case 'try_statement':
    case 'try_with_resources_statement':
      return tryStatement(node, scope);
    case 'synchronized_statement':
      return synchronized(node, scope);
    case 'class_declaration':
      return localClass(node, scope);
    case 'assert_statement':
      // A servlet container runs with assertions off.
      return commentText(`// ${node.text.replace(/\s+/g, ' ')}`) + '\n';
    default:
      return refuseSyntax(node);
  }
}

function labelOf(node: Syntax): string {
  const label = node.children[0];
  return label ? `${label.text}Label` : '';
}

function otherwise(node: Syntax | undefined, scope: Scope): string {
  if (!node) return '';
  return ` else ${node.kind === 'if_statement' && node.comments.length === 0 ? statement(node, scope) : block(node, scope)}`;
}

/** Throwing a variable that is null throws a NullPointerException. */
function thrown(node: Syntax, scope: Scope): string {
  const code = expression(node, scope);
  return declaratorOf(node, scope) ? notNull(code, scope) : code.text;
}

/** There is one thread, so nothing else runs while the block does, unless it awaits. */
function synchronized(node: Syntax, scope: Scope): string {
  const lock = node.first.bare;
  const isGetter = lock.kind === 'method_invocation' && lock.get('arguments').children.length === 0;
  const body = block(node.get('body'), scope);
  return hasEffects(lock) && !isGetter ? `{\n${effect(lock, scope)};${body.slice(1)}` : body;
}
