import { ApiClass } from '../api/table.js';
import { isInterface } from '../model/ancestry.js';
import { SourceClass } from '../model/members.js';
import {
  classOf,
  erasure,
  isClass,
  isPrimitive,
  isSubtype,
  isWhole,
  type JavaType,
  primitiveOf,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, operand, quote } from './code.js';
import { asPrimitive, convert, fits, isAssignable, isUntyped, notNull, spelling } from './conversions.js';
import { expression } from './expressions.js';
import { instanceTest } from './instance-tests.js';
import type { Scope } from './scope.js';
import { instanceTestsOf } from './variables.js';

const NUMBER = 'java.lang.Number';

/** The constructors of JavaScript's own values, by the TypeScript types that they make. */
const BUILT_IN: readonly (readonly [type: RegExp, constructor: string])[] = [
  [/^string$/, 'String'],
  [/^number$/, 'Number'],
  [/^boolean$/, 'Boolean'],
  [/\[\]$/, 'Array'],
  [/^Map<.*>$/, 'Map'],
  [/^Set<.*>$/, 'Set'],
  [/^Date$/, 'Date'],
];

/** `(Type) value`. */
export function cast(node: Syntax, scope: Scope): Code {
  const type = scope.resolve(node.get('type'));
  const value = expression(node.get('value'), scope, type);
  if (isPrimitive(type) && primitiveOf(value.type)) {
    const isKept =
      value.constant !== undefined && /^(byte|short|int|long)$/.test(type.kind) && fits(value.constant, type.kind);
    return { text: asPrimitive(value, type.kind, scope), type, constant: isKept ? value.constant : undefined };
  }
  if (value.type.kind === 'null' && !value.toward) return { text: `null! as ${scope.typeText(type)}`, type };

  if (isClass(type, NUMBER) && isUntyped(value.type, scope) && !isTested(node, scope))
    return { text: `${scope.helper('castToNumber')}(${value.text})`, type, holds: value.holds };

  const kind = primitiveOf(type);
  if (isWhole(kind) && kind !== 'char' && !primitiveOf(value.type) && !value.toward) {
    const text = `${scope.helper('castToWhole')}(${value.text.replace(/ as unknown$/, '')})`;
    return { text: isPrimitive(type) ? `${scope.helper('present')}(${text})` : text, type };
  }

  const target = scope.classes.boxed(type);
  const check = isTested(node, scope) ? undefined : checkOf(value, target, scope);
  const text = check
    ? `${scope.helper('cast')}${check.typeArgument}(${value.text.replace(/ as unknown$/, '')}, ${check.constructor})`
    : (testedCast(node, value, target, scope) ?? convert(value, target, scope));
  if (isPrimitive(type)) return { text: notNull({ text, type: target }, scope), type };
  const isWidening = !value.toward && isSubtype(scope.classes.boxed(value.type), type);
  return isWidening
    ? { text, type, holds: value.holds ?? value.type, items: value.items }
    : { text, type, holds: value.holds };
}

/** A collection whose elements are cast as a loop takes them. */
export function castEach(collection: string, item: JavaType, type: JavaType, scope: Scope): string {
  if (isAssignable(item, type, scope)) return collection;
  const check = checkOf({ text: '', type: item }, type, scope);
  if (check) return `${scope.helper('castEach')}${check.typeArgument}(${collection}, ${check.constructor})`;
  const twice = convert({ text: 'item', type: item }, type, scope).includes(' as unknown as ');
  return `${operand(collection)} as ${twice ? 'unknown as ' : ''}Iterable<${scope.typeText(type)}>`;
}

interface Check {
  readonly constructor: string;
  readonly typeArgument: string;
}

/** How a cast that can fail is checked by its class. One to a class of Tapestry is not, since our hierarchy differs. */
function checkOf(value: Code, type: JavaType, scope: Scope): Check | undefined {
  if (value.toward || type.kind === 'variable' || isSubtype(scope.classes.boxed(value.type), erasure(type)))
    return undefined;
  const written = spelling(type, scope);
  if (written === spelling(value.type, scope) || isClass(type, NUMBER)) return undefined;
  const builtIn = BUILT_IN.find(([pattern]) => pattern.test(written))?.[1];
  const typeArgument = (): string => (/[\]>]$/.test(written) ? `<${scope.typeText(type)}>` : '');
  if (builtIn) return { constructor: builtIn, typeArgument: typeArgument() };
  const target = classOf(type);
  if (target instanceof SourceClass && scope.program.testedInterfaces.has(target))
    return { constructor: quote(target.name), typeArgument: `<${scope.typeText(type)}>` };
  if (!target || isInterface(target)) return undefined;
  const isJdkClass =
    target instanceof ApiClass &&
    target.name.startsWith('java.') &&
    !!target.entry.from &&
    target.entry.test === undefined;
  return target instanceof SourceClass || isJdkClass
    ? { constructor: scope.classText(target), typeArgument: typeArgument() }
    : undefined;
}

/** Where a `catch` may wait for it, a cast to any type of the API is checked by the test that the type has. */
function testedCast(node: Syntax, value: Code, type: JavaType, scope: Scope): string | undefined {
  const target = classOf(type);
  if (!(target instanceof ApiClass) || value.toward || isSubtype(value.type, type)) return undefined;
  const catchers = target.name.startsWith('java.') ? /\b(ClassCast|Runtime)?Exception\b/ : /\bClassCastException\b/;
  const isCaughtHere = node.ancestors.some(
    ({ role, parent }) =>
      role === 'body' && parent!.ofKind('catch_clause').some((clause) => catchers.test(clause.first.text)),
  );
  const isCaught = isCaughtHere || (target.name.startsWith('java.') && catchesFailedCasts(scope));
  const test = isCaught && !isTested(node, scope) && instanceTest('value', target, scope);
  return test ? `${scope.helper('castIf')}<${scope.typeText(type)}>(${value.text}, (value) => ${test})` : undefined;
}

function catchesFailedCasts({ classes }: Scope): boolean {
  return [...classes.sources.values()].some(({ unit }) => /catch\s*\([^)]*ClassCastException/.test(unit.syntax.text));
}

/** Whether the code has asked `instanceof` before it casts. */
function isTested(node: Syntax, scope: Scope): boolean {
  const rawTypeOf = ({ text }: Syntax): string => text.split('<')[0]!;
  return instanceTestsOf(node.get('value'), scope.setting.member).some(
    (test) =>
      test.end <= node.start && rawTypeOf(test.get('right')) === rawTypeOf(node.get('type')) && guards(test, node),
  );
}

/** Whether the cast is in the statement that holds the test, or follows an `if (!(x instanceof T))`. */
function guards(test: Syntax, node: Syntax): boolean {
  const statement = test.ancestors.find(({ kind }) => /_(statement|declaration)$/.test(kind))!;
  const isDenied = test.ancestors.some((one) => one.kind === 'unary_expression' && one.start >= statement.start);
  const reach = isDenied ? statement.parent! : (statement.find('consequence') ?? statement);
  return node.end <= reach.end;
}
