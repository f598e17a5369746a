import { writeIndex } from '../../../java/index.js';
import { fault } from '../errors.js';
import { WriteCache } from '../runtime/caches.js';
import { indexAt } from '../runtime/support.js';
import type { Expression } from '../syntax/ast.js';
import { memberOf, literal } from '../../../support/flow/index.js';
import { branchOnIndexedProperty, emitCall } from './navigation.js';
import type { Operand, Scope } from './scope.js';

/** Emits the storing of a value in the place that a node names. */
export function emitStore(node: Expression, value: Operand, scope: Scope): void {
  const { code } = scope;
  switch (node.kind) {
    case 'property': {
      const key = scope.templateVariableOf(node);
      if (key) return code.line(`root[${key}] = ${value.code};`);
      return storeProperty(scope.target(node.target), node.name, value, scope);
    }
    case 'index':
      return void branchOnIndexedProperty(
        node,
        scope,
        (owner, property, index) => code.settle(emitCall(owner, property.setterName, [index, value], scope).code),
        (target, index) => storeElement(target, index.code, value, scope),
      );
    case 'position': {
      if (node.position === 'all') break;
      const target = scope.target(node.target);
      return storeElement(target, code.call(indexAt, target.code, literal(node.position)), value, scope);
    }
    case 'variable': {
      const variable = code.variable(node.name);
      return code.line(`${variable.value} = ${value.code};`, `${variable.type} = ${value.typeCode};`);
    }
    case 'subexpression':
      return emitStore(node.body, value, scope.within(scope.operand(node.target)));
    case 'sequence':
      for (const item of node.items.slice(0, -1)) scope.operand(item);
      return emitStore(node.items.at(-1)!, value, scope);
    case 'conditional':
      code.block(`if (${scope.truth(scope.operand(node.test))})`, () => storeInBranch(node.whenTrue, value, scope));
      return code.block('else', () => storeInBranch(node.whenFalse, value, scope));
    case 'binary': {
      if (node.operator !== '&&' && node.operator !== '||') break;
      const reached = `${node.operator === '||' ? '!' : ''}${scope.truth(scope.operand(node.left))}`;
      return code.block(`if (${reached})`, () => storeInBranch(node.right, value, scope));
    }
  }
  scope.at(node, () => refuseStore(scope.textOf(node)));
}

/** A branch that names no place is only an error when it is taken, as in `editable ? name : "none"`. */
function storeInBranch(node: Expression, value: Operand, scope: Scope): void {
  if (isAssignable(node)) emitStore(node, value, scope);
  else scope.code.line(`${scope.code.call(refuseStore, literal(scope.textOf(node)))};`);
}

/** Emits the return of the object and the name or index that a store goes to, if the node ends in one. */
export function emitPlace(node: Expression, scope: Scope): void {
  if (node.kind === 'subexpression') return emitPlace(node.body, scope.within(scope.operand(node.target)));
  if ((node.kind !== 'property' && node.kind !== 'index') || scope.templateVariableOf(node)) return;
  const owner = scope.target(node.target);
  const property = node.kind === 'property' ? literal(node.name) : `String(${scope.arguments([node.index])[0]!.code})`;
  scope.code.line(`return { owner: ${owner.code}, property: ${property} };`);
}

export function isAssignable(node: Expression): boolean {
  switch (node.kind) {
    case 'position':
      return node.position !== 'all';
    case 'subexpression':
      return isAssignable(node.body);
    case 'sequence':
      return isAssignable(node.items.at(-1)!);
    case 'binary':
      return node.operator === '&&' || node.operator === '||';
    default:
      return ['property', 'index', 'variable', 'conditional'].includes(node.kind);
  }
}

function refuseStore(source: string): never {
  throw fault('expression-not-assignable', undefined, source);
}

function storeProperty(target: Operand, name: string, value: Operand, scope: Scope): void {
  const property = new WriteCache(name, scope.context);
  const [cache, object] = [scope.code.constant(property, 'cache'), target.code];
  const [setter, fits] = [object + memberOf(property.setterName), `${cache}.fits(${value.code})`];
  const plain = target.prototype ? '' : ` && ${setter} === undefined && Object.isExtensible(${object})`;
  const result = scope.code.temporary('undefined');
  scope.code.line(
    `if (${object}?.constructor === ${cache}.fieldClass${plain} && ${fits}) ${object}${memberOf(name)} = ${value.code};`,
    `else if (${object}?.constructor === ${cache}.setterClass && ${fits}) ${result} = ${setter}(${value.code});`,
    `else ${result} = ${cache}.store(${object}, ${value.code}, ${value.typeCode});`,
  );
  scope.code.settle(result, `${result} !== ${object}`);
}

function storeElement(target: Operand, index: string, value: Operand, scope: Scope): void {
  const args = [target.code, index, value.code, target.typeCode, value.typeCode, scope.contextCode];
  scope.code.line(`${scope.code.call(writeIndex, ...args)};`);
}
