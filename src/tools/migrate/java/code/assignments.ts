import { refuse } from '../errors.js';
import { INT, isPrimitive, isWhole, primitiveOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { accessOf } from './arrays.js';
import { type Code, operand } from './code.js';
import { convert } from './conversions.js';
import { expression, valueAs } from './expressions.js';
import { binary } from './operators.js';
import type { Scope } from './scope.js';
import { freshName, hasEffects } from './variables.js';

/** What can be assigned. A field whose type is a variable is read through a cast, which its `target` lacks. */
interface Place extends Code {
  readonly target: string;
}

const ONE: Code = { text: '1', type: INT, constant: 1 };

export function assignment(node: Syntax, scope: Scope): Code {
  const [operator, target] = [node.tokens[0]!.slice(0, -1), node.get('left').bare];
  if (operator !== '') return compound(target, operator, expression(node.get('right'), scope), scope);
  if (target.kind === 'array_access') {
    const { array, index, type, isSafe } = accessOf(target, scope);
    const value = valueAs(node.get('right'), type, scope);
    const text = isSafe
      ? `${operand(array)}[${index}] = ${value}`
      : `${scope.helper('setElement')}(${array}, ${index}, ${value})`;
    return { text, type };
  }
  const place = placeOf(target, scope)!;
  return { text: `${place.target} = ${valueAs(node.get('right'), place.type, scope)}`, type: place.type };
}

/** `++` and `--`. */
export function update(node: Syntax, scope: Scope): Code {
  const [operator, target] = [node.tokens[0]!, node.first.bare];
  const [place, isPrefix] = [placeOf(target, scope), node.first.start > node.start];
  if (place && ['int', 'long', 'double'].includes(place.type.kind))
    return { text: isPrefix ? operator + place.text : place.text + operator, type: place.type };
  const changed = compound(target, operator[0]!, ONE, scope);
  if (isPrefix) return changed;
  // A sum of fractions cannot be undone exactly, so the value is read before it is changed.
  const isUndone = hasEffects(target) || isWhole(primitiveOf(changed.type));
  const before = isUndone
    ? convert(binary(operator === '++' ? '-' : '+', { ...changed, present: true }, ONE, scope), changed.type, scope)
    : `[${place!.text}, ${changed.text}][0]`;
  return { text: before, type: changed.type, statement: changed.text };
}

/** What may stand on the left of `=`. An element has none if its array can be worked out only once. */
function placeOf(target: Syntax, scope: Scope): Place | undefined {
  if (target.kind !== 'array_access') {
    const { text, statement, type, present } = expression(target, scope);
    return { text, target: statement ?? text, type, present };
  }
  if (hasEffects(target.get('array'))) return undefined;
  const { array, index, type, isSafe } = accessOf(target, scope);
  const text = `${operand(array)}[${isSafe ? index : `${scope.helper('index')}(${array}, ${index})`}]`;
  return { text, target: text, type };
}

/** `a += b` is `a = (type of a) (a + b)`, with `a` worked out only once. */
function compound(target: Syntax, operator: string, value: Code, scope: Scope): Code {
  const place = placeOf(target, scope);
  if (!place) return throughParameters(target, operator, value, scope);
  const { type } = place;
  const text = convert(binary(operator, place, value, scope), type, scope);
  const start = `${operand(place.text)} ${operator} `;
  const isPlain = text.startsWith(start) && (isPrimitive(type) || operator === '+') && place.target === place.text;
  if (isPlain) return { text: `${place.text} ${operator}= ${text.slice(start.length)}`, type };
  if (hasEffects(target)) return throughParameters(target, operator, value, scope);
  if (target.kind !== 'array_access') return { text: `${place.target} = ${text}`, type };
  const { array, index } = accessOf(target, scope);
  // Reading the element checks the index.
  const changed = convert(binary(operator, expression(target, scope), value, scope), type, scope);
  return { text: `${operand(array)}[${index}] = ${changed}`, type };
}

/** The object, or the array and the index, become the parameters of a function that is called at once. */
function throughParameters(target: Syntax, operator: string, value: Code, outside: Scope): Code {
  if (value.text.includes('await ')) refuse(`the left side of ${operator}= would be worked out twice`);
  const scope = outside.nested();
  const parts = target.children.filter(({ role }) => role !== 'field');
  const given = parts.map((part) => expression(part, outside));
  const names = parts.map((part) =>
    part.implied('identifier', part.role, freshName(part.role!, target.parent!, scope)),
  );
  const parameters = given.map(
    ({ type }, index) => `${scope.declare(names[index]!.text, type)}: ${scope.typeText(type)}`,
  );
  const { text, type } = compound(
    target.with({ children: [...names, ...target.all('field')] }),
    operator,
    value,
    scope,
  );
  return { text: `((${parameters.join(', ')}) => (${text}))(${given.map((one) => one.text).join(', ')})`, type };
}
