import {
  BIG_DECIMAL,
  BigDecimal,
  convertTo,
  instantiate,
  isJdkClass,
  JavaClass,
  jdkClasses,
  primitiveOf,
  putEntry,
  staticField,
  staticMethod,
} from '../../../java/index.js';
import { newArray, newMap } from '../runtime/support.js';
import type { ExpressionOf } from '../syntax/ast.js';
import { literal } from '../../../support/flow/index.js';
import { type Operand, type Scope, typesOf, valuesOf } from './scope.js';

export function emitLiteral({ value, type }: ExpressionOf<'literal'>, scope: Scope): Operand {
  if (type === BIG_DECIMAL) return scope.typed(scope.code.constant(new BigDecimal(String(value)), 'decimal'), type);
  if (typeof value === 'bigint') return scope.typed(`${value}n`, type);
  const operand = scope.typed(typeof value === 'string' ? literal(value) : String(value), type);
  return value === null ? operand : { ...operand, certain: typeof value as Operand['certain'] };
}

export function emitList(node: ExpressionOf<'list'>, scope: Scope): Operand {
  const items = node.items.map((item) => scope.operand(item));
  const list = scope.typed(scope.code.temporary(valuesOf(items)), { items: items.map(({ type }) => type) });
  const known = items.every(({ type }) => typeof type === 'string');
  return { ...list, typeCode: known ? list.typeCode : `{ items: ${typesOf(items)} }`, certain: 'object' };
}

export function emitMap({ className, entries }: ExpressionOf<'map'>, scope: Scope): Operand {
  const { code } = scope;
  const map = code.temporary(
    className ? code.call(newMap, code.constant(scope.resolve(className), 'type')) : 'new Map()',
  );
  for (const entry of entries) {
    const key = scope.operand(entry.key);
    const value = entry.value ? scope.operand(entry.value).code : 'null';
    const plain = !className && key.certain === 'string';
    code.line(plain ? `${map}.set(${key.code}, ${value});` : `${code.call(putEntry, map, key.code, value)};`);
  }
  return { ...scope.typed(map, 'java.util.Map'), certain: 'object' };
}

/** The class of the elements need not be known, just as that of a property need not. */
export function emitArray({ className, size, items }: ExpressionOf<'array'>, scope: Scope): Operand {
  const { code } = scope;
  const type = literal(className);
  const elements = items.map((item) => {
    const element = scope.operand(item);
    return code.temporary(code.call(convertTo, element.code, type, element.typeCode));
  });
  const array = size ? code.call(newArray, scope.operand(size).code, type) : `[${elements.join(', ')}]`;
  return { ...scope.typed(code.temporary(array), `${className}[]`), certain: 'object' };
}

export function emitNew({ className, args: nodes }: ExpressionOf<'new'>, scope: Scope): Operand {
  const { code } = scope;
  const type = scope.resolve(className);
  const args = scope.arguments(nodes);
  const result = code.temporary(code.call(instantiate, code.constant(type, 'type'), valuesOf(args), typesOf(args)));
  const name = isJdkClass(type) ? jdkClasses.nameOf(type) : className;
  return scope.typed(result, primitiveOf(name) ?? name);
}

export function emitStaticField({ className, name }: ExpressionOf<'static-field'>, scope: Scope): Operand {
  const { code } = scope;
  const type = scope.resolve(className);
  if (name === 'class') {
    const javaClass = new JavaClass(scope.context.classes.nameOf(type) ?? className);
    return scope.typed(code.constant(Object.freeze(javaClass), 'javaClass'), undefined);
  }
  const field = staticField(type, className, name);
  return scope.typed(code.temporary(`${code.constant(field, 'field')}.evaluate()`), field.resultType([]));
}

export function emitStaticCall({ className, name, args: nodes }: ExpressionOf<'static-call'>, scope: Scope): Operand {
  const { code } = scope;
  const method = staticMethod(scope.resolve(className), className, name);
  const [callee, args] = [code.constant(method, 'method'), scope.arguments(nodes)];
  const result = code.temporary(`${callee}.evaluate(${valuesOf(args)}, ${typesOf(args)})`);
  return scope.typed(result, method.resultType(args.map(({ type }) => type)), `${callee}.resultType(${typesOf(args)})`);
}
