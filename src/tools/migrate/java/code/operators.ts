import { refuse } from '../errors.js';
import {
  BOOLEAN,
  INT,
  isClass,
  isPrimitive,
  isWhole,
  type Primitive,
  primitiveOf,
  promoted,
  STRING,
} from '../model/types.js';
import { type Code, operand } from './code.js';
import { asPrimitive, fits, isAssignable, isUntyped, spelling } from './conversions.js';
import { concatenation } from './printing.js';
import type { Scope } from './scope.js';

/** JavaScript's own bit operators have 32 bits. */
const LONG_OPERATORS: Readonly<Record<string, string>> = {
  '&': 'andLong',
  '|': 'orLong',
  '^': 'xorLong',
  '<<': 'shiftLeftLong',
  '>>': 'shiftRightLong',
  '>>>': 'unsignedShiftLong',
};

const FOLDS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
};

const NEAR_INT_LIMIT = 2 ** 30;
const NEAR_LONG_LIMIT = 2 ** 52;

export function binary(operator: string, left: Code, right: Code, scope: Scope): Code {
  if (operator === '+' && (isClass(left.type, STRING) || isClass(right.type, STRING)))
    return concatenation(left, right, scope);
  if (operator === '==' || operator === '!=') return { text: equality(operator, left, right, scope), type: BOOLEAN };
  const [a, b] = [primitiveIn(left), primitiveIn(right)];
  if (a === 'boolean') return { text: logical(operator, left, right, scope), type: BOOLEAN };
  if (/^[<>]=?$/.test(operator)) return { text: compared(left, right, scope).join(` ${operator} `), type: BOOLEAN };

  const isShift = /^(<<|>>)/.test(operator);
  const kind = isShift ? promoted(a) : promoted(a, b);
  const [x, y] = [numeric(left, kind, scope), numeric(right, isShift ? promoted(b) : kind, scope)];
  const [plain, type] = [`${x} ${operator} ${y}`, { kind }];
  const helped = (helper: string): Code => ({ text: `${scope.helper(helper)}(${x}, ${y})`, type });
  if (!isWhole(kind)) return { text: kind === 'float' ? `Math.fround(${plain})` : plain, type };

  const constant = FOLDS[operator]?.(left.constant ?? NaN, right.constant ?? NaN) ?? NaN;
  if (Number.isInteger(constant) && !Object.is(constant, -0) && fits(constant, kind))
    return { text: plain, type, constant, wide: Math.abs(constant) >= NEAR_INT_LIMIT };
  switch (operator) {
    case '/':
      return helped('divide');
    case '%':
      return helped('remainder');
    case '*':
      return kind === 'int' ? { text: `Math.imul(${x}, ${y})`, type, wide: true } : helped('multiplyLong');
    case '+':
    case '-': {
      if (kind === 'long' && operator === '+' && mayOutgrow(left, right)) return helped('addLong');
      const wide =
        kind === 'int' && (left.wide || right.wide || scope.setting.member.find('name')?.text === 'hashCode');
      return { text: wide ? `(${plain}) | 0` : plain, type, wide };
    }
    default:
      if (kind === 'long') return helped(LONG_OPERATORS[operator]!);
      return { text: operator === '>>>' ? `(${plain}) | 0` : plain, type, wide: !staysSmall(operator, left, right) };
  }
}

export function unary(operator: string, value: Code, scope: Scope): Code {
  if (operator === '!') return { text: `!${numeric(value, 'boolean', scope)}`, type: BOOLEAN };
  const kind = promoted(primitiveIn(value));
  const [text, type, { wide, constant }] = [numeric(value, kind, scope), { kind }, value];
  if (operator === '+') return { text, type, wide, constant };
  if (operator === '~') return { text: kind === 'long' ? `-1 - ${text}` : `~${text}`, type, wide };
  if (!isWhole(kind)) return { text: `-${text}`, type };
  if (constant && fits(-constant, kind)) return { text: `-${text}`, type, wide, constant: -constant };
  // A whole number has no negative zero.
  return binary('-', { text: '0', type: INT }, value, scope);
}

function primitiveIn({ type }: Code): Primitive {
  return primitiveOf(type) ?? refuse('it computes with a value of an unknown type');
}

function numeric(code: Code, kind: Primitive, scope: Scope): string {
  return operand(asPrimitive(code, kind, scope));
}

/** Whether a sum of longs needs a check: both sides are variable longs, or one is a constant near 2^53. */
function mayOutgrow(...operands: Code[]): boolean {
  const isHuge = ({ constant = 0 }: Code): boolean => Math.abs(constant) >= NEAR_LONG_LIMIT;
  return (
    operands.some(isHuge) ||
    operands.every(({ type, constant }) => primitiveOf(type) === 'long' && constant === undefined)
  );
}

/** Whether a mask or a shift keeps the result far from the limits of an int. */
function staysSmall(operator: string, left: Code, right: Code): boolean {
  const isMask = ({ constant = -1 }: Code): boolean => constant >= 0 && constant < NEAR_INT_LIMIT;
  if (operator === '&') return isMask(left) || isMask(right);
  return operator.startsWith('>>') && (right.constant ?? 0) % 32 >= 2;
}

/** Characters are strings of one code unit, which compare as their codes do. */
function compared(left: Code, right: Code, scope: Scope): string[] {
  const [a, b] = [primitiveIn(left), primitiveIn(right)];
  return [left, right].map((side) => numeric(side, a === b ? a : promoted(a, b), scope));
}

function equality(operator: string, left: Code, right: Code, scope: Scope): string {
  const other = [right, left][[left, right].findIndex(({ type }) => type.kind === 'null')];
  // The loose comparison with null also finds a property that was never assigned.
  if (other) return `${operand(other.text)} ${operator} null`;
  const [a, b] = [primitiveOf(left.type), primitiveOf(right.type)];
  const byValue = a && b && (isPrimitive(left.type) || isPrimitive(right.type));
  if (byValue && right.type.kind === 'boolean' && /^(true|false)$/.test(right.text)) {
    const isSame = (right.text === 'true') === (operator === '==');
    return isSame ? asPrimitive(left, 'boolean', scope) : unary('!', left, scope).text;
  }
  const [first, second] = byValue ? compared(left, right, scope) : [operand(left.text), operand(right.text)];
  // TypeScript rejects a comparison of types that it takes to be apart, or of booleans whose values it believes it knows.
  const widening = a === 'boolean' ? 'boolean' : byValue || areRelated(left, right, scope) ? undefined : 'unknown';
  const sides = [widening ? `(${first} as ${widening})` : first, second];
  return sides.map((side) => (side === 'NaN' ? 'Number.NaN' : side)).join(` ${operator}= `);
}

function areRelated({ type: left }: Code, { type: right }: Code, scope: Scope): boolean {
  if (isUntyped(left, scope) || spelling(left, scope) === spelling(right, scope)) return true;
  return isAssignable(left, right, scope) || isAssignable(right, left, scope);
}

function logical(operator: string, left: Code, right: Code, scope: Scope): string {
  const [x, y] = [numeric(left, 'boolean', scope), numeric(right, 'boolean', scope)];
  if (operator === '^') return `(${x} as boolean) !== ${y}`;
  if (operator.length === 1) return `${scope.helper(operator === '&' ? 'both' : 'either')}(${x}, ${y})`;
  return `${x} ${operator} ${y}`;
}
