import type { Syntax } from '../source/syntax.js';
import type { Scope } from './scope.js';

const EXITS = /^(return|throw|break|continue)_statement$/;

/**
 * After `x == null` or `x == 1`, TypeScript takes `x` to stay so, even across a call that changes it, and rejects code
 * that uses it otherwise. This tells whether an `if` is followed by such code.
 */
export function misleadsTypeScript(statement: Syntax, scope: Scope): boolean {
  const consequence = statement.get('consequence');
  const last = consequence.kind === 'block' ? consequence.children.at(-1) : consequence;
  const after = EXITS.test(last?.kind ?? '')
    ? scope.setting.member.descendants().filter(({ start }) => start >= statement.end)
    : [];
  const branches = {
    '==': consequence.descendants(),
    '!=': [...(statement.find('alternative')?.descendants() ?? []), ...after],
  };

  return statement
    .get('condition')
    .descendants()
    .some((test) => {
      const operator = test.kind === 'binary_expression' ? test.tokens[0] : undefined;
      if (operator !== '==' && operator !== '!=') return false;
      const [constant, subject] = isLiteral(test.first) ? test.children : test.children.toReversed();
      if (!isLiteral(constant!)) return false;
      const isSubject = (node: Syntax | undefined): boolean => node !== undefined && bare(node) === bare(subject!);
      const contradicts = (node: Syntax): boolean =>
        constant!.kind === 'null_literal'
          ? isSubject(
              node.find('object') ??
                node.find('array') ??
                (node.kind === 'enhanced_for_statement' ? node.get('value') : undefined),
            )
          : (/^[=!]=$/.test(node.tokens[0] ?? '') && node.children.some(isSubject)) ||
            (node.kind === 'switch_expression' && isSubject(node.first.first));
      const first = branches[operator].find(
        (node) => contradicts(node) || (node.kind === 'assignment_expression' && isSubject(node.first)),
      );
      return first !== undefined && first.kind !== 'assignment_expression';
    });
}

function isLiteral({ kind }: Syntax): boolean {
  return kind.endsWith('_literal');
}

function bare({ text }: Syntax): string {
  return text.replace(/^this\./, '');
}
