import { refuse } from '../errors.js';
import {
  BOOLEAN,
  isClass,
  isPrimitive,
  isWhole,
  type Primitive,
  primitiveOf,
  promoted,
  STRING,
} from '../model/types.js';
import { type Code, operand } from './code.js';
import { asText, convertPrimitive, isUntyped, joinsNatively, spelling } from './conversions.js';
import type { Scope } from './scope.js';

const STRING_LITERAL = /^'(?:[^'\\]|\\.)*'$/;

export function binary(operator: string, left: Code, right: Code, scope: Scope): Code {
  if (operator === '+' && (isClass(left.type, STRING) || isClass(right.type, STRING)))
    return concatenation(left, right, scope);
  if (operator === '==' || operator === '!=') return { text: equality(operator, left, right, scope), type: BOOLEAN };
  const [a, b] = [primitiveIn(left), primitiveIn(right)];
  if (a === 'boolean') return { text: logical(operator, left, right, scope), type: BOOLEAN };
  if (/^[<>]=?$/.test(operator)) return { text: compared(left, right, scope).join(` ${operator} `), type: BOOLEAN };

  const kind = /^(<<|>>)/.test(operator) ? promoted(a) : promoted(a, b);
  const [x, y] = [numeric(left, kind, scope), numeric(right, promoted(kind, b), scope)];
  const plain = `${x} ${operator} ${y}`;
  const type = { kind };
  if (!isWhole(kind)) return { text: kind === 'float' ? `Math.fround(${plain})` : plain, type };
  switch (operator) {
    case '/':
      return { text: `${scope.helper('divide')}(${x}, ${y})`, type };
    case '%':
      return { text: `${scope.helper('remainder')}(${x}, ${y})`, type };
    case '*':
      return {
        text: kind === 'int' ? `Math.imul(${x}, ${y})` : `${scope.helper('multiplyLong')}(${x}, ${y})`,
        type,
        wide: true,
      };
    case '+':
    case '-': {
      const wide =
        kind === 'int' && (left.wide || right.wide || scope.setting.member.find('name')?.text === 'hashCode');
      return { text: wide ? `(${plain}) | 0` : plain, type, wide };
    }
    default:
      if (kind === 'long') refuse(`${operator} on a long needs all of its 64 bits`);
      return { text: operator === '>>>' ? `(${plain}) | 0` : plain, type, wide: true };
  }
}

export function unary(operator: string, value: Code, scope: Scope): Code {
  if (operator === '!') return { text: `!${operand(value.text)}`, type: BOOLEAN };
  const kind = promoted(primitiveIn(value));
  if (operator === '~' && kind === 'long') refuse('~ on a long needs all of its 64 bits');
  const text = numeric(value, kind, scope);
  // A whole number has no negative zero.
  const sign = operator === '-' && isWhole(kind) && !/^[1-9]\d*$/.test(value.text) ? '0 - ' : operator.replace('+', '');
  return { text: sign + text, type: { kind }, wide: value.wide };
}

function primitiveIn({ type }: Code): Primitive {
  return primitiveOf(type) ?? refuse('it computes with a value of an unknown type');
}

function numeric(code: Code, kind: Primitive, scope: Scope): string {
  return operand(convertPrimitive(code.text, primitiveIn(code), kind, scope));
}

/** Characters are strings of one code unit, which compare as their codes do. */
function compared(left: Code, right: Code, scope: Scope): string[] {
  const [a, b] = [primitiveIn(left), primitiveIn(right)];
  return [left, right].map((side) => numeric(side, a === b ? a : promoted(a, b), scope));
}

function concatenation(left: Code, right: Code, scope: Scope): Code {
  const part = (side: Code): string => (joinsNatively(side.type) ? side.text : asText(side, scope));
  // Two nulls, or a null and a number, would be added up.
  const certain = [left, right].some(
    ({ text, type, joined }) => joined || STRING_LITERAL.test(text) || type.kind === 'char' || !joinsNatively(type),
  );
  const first = left.joined ? left.text : certain ? operand(part(left)) : asText(left, scope);
  return { text: `${first} + ${operand(part(right))}`, type: scope.classes.type(STRING), joined: true };
}

function equality(operator: string, left: Code, right: Code, scope: Scope): string {
  if (/^(true|false)$/.test(right.text))
    return (right.text === 'true') === (operator === '==') ? left.text : `!${operand(left.text)}`;
  const [a, b] = [primitiveOf(left.type), primitiveOf(right.type)];
  const byValue = a && b && (isPrimitive(left.type) || isPrimitive(right.type));
  const sides = byValue
    ? compared(left, right, scope)
    : [left, right].map(({ text, type }) => (type.kind === 'null' ? 'null' : operand(text)));
  const withNull = sides.includes('null');
  const related =
    byValue ||
    withNull ||
    spelling(left.type, scope) === spelling(right.type, scope) ||
    [left, right].some(({ type }) => isUntyped(type, scope));
  // TypeScript rejects a comparison whose outcome it believes it knows.
  const foreseen =
    (a === 'boolean' && !withNull) || sides.every((side) => /^\(?['\d]/.test(side) && !/[ +]/.test(side));
  const widened = sides.map((side, index) =>
    side !== 'null' && (index === 0 || withNull) && (foreseen || !related) ? `(${side} as unknown)` : side,
  );
  // The loose comparison with null also finds a property that was never assigned.
  return widened.join(withNull ? ` ${operator} ` : ` ${operator}= `);
}

function logical(operator: string, left: Code, right: Code, scope: Scope): string {
  if (operator === '^') return equality('!=', left, right, scope);
  if (operator.length === 1)
    return `${scope.helper(operator === '&' ? 'both' : 'either')}(${left.text}, ${right.text})`;
  return `${operand(left.text)} ${operator} ${operand(right.text)}`;
}
