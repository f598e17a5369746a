import {
  callNative,
  declaredType,
  elementType,
  familyOfType,
  indexedType,
  isJdkProperty,
  MAP_PROPERTIES,
  type MaybeType,
  readIndex,
  resultTypeOf,
  TYPES,
} from '../../../java/index.js';
import { CallCache, ReadCache } from '../runtime/caches.js';
import { readPosition } from '../runtime/support.js';
import type { Expression, ExpressionOf } from '../syntax/ast.js';
import { memberOf, literal } from '../../../support/flow/index.js';
import { NO_TYPE, type Operand, type Scope, typesOf, valuesOf } from './scope.js';

/** The members whose value depends on the Java type of what they are asked of. */
const TYPE_DEPENDENT: ReadonlySet<string> = new Set(['class', 'getClass', 'toString']);

/** The methods of a string that Java and JavaScript both have, with different meanings. */
const FALSE_FRIENDS: ReadonlySet<string> = new Set(['replace', 'replaceAll', 'split', 'substring']);

export function emitProperty(target: Operand, name: string, scope: Scope): Operand {
  const { code } = scope;
  const property = new ReadCache(name, scope.context);
  const [cache, object, result] = [code.constant(property, 'cache'), target.code, code.temporary()];
  const slowArguments = TYPE_DEPENDENT.has(name) ? `${object}, ${target.typeCode}` : object;
  const readField = (): void =>
    code.line(
      `${result} = ${object}${memberOf(name)};`,
      `if (typeof ${result} === 'function') ${result} = ${cache}.readFunction(${object}, ${result});`,
      `else if (${result} === undefined && !(${literal(name)} in ${object})) ${result} = ${cache}.readAbsent(${slowArguments});`,
    );

  if (target.prototype) {
    const getter = property.getterOf(target.prototype);
    if (getter) code.line(`${result} = ${code.constant(getter, 'getter')}.call(${object});`);
    else readField();
    return scope.typed(result, declaredType(target.prototype, name));
  }

  const [getter, tester] = [object + memberOf(property.getterName), object + memberOf(property.testerName)];
  const slowly = `${result} = ${cache}.read(${slowArguments});`;
  code.line(`if (typeof ${object} !== 'object' || ${object} === null) ${slowly}`);
  code.block(
    `else if ((${getter} === undefined || ${getter} === ${cache}.getterWithArguments) && ${tester} === undefined)`,
    () => {
      if (name === 'size') code.line(`if (Array.isArray(${object})) ${result} = ${object}.length;`);
      else if (MAP_PROPERTIES.has(name)) return readField();
      else
        code.line(
          `if (${object} instanceof ${code.constant(Map, 'Map')}) ${result} = ${object}.get(${literal(name)});`,
        );
      code.block('else', readField);
    },
  );
  code.line(
    `else if (${getter} === ${cache}.getter) ${result} = ${getter}();`,
    `else if (${tester} === ${cache}.tester && ${getter} === undefined) ${result} = ${tester}();`,
    `else ${slowly}`,
  );

  const declared = `${object}[${code.constant(TYPES, 'TYPES')}]?.[${literal(name)}]`;
  return scope.typed(
    result,
    propertyType(target, name, scope),
    isJdkProperty(name) ? `${cache}.typeIn(${object})` : declared,
  );
}

export function emitCall(target: Operand, name: string, args: readonly Operand[], scope: Scope): Operand {
  const { code } = scope;
  const call = new CallCache(name, args.length, scope.context);
  const [cache, object, result] = [code.constant(call, 'cache'), target.code, code.temporary()];
  const values = args.map((argument) => argument.code);
  const withTarget = [object, ...values].join(', ');
  const targetType = TYPE_DEPENDENT.has(name) ? `, ${target.typeCode}` : '';
  const asInJavaScript = (): string => code.call(callNative, object, literal(name), ...values);
  const isFalseFriend = scope.modern && FALSE_FRIENDS.has(name);
  if (isFalseFriend) code.line(`if (typeof ${object} === 'string') ${result} = ${asInJavaScript()};`);
  // The JDK's and Intl's methods come first, since even looking one of Intl's up calls out of JavaScript.
  code.line(
    `${isFalseFriend ? 'else if' : 'if'} (${cache}.fits(${withTarget})) ${result} = ${cache}.body(${withTarget});`,
    `else if (${object}?.[${literal(name)}] === ${cache}.method) ${result} = ${object}${memberOf(name)}(${values.join(', ')});`,
    `else ${result} = ${cache}.call(${object}, ${valuesOf(args)}, ${typesOf(args)}${targetType});`,
  );

  const types = args.map((argument) => argument.type);
  const type = target.prototype
    ? call.resultType(target.prototype, types)
    : resultTypeOf(familyOfType(target.type)?.methods.get(name), types);
  if (name === 'get' && args.length === 1 && elementType(target.type)) return anyElementOf(target, result, scope);
  // No method's result type depends on its arguments' types, only on how many there are.
  return scope.typed(result, type, `${cache}.resultType(${object}, ${code.constant(types, 'argumentTypes')})`);
}

