import { refuse } from '../errors.js';
import { arrayOf, INT, type JavaType } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { blankOf, type Code, operand } from './code.js';
import { convert } from './conversions.js';
import { expression, valueAs } from './expressions.js';
import type { Scope } from './scope.js';
import { assignmentsTo, declaratorOf, hasEffects, spellingOf, valuesOf } from './variables.js';

/** The parts of `array[index]`. */
export interface Access {
  readonly array: string;
  readonly index: string;
  readonly type: JavaType;
  /** Whether the index is plainly within the array, so that it needs no check. */
  readonly isSafe: boolean;
}

export function arrayCreation(node: Syntax, scope: Scope): Code {
  const sizes = node.ofKind('dimensions_expr').map((size) => valueAs(size.children.at(-1)!, INT, scope));
  const element = arrayOf(scope.resolve(node.get('type')), node.dimensions);
  const type = arrayOf(element, sizes.length);
  const initializer = node.find('value');
  if (initializer) {
    const { text, items } = arrayLiteral(initializer, type, scope);
    const isEvident =
      /^(string|number|boolean)\[\]$/.test(scope.typeText(type)) && items!.some(({ type }) => type.kind !== 'null');
    return { text: isEvident ? text : `${text} as ${scope.typeText(type)}`, type, items };
  }
  if (sizes.length > 1)
    return {
      text: `${scope.helper('newGrid')}([${sizes.join(', ')}], ${blankOf(element)}) as ${scope.typeText(type)}`,
      type,
    };
  return { text: `${scope.helper('newArray')}<${scope.typeText(element)}>(${sizes[0]}, ${blankOf(element)})`, type };
}

/** `{ a, b }`. */
export function arrayLiteral(node: Syntax, type: JavaType | undefined, scope: Scope): Code {
  if (type?.kind !== 'array') refuse('it gives braces to what is no array');
  const items = node.children.map((item) => expression(item, scope, type.element));
  return { text: `[${items.map((item) => convert(item, type.element, scope)).join(', ')}]`, type, items };
}

/** Reads `array[index]`. */
export function element(node: Syntax, scope: Scope): Code {
  const { array, index, type, isSafe } = accessOf(node, scope);
  return { text: isSafe ? `${operand(array)}[${index}]` : `${scope.helper('element')}(${array}, ${index})`, type };
}

export function accessOf(node: Syntax, scope: Scope): Access {
  const array = expression(node.get('array'), scope);
  if (array.type.kind !== 'array') refuse('it indexes a value of an unknown type');
  return {
    array: array.text,
    index: valueAs(node.get('index'), INT, scope),
    type: array.type.element,
    isSafe: isCounted(node) || isWithinInitialLength(node, scope),
  };
}

/** As in `for (int i = 0; i < array.length; i++)`, where the body changes neither. */
function isCounted(access: Syntax): boolean {
  const [array, index] = [spellingOf(access.get('array')), spellingOf(access.get('index'))];
  const partOf = (loop: Syntax, role: string): string => loop.all(role).map(spellingOf).join().replace(/;$/, '');
  const loop = access.ancestors.find(
    (one) => one.kind === 'for_statement' && partOf(one, 'condition') === `${index}<${array}.length`,
  );
  if (!loop || hasEffects(access) || access.start < loop.get('body').start) return false;
  const counts =
    partOf(loop, 'init').replace(/=\d+$/, '') === `int${index}` &&
    [`${index}++`, `++${index}`].includes(partOf(loop, 'update'));
  const names = [
    array,
    ...access
      .descendants()
      .filter(({ kind }) => kind === 'identifier')
      .map(({ text }) => text),
  ];
  return counts && names.every((name) => assignmentsTo(name, loop.get('body')).length === 0);
}

/** As in `pair[1]`, where the variable only ever holds arrays that are made that long. */
function isWithinInitialLength(access: Syntax, scope: Scope): boolean {
  const index = access.get('index');
  const declarator = index.kind === 'decimal_integer_literal' ? declaratorOf(access.get('array'), scope) : undefined;
  if (declarator?.parent?.kind !== 'local_variable_declaration') return false;
  const lengthOf = (value: Syntax): number => {
    if (value.kind === 'array_initializer') return value.children.length;
    if (value.kind !== 'array_creation_expression') return 0;
    return value.find('value')?.children.length ?? Number(value.ofKind('dimensions_expr')[0]!.first.text);
  };
  return valuesOf(declarator).every((value) => Number(index.text) < lengthOf(value));
}
