import {
  BOOLEAN,
  classOf,
  isPrimitive,
  isSubtype,
  type JavaType,
  OBJECT,
  primitiveOf,
  promoted,
  typeOf,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, operand } from './code.js';
import { convert, fits } from './conversions.js';
import { expression, valueAs } from './expressions.js';
import { fractionsOf } from './printing.js';
import type { Scope } from './scope.js';

/** `condition ? a : b`. */
export function conditional(node: Syntax, scope: Scope, expected: JavaType | undefined): Code {
  const condition = operand(valueAs(node.get('condition'), BOOLEAN, scope));
  const [yes, no] = [
    expression(node.get('consequence'), scope, expected),
    expression(node.get('alternative'), scope, expected),
  ];
  const type = numericType(yes, no) ?? sharedType(yes, no, expected, scope);
  const branches = [yes, no].map((branch) => operand(convert(branch, type, scope)));
  const numbers = [yes, no].filter((branch) => primitiveOf(branch.type) || fractionsOf(branch, scope));
  return {
    text: `${condition} ? ${branches.join(' : ')}`,
    type,
    wide: yes.wide || no.wide,
    present: [yes, no].every((branch) => branch.present || isPrimitive(branch.type)),
    holds: numbers.length === 1 ? (numbers[0]!.holds ?? numbers[0]!.type) : undefined,
  };
}

function numericType(yes: Code, no: Code): JavaType | undefined {
  const [a, b] = [primitiveOf(yes.type), primitiveOf(no.type)];
  if (!a || !b) return undefined;
  if (a === b) return isPrimitive(yes.type) ? yes.type : no.type;
  if (a === 'boolean' || b === 'boolean') return undefined;
  if ([a, b].every((kind) => kind === 'byte' || kind === 'short')) return { kind: 'short' };
  // An int constant takes the narrower type of the other branch, if it fits.
  const narrow = [a, b].find((kind, index) => {
    const { constant, type } = [no, yes][index]!;
    return promoted(kind) === 'int' && type.kind === 'int' && constant !== undefined && fits(constant, kind);
  });
  return { kind: narrow ?? promoted(a, b) };
}

function sharedType(yes: Code, no: Code, expected: JavaType | undefined, scope: Scope): JavaType {
  const [first, second] = [scope.classes.boxed(yes.type), scope.classes.boxed(no.type)];
  if (isSubtype(second, first) && !(yes.toward && second.kind !== 'null')) return first;
  if (isSubtype(first, second)) return second;
  if (expected && [first, second].every((type) => isSubtype(type, expected))) return expected;
  const shared = classOf(first)?.lineage.find((type) => type.name !== OBJECT && classOf(second)?.inherits(type.name));
  return shared ? typeOf(shared) : scope.classes.type(OBJECT);
}