export function emitIndex(node: ExpressionOf<'index'>, scope: Scope): Operand {
  const result = scope.code.temporary();
  const assign = (value: Operand): Operand => {
    scope.code.line(`${result} = ${value.code};`);
    return value;
  };
  const { element, isIndexed } = branchOnIndexedProperty(
    node,
    scope,
    (owner, property, index) => assign(emitCall(owner, property.getterName, [index], scope)),
    (target, index) => assign(emitElement(target, index, node.index, scope)),
  );
  const typed = isIndexed && element.typeCode !== NO_TYPE;
  return scope.typed(
    result,
    element.type,
    typed ? `(${isIndexed} ? undefined : ${element.typeCode})` : element.typeCode,
  );
}

/** Emits both meanings of `a.b[k]`: a call of `a`'s indexed accessor, and the element `k` of `a.b`. */
export function branchOnIndexedProperty<T>(
  node: ExpressionOf<'index'>,
  scope: Scope,
  useAccessor: (owner: Operand, property: ReadCache, index: Operand) => unknown,
  useElement: (target: Operand, index: Operand) => T,
): { element: T; isIndexed?: string } {
  const { code } = scope;
  if (node.target?.kind !== 'property' || scope.templateVariableOf(node.target)) {
    const target = scope.target(node.target);
    return { element: useElement(target, scope.arguments([node.index])[0]!) };
  }
  const owner = scope.target(node.target.target, node.target.name);
  const property = new ReadCache(node.target.name, scope.context);
  const cache = code.constant(property, 'cache');
  const isIndexed = code.temporary(
    `${owner.code}?.[${literal(property.getterName)}] !== undefined && ${cache}.isIndexedIn(${owner.code})`,
  );
  const target = code.block(`if (!${isIndexed})`, () => {
    const value = emitProperty(owner, property.name, scope);
    code.settle(value.code);
    return value;
  });
  const index = scope.arguments([node.index])[0]!;
  code.block(`if (${isIndexed})`, () => useAccessor(owner, property, index));
  return { element: code.block('else', () => useElement(target, index)), isIndexed };
}

export function emitPosition({ target: node, position }: ExpressionOf<'position'>, scope: Scope): Operand {
  const { code } = scope;
  const target = scope.target(node);
  const result = code.temporary(code.call(readPosition, target.code, literal(position), scope.contextCode));
  return position === 'all' ? scope.typed(result, target.type, target.typeCode) : anyElementOf(target, result, scope);
}

/** An operand for an element whose index is not known. */
export function anyElementOf(collection: Operand, element: string, scope: Scope): Operand {
  const unknown = collection.type === undefined && collection.typeCode !== NO_TYPE;
  const typeCode = unknown ? scope.code.call(elementType, collection.typeCode) : NO_TYPE;
  return scope.typed(element, elementType(collection.type), typeCode);
}

function emitElement(target: Operand, index: Operand, indexNode: Expression, scope: Scope): Operand {
  const { code } = scope;
  const [list, at] = [target.code, index.code];
  const slowly = code.call(readIndex, list, at, scope.contextCode);
  const inRange = `typeof ${at} === 'number' && ${at} >>> 0 === ${at} && ${at} < ${list}.length`;
  const result = code.temporary(`Array.isArray(${list}) && ${inRange} ? ${list}[${at}] : ${slowly}`);
  const constant = indexNode.kind === 'literal' ? indexNode.value : undefined;
  const type = typeof constant === 'string' ? undefined : elementType(target.type, constant);
  return scope.typed(result, type, code.call(indexedType, list, at, target.typeCode));
}

/** What the target's own declared type says about one of its properties. */
function propertyType({ type }: Operand, name: string, scope: Scope): MaybeType {
  const overload = familyOfType(type)?.properties.get(name);
  if (overload) return resultTypeOf([overload], []);
  const declaredClass = typeof type === 'string' ? scope.context.classes.resolve(type) : undefined;
  const prototype: unknown = typeof declaredClass === 'function' ? declaredClass.prototype : undefined;
  return prototype ? declaredType(prototype, name) : undefined;
}
