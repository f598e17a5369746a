import { classOf, isClass, primitiveOf, STRING } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { blankOf, type Code } from './code.js';
import { joinSpaced } from './comments.js';
import { notNull } from './conversions.js';
import { expression, valueAs } from './expressions.js';
import { withoutIterators } from './iterator-loops.js';
import { declare } from './locals.js';
import { readField } from './references.js';
import type { Scope } from './scope.js';
import { statement } from './statements.js';
import { mentionsOf } from './variables.js';

export function switchStatement(node: Syntax, scope: Scope): string {
  const subject = expression(node.get('condition'), scope);
  const groups = node.get('body').children;
  // A variable that one case declares is in scope in the later ones, also when that case is skipped.
  const hoisted: string[] = [];
  const isShared = (part: Syntax, group: Syntax): boolean =>
    part
      .all('declarator')
      .some((one) =>
        groups.some((later) => later.start > group.start && mentionsOf(one.get('name').text, later).length > 0),
      );

  const cases = joinSpaced(groups, (group) => {
    const sharesVariables = group.children.some((part) => isShared(part, group));
    const text = joinSpaced(sharesVariables ? group.children : withoutIterators(group.children), (part) => {
      if (part.kind === 'switch_label') return labels(part, subject, scope);
      return isShared(part, group) ? hoist(part, hoisted, scope) : statement(part, scope);
    });
    return group.kind === 'switch_rule' ? `${text}\nbreak;` : text;
  });
  const text = `switch (${notNull(subject, scope)}) {\n${cases}\n}`;
  return hoisted.length > 0 ? `{\n${hoisted.join('\n')}\n${text}\n}` : text;
}

function labels({ children }: Syntax, { type }: Code, scope: Scope): string {
  const constants = primitiveOf(type) || isClass(type, STRING) ? undefined : classOf(type);
  const valueOf = (node: Syntax): string => {
    if (!constants) return valueAs(node, type, scope);
    const field = constants.fieldNamed(node.text);
    if (field) return readField(field, undefined, scope).text;
    // The stub of a library's enum learns of the constant by this use.
    const parts = [
      node.implied('identifier', 'object', constants.name.replaceAll('$', '.')),
      node.with({ role: 'field' }),
    ];
    return expression(node.implied('field_access', null, parts), scope).text;
  };
  return children.length === 0 ? 'default:' : children.map((node) => `case ${valueOf(node)}:`).join('\n');
}

function hoist(node: Syntax, hoisted: string[], scope: Scope): string {
  const assignments = node.all('declarator').flatMap((declarator) => {
    const { name, type, value } = declare(declarator, scope);
    hoisted.push(`let ${name}: ${scope.typeText(type)} = ${blankOf(type)};`);
    return value === undefined ? [] : [`${name} = ${value};`];
  });
  return assignments.join('\n');
}
