import { refuse } from '../errors.js';
import { arrayOf, INT, type JavaType } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { blankOf, type Code } from './code.js';
import { valueAs } from './expressions.js';
import type { Scope } from './scope.js';

export function arrayCreation(node: Syntax, scope: Scope): Code {
  const sizes = node.ofKind('dimensions_expr').map((size) => valueAs(size.children.at(-1)!, INT, scope));
  const element = arrayOf(scope.resolve(node.get('type')), node.dimensions);
  const type = arrayOf(element, sizes.length);
  const initializer = node.find('value');
  if (initializer) return { text: `${arrayLiteral(initializer, type, scope)} as ${scope.typeText(type)}`, type };
  if (sizes.length > 1)
    return {
      text: `${scope.helper('newGrid')}([${sizes.join(', ')}], ${blankOf(element)}) as ${scope.typeText(type)}`,
      type,
    };
  return { text: `${scope.helper('newArray')}<${scope.typeText(element)}>(${sizes[0]}, ${blankOf(element)})`, type };
}

export function arrayLiteral(node: Syntax, type: JavaType, scope: Scope): string {
  if (type.kind !== 'array') refuse('it gives braces to what is no array');
  return `[${node.children.map((item) => valueAs(item, type.element, scope)).join(', ')}]`;
}
