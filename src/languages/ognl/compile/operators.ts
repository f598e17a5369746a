import {
  isStringType,
  javaString,
  type NumberKind,
  numberKindOf,
  primitiveOf,
  STRING,
  widen,
} from '../../../java/index.js';
import {
  add,
  bitResultKind,
  calculate,
  combineBits,
  isShift,
  kindOf,
  negate,
  resultKind,
} from '../runtime/arithmetic.js';
import { areEqual, areIdentical, compare, isAmong } from '../runtime/comparison.js';
import {
  type ArithmeticOperator,
  type BitOperator,
  childrenOf,
  type Expression,
  type ExpressionOf,
  type OrderOperator,
} from '../syntax/ast.js';
import { literal } from '../../../support/flow/index.js';
import { NO_TYPE, type Operand, type Scope, withTypes } from './scope.js';

export function emitUnary({ operator, operand: node }: ExpressionOf<'unary'>, scope: Scope): Operand {
  const { code } = scope;
  const operand = scope.operand(node);
  if (operator === '+') return operand;
  if (operator === '!') return scope.flag(`!${scope.truth(operand)}`);
  if (operator === '~') return emitBits('^', operand, { ...scope.typed('(-1)', 'int'), certain: 'number' }, scope);
  if (node.kind === 'literal' && typeof node.value === 'number' && node.value !== 0) {
    return { ...operand, code: `(-${operand.code})` };
  }
  const result = code.temporary(code.call(negate, ...withTypes(operand)));
  return scope.typed(result, knownKind(operand), code.call(kindOf, ...withTypes(operand)));
}

export function emitBinary(node: ExpressionOf<'binary'>, scope: Scope): Operand {
  const { operator } = node;
  const left = scope.operand(node.left);
  if (operator === '&&' || operator === '||') {
    const [keepLeft, takeRight] = [(): Operand => left, (): Operand => scope.emit(node.right)];
    return operator === '&&'
      ? emitChoice(left, takeRight, keepLeft, scope)
      : emitChoice(left, keepLeft, takeRight, scope);
  }
  if (operator === '??') {
    return emitChoice(
      scope.flag(`${left.code} != null`),
      () => left,
      () => scope.emit(node.right),
      scope,
    );
  }
  const right = scope.operand(node.right);
  switch (operator) {
    case '===':
    case '!==':
      return scope.flag(`${operator === '===' ? '' : '!'}${scope.code.call(areIdentical, left.code, right.code)}`);
    case '==':
      return scope.flag(equality(left, right, scope));
    case '!=':
      return scope.flag(`!(${equality(left, right, scope)})`);
    case 'in':
    case 'not in':
      return scope.flag(`${operator === 'in' ? '' : '!'}${scope.code.call(isAmong, ...withTypes(left, right))}`);
    case '<':
    case '<=':
    case '>':
    case '>=':
      return scope.flag(order(operator, left, right, scope));
    case '+':
    case '-':
    case '*':
    case '%':
      return emitArithmetic(operator, left, right, scope);
    case '/': {
      const isExact = scope.modern && isWithoutJavaType(node);
      return emitArithmetic(operator, isExact ? scope.typed(left.code, undefined) : left, right, scope);
    }
    default:
      return emitBits(operator, left, right, scope);
  }
}

/** Whether all that makes a number whole is literals, `length` and `size`, which in JavaScript divide exactly. */
function isWithoutJavaType(node: Expression): boolean {
  if (node.kind === 'property') return node.name === 'length' || node.name === 'size';
  if (node.kind === 'subexpression') return isWithoutJavaType(node.body);
  if (node.kind === 'conditional') return [node.whenTrue, node.whenFalse].every(isWithoutJavaType);
  return ['literal', 'unary', 'binary'].includes(node.kind) && childrenOf(node).every(isWithoutJavaType);
}

export function emitConditional(node: ExpressionOf<'conditional'>, scope: Scope): Operand {
  const branch = (chosen: Expression) => (): Operand => scope.emit(chosen);
  return emitChoice(scope.operand(node.test), branch(node.whenTrue), branch(node.whenFalse), scope);
}

