import { refuse } from '../errors.js';
import { INT, isPrimitive, primitiveOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, operand } from './code.js';
import { convert } from './conversions.js';
import { expression, valueAs } from './expressions.js';
import { binary } from './operators.js';
import type { Scope } from './scope.js';

const EFFECTS = ['method_invocation', 'assignment_expression', 'update_expression', 'object_creation_expression'];

export function assignment(node: Syntax, scope: Scope): Code {
  const [operator, target] = [node.tokens[0]!.slice(0, -1), node.get('left')];
  const place = placeOf(target, scope);
  if (operator === '')
    return { text: `${place.text} = ${valueAs(node.get('right'), place.type, scope)}`, type: place.type };
  return compound(target, place, operator, expression(node.get('right'), scope), scope);
}

/** `++` and `--`. */
export function update(node: Syntax, scope: Scope): Code {
  const [operator, place] = [node.tokens[0]!, placeOf(node.first, scope)];
  const prefix = node.first.start > node.start;
  if (['int', 'long', 'double'].includes(primitiveOf(place.type) ?? '')) {
    return { text: prefix ? operator + place.text : place.text + operator, type: place.type };
  }
  const one = { text: '1', type: INT };
  const changed = compound(node.first, place, operator[0]!, one, scope);
  if (prefix) return changed;
  const before = binary(operator === '++' ? '-' : '+', changed, one, scope);
  return { text: convert(before, place.type, scope), type: place.type, statement: changed.text };
}

/** Whether working it out twice could be noticed. */
export function hasEffects(node: Syntax): boolean {
  return node.descendants().some(({ kind }) => EFFECTS.includes(kind));
}

/** A field whose type is a variable is read through a cast, but assigned without it. */
function placeOf(node: Syntax, scope: Scope): Code {
  const { text, statement, type } = expression(node, scope);
  return { text: statement ?? text, type };
}

/** `a += b` is `a = (type of a) (a + b)`, with `a` worked out only once. */
function compound(target: Syntax, place: Code, operator: string, value: Code, scope: Scope): Code {
  const text = convert(binary(operator, place, value, scope), place.type, scope);
  const start = `${operand(place.text)} ${operator} `;
  const isPlain = text.startsWith(start) && (isPrimitive(place.type) || operator === '+');
  if (isPlain) return { text: `${place.text} ${operator}= ${text.slice(start.length)}`, type: place.type };
  if (hasEffects(target)) {
    refuse(`the left side of ${operator}= would be worked out twice`);
  }
  return { text: `${place.text} = ${text}`, type: place.type };
}
