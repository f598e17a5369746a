import { isInstanceOf, primitiveOf, refusePromise } from '../../../java/index.js';
import { Lambda, projected } from '../runtime/support.js';
import type { Expression, ExpressionOf } from '../syntax/ast.js';
import { emitStore } from './assignment.js';
import { emitArray, emitList, emitLiteral, emitMap, emitNew, emitStaticCall, emitStaticField } from './construction.js';
import { anyElementOf, emitCall, emitIndex, emitPosition, emitProperty } from './navigation.js';
import { emitBinary, emitChoice, emitConditional, emitUnary } from './operators.js';
import { NO_TYPE, type Operand, type Scope, withTypes } from './scope.js';

/** Writes the statements that work out a node's value. */
export function emit(node: Expression, scope: Scope): Operand {
  switch (node.kind) {
    case 'literal':
      return emitLiteral(node, scope);
    case 'this':
      return scope.current;
    case 'root':
      return scope.root;
    case 'variable':
      return emitVariable(node.name, scope);
    case 'property':
      return emitName(node, scope);
    case 'call':
      return emitCall(scope.target(node.target, node.name), node.name, scope.arguments(node.args), scope);
    case 'index':
      return emitIndex(node, scope);
    case 'position':
      return emitPosition(node, scope);
    case 'subexpression':
      return emitSubexpression(node, scope);
    case 'projection':
    case 'selection':
      return emitLoop(node, scope);
    case 'lambda':
      return emitLambda(node.body, scope);
    case 'evaluation':
      return emitEvaluation(node, scope);
    case 'static-field':
      return emitStaticField(node, scope);
    case 'static-call':
      return emitStaticCall(node, scope);
    case 'new':
      return emitNew(node, scope);
    case 'array':
      return emitArray(node, scope);
    case 'list':
      return emitList(node, scope);
    case 'map':
      return emitMap(node, scope);
    case 'instanceof':
      return emitInstanceof(node, scope);
    case 'unary':
      return emitUnary(node, scope);
    case 'binary':
      return emitBinary(node, scope);
    case 'conditional':
      return emitConditional(node, scope);
    case 'assignment': {
      const value = scope.operand(node.value);
      emitStore(node.target, value, scope);
      return value;
    }
    case 'sequence':
      for (const item of node.items.slice(0, -1)) scope.operand(item);
      return scope.emit(node.items.at(-1)!);
  }
}

function emitName(node: ExpressionOf<'property'>, scope: Scope): Operand {
  const key = scope.templateVariableOf(node);
  if (key) return { code: scope.code.temporary(`root[${key}]`), typeCode: NO_TYPE };
  return emitProperty(scope.target(node.target, node.name), node.name, scope);
}

function emitSubexpression(node: ExpressionOf<'subexpression'>, scope: Scope): Operand {
  const target = scope.operand(node.target);
  const emitBody = (): Operand => scope.within(target).emit(node.body);
  if (!node.optional) return emitBody();
  return emitChoice(scope.flag(`${target.code} != null`), emitBody, () => ({ code: 'null', typeCode: NO_TYPE }), scope);
}

/** A copy, since a later operand may assign the variable. */
function emitVariable(name: string, { code }: Scope): Operand {
  const { value, type } = code.variable(name);
  return { code: code.temporary(value), typeCode: code.temporary(type) };
}

function emitLoop(node: ExpressionOf<'projection' | 'selection'>, scope: Scope): Operand {
  const { code } = scope;
  const source = scope.operand(node.target);
  const [result, element] = [code.temporary('[]'), code.temporary()];
  const [list, index] = [code.temporary(code.call(projected, source.code)), code.temporary('0')];
  const type = code.block(`for (; ${index} < ${list}.length; ${index}++)`, () => {
    code.line(`${element} = ${list}[${index}];`);
    code.settle(element);
    const item = anyElementOf(source, element, scope);
    const value = scope.within(item).operand(node.body);
    if (node.kind === 'projection') {
      code.line(`${result}.push(${value.code});`);
      return value.type;
    }
    code.block(`if (${scope.truth(value)})`, () => {
      code.line(node.keep === 'all' ? `${result}.push(${element});` : `${result}[0] = ${element};`);
      if (node.keep === 'first') code.line('break;');
    });
    return item.type;
  });
  const primitive = primitiveOf(type);
  return { ...scope.typed(result, primitive ? `${primitive}[]` : 'java.util.List'), certain: 'object' };
}

/** Within a lambda its argument is both `#this` and `#root`. */
function emitLambda(body: Expression, scope: Scope): Operand {
  const { code } = scope;
  const result = code.temporary();
  code.declareOnce('const calls = { depth: 0 };');
  code.closure(
    `${result} = new ${code.constant(Lambda, 'Lambda')}((argument, argumentType) =>`,
    () => {
      const value = scope.withRoot({ code: 'argument', typeCode: 'argumentType' }).emit(body);
      code.line(`return [${withTypes(value).join(', ')}];`);
    },
    '}, calls);',
    refusePromise,
  );
  return { code: result, typeCode: NO_TYPE, certain: 'object' };
}

function emitEvaluation(node: ExpressionOf<'evaluation'>, scope: Scope): Operand {
  const { code } = scope;
  const args = [scope.operand(node.callee).code, ...withTypes(scope.operand(node.argument))];
  const [value, type] = [code.temporary(), code.temporary()];
  code.line(`[${value}, ${type}] = ${code.constant(Lambda, 'Lambda')}.evaluate(${args.join(', ')});`);
  return { code: value, typeCode: type };
}

function emitInstanceof(node: ExpressionOf<'instanceof'>, scope: Scope): Operand {
  const operand = scope.operand(node.operand);
  const type = scope.code.constant(scope.resolve(node.className), 'type');
  return scope.flag(`${scope.code.call(isInstanceOf, operand.code, type, operand.typeCode)} === true`);
}