export function emitChoice(test: Operand, whenTrue: () => Operand, whenFalse: () => Operand, scope: Scope): Operand {
  const { code } = scope;
  const [truth, result] = [code.temporary(scope.truth(test)), code.temporary()];
  const branch = (head: string, emit: () => Operand): Operand =>
    code.block(head, () => {
      const operand = emit();
      code.line(`${result} = ${operand.code};`);
      return operand;
    });
  const one = branch(`if (${truth})`, whenTrue);
  const other = branch('else', whenFalse);
  const typeCode = one.typeCode === other.typeCode ? one.typeCode : `(${truth} ? ${one.typeCode} : ${other.typeCode})`;
  const operand = scope.typed(result, one.type === other.type ? one.type : undefined, typeCode);
  return one.certain && one.certain === other.certain ? { ...operand, certain: one.certain } : operand;
}

function equality(left: Operand, right: Operand, scope: Scope): string {
  if (left.code === 'null' || right.code === 'null') return `${left.code} == ${right.code}`;
  const slowly = scope.code.call(areEqual, ...withTypes(left, right));
  const bothAre = (type: string): string => `(${allAre(type, left, right)})`;
  const certain = left.certain ?? right.certain;
  const comparable =
    certain && certain !== 'object' ? bothAre(certain) : `${bothAre('number')} || ${bothAre('string')}`;
  return `${comparable} ? ${left.code} === ${right.code} : ${slowly}`;
}

function order(operator: OrderOperator, left: Operand, right: Operand, scope: Scope): string {
  const slowly = `${scope.code.call(compare, ...withTypes(left, right))} ${operator} 0`;
  return `${allAre('number', left, right)} ? ${left.code} ${operator} ${right.code} : ${slowly}`;
}

function emitArithmetic(operator: ArithmeticOperator, left: Operand, right: Operand, scope: Scope): Operand {
  const { code } = scope;
  if (operator === '+' && (left.certain === 'string' || right.certain === 'string')) {
    const joined = code.temporary(`${asText(left, scope)} + ${asText(right, scope)}`);
    return { ...scope.typed(joined, STRING), certain: 'string' };
  }
  const operands = withTypes(left, right);
  const kind = arithmeticKind(operator, left, right);
  const slowly = operator === '+' ? code.call(add, ...operands) : code.call(calculate, literal(operator), ...operands);
  const result = code.temporary();
  const [numbers, plainly] = [allAre('number', left, right), `${left.code} ${operator} ${right.code}`];
  if (kind === 'double') {
    code.line(`${result} = ${numbers} ? ${plainly} : ${slowly};`);
  } else if (kind === 'int' && operator === '/') {
    code.line(`${result} = ${numbers} && ${right.code} !== 0 ? (${plainly}) | 0 : ${slowly};`);
  } else {
    // A result that is an int is the same in every kind of arithmetic. Any other needs the operands' types.
    code.line(`if (!(${numbers} && (${result} = ${plainly}) === (${result} | 0))) ${result} = ${slowly};`);
  }
  const joins = operator === '+' && (isStringType(left.type) || isStringType(right.type));
  return scope.typed(result, joins ? STRING : kind, code.call(resultKind, ...operands));
}

function emitBits(operator: BitOperator, left: Operand, right: Operand, scope: Scope): Operand {
  const { code } = scope;
  const args = [literal(operator), ...withTypes(left, right)];
  const kinds = (isShift(operator) ? [left] : [left, right]).map(knownKind);
  const whole = kinds.every((kind) => kind === 'int' || kind === 'long');
  const type = whole ? (kinds as NumberKind[]).reduce(widen) : undefined;
  const slowly = code.call(combineBits, ...args);
  const plainly = `${allAre('number', left, right)} ? (${left.code} ${operator} ${right.code}) | 0 : ${slowly}`;
  return scope.typed(code.temporary(type === 'int' ? plainly : slowly), type, code.call(bitResultKind, ...args));
}

function arithmeticKind(operator: ArithmeticOperator, left: Operand, right: Operand): NumberKind | undefined {
  if (operator === '+' && [left, right].some(({ type }) => primitiveOf(type) === 'char')) return undefined;
  const [one, other] = [knownKind(left), knownKind(right)];
  if (one && other) return widen(one, other);
  return operator !== '+' && (one ?? other) === 'double' ? 'double' : undefined;
}

function knownKind({ type }: Operand): NumberKind | undefined {
  return numberKindOf(type);
}

function asText({ code: value, certain, typeCode }: Operand, scope: Scope): string {
  if (certain === 'string') return value;
  return scope.code.call(javaString, ...(typeCode === NO_TYPE ? [value] : [value, typeCode]));
}

function allAre(type: string, ...operands: Operand[]): string {
  const tests = operands.filter(({ certain }) => certain !== type).map(({ code }) => `typeof ${code} === '${type}'`);
  return tests.join(' && ') || 'true';
}
