import type { Steps } from '../../../support/flow/index.js';
import { instantiate, staticField, staticMethod } from '../../../java/index.js';
import { fault } from '../errors.js';
import type { ListenerScope } from '../listener-language.js';
import type { ListenerSource } from '../listener-source.js';
import { arithmetic, unary } from './arithmetic.js';
import { builtIns, callAttribute, isPythonName } from './built-ins.js';
import { compare } from './comparison.js';
import { readAttribute, readItem, writeAttribute, writeItem } from './members.js';
import type { Call, Comparison, Expression, Statement, Target } from './syntax-tree.js';
import { exported, imported, isTrue, itemsOf, javaTypeOf, Tuple, typeName } from './values.js';

/** A variable, attribute or item whose owner and key have been evaluated. */
interface Place {
  read(): unknown;
  write(value: unknown): void;
}

/** One run of a script. Jython has no `await`, so a call that gives a promise is waited for where it stands. */
export class Interpreter {
  readonly #variables: Map<string, unknown>;
  /** The imported classes, which alone can be instantiated, and their Java names. */
  readonly #classes = new Map<unknown, string>();

  constructor(
    private readonly script: ListenerSource,
    { page, component, cycle }: ListenerScope,
  ) {
    this.#variables = new Map(Object.entries({ page, component, cycle }));
  }

  *execute(statements: readonly Statement[]): Steps {
    for (const statement of statements) yield* this.#located(statement.offset, this.#perform(statement));
  }

  *#perform(statement: Statement): Steps<unknown> {
    switch (statement.kind) {
      case 'expression':
        return yield* this.#evaluate(statement.value);
      case 'assignment': {
        const value = yield* this.#evaluate(statement.value);
        for (const target of statement.targets) (yield* this.#place(target)).write(value);
        return;
      }
      case 'augmented': {
        const place = yield* this.#place(statement.target);
        return place.write(augment(statement.operator, place.read(), yield* this.#evaluate(statement.value)));
      }
      case 'if':
        return yield* this.execute(
          isTrue(yield* this.#evaluate(statement.condition)) ? statement.body : statement.otherwise,
        );
      case 'import': {
        const type = this.script.requireClass(statement.javaName, statement.offset);
        this.#classes.set(type, statement.javaName);
        return this.#variables.set(statement.alias, type);
      }
      case 'raise': {
        const value = yield* this.#evaluate(statement.value);
        const error = this.#classes.has(value) ? instantiate(value as object, []) : value;
        throw typeName(error) === 'object'
          ? error
          : fault('listener-operands-invalid', undefined, '"raise"', typeName(error));
      }
    }
  }

  *#located<T>(offset: number, steps: Steps<T>): Steps<T> {
    try {
      return yield* steps;
    } catch (error) {
      throw this.script.locate(error, offset);
    }
  }

  #evaluate(node: Expression): Steps<unknown> {
    return this.#located(node.offset, this.#valueOf(node));
  }

  *#valueOf(node: Expression): Steps<unknown> {
    switch (node.kind) {
      case 'literal':
        return node.value;
      case 'name':
      case 'attribute':
      case 'item':
        return (yield* this.#place(node)).read() ?? null;
      case 'call':
        return (yield yield* this.#call(node)) ?? null;
      case 'list':
        return (yield* this.#evaluateAll(node.items)).map(exported);
      case 'tuple':
        return new Tuple(yield* this.#evaluateAll(node.items));
      case 'dict': {
        const dict = new Map<unknown, unknown>();
        for (const [key, value] of node.entries)
          writeItem(dict, yield* this.#evaluate(key), yield* this.#evaluate(value));
        return dict;
      }
      case 'unary':
        return unary(node.operator, yield* this.#evaluate(node.operand));
      case 'arithmetic':
        return arithmetic(node.operator, yield* this.#evaluate(node.left), yield* this.#evaluate(node.right));
      case 'logical': {
        const left = yield* this.#evaluate(node.left);
        return isTrue(left) === (node.operator === 'or') ? left : yield* this.#evaluate(node.right);
      }
      case 'comparison':
        return yield* this.#compare(node);
    }
  }

  *#evaluateAll(nodes: readonly Expression[]): Steps<unknown[]> {
    const values = [];
    for (const node of nodes) values.push(yield* this.#evaluate(node));
    return values;
  }

  *#compare({ first, links }: Comparison): Steps<boolean> {
    let left = yield* this.#evaluate(first);
    for (const { operator, operand } of links) {
      const right = yield* this.#evaluate(operand);
      if (!compare(operator, left, right)) return false;
      left = right;
    }
    return true;
  }

  *#call({ callee, args }: Call): Steps<unknown> {
    if (callee.kind === 'attribute') {
      return this.#callMember(yield* this.#evaluate(callee.owner), callee.name, yield* this.#evaluateAll(args));
    }
    const builtIn = callee.kind === 'name' && !this.#variables.has(callee.name) && builtIns.get(callee.name);
    if (builtIn) return builtIn.call(yield* this.#evaluateAll(args));
    const type = yield* this.#evaluate(callee);
    if (!this.#classes.has(type))
      throw fault('listener-value-uncallable', undefined, `a value of type ${typeName(type)}`);
    return instantiate(type as object, (yield* this.#evaluateAll(args)).map(exported));
  }

  *#place(target: Target): Steps<Place> {
    if (target.kind === 'name') {
      return { read: () => this.#variable(target.name), write: (value) => this.#variables.set(target.name, value) };
    }
    const owner = yield* this.#evaluate(target.owner);
    if (target.kind === 'attribute') {
      return {
        read: () => this.#readMember(owner, target.name),
        write: (value) => writeAttribute(owner, target.name, value),
      };
    }
    const key = yield* this.#evaluate(target.key);
    return { read: () => readItem(owner, key), write: (value) => writeItem(owner, key, value) };
  }

  #readMember(owner: unknown, name: string): unknown {
    const className = this.#classes.get(owner);
    if (className === undefined) return readAttribute(owner, name);
    const field = staticField(owner as object, className, name);
    return imported(field.evaluate([], []), field.resultType([]));
  }

  #callMember(owner: unknown, name: string, args: unknown[]): unknown {
    const className = this.#classes.get(owner);
    if (className === undefined) return callAttribute(owner, name, args);
    const method = staticMethod(owner as object, className, name);
    const types = args.map(javaTypeOf);
    return imported(method.evaluate(args.map(exported), types), method.resultType(types));
  }

  #variable(name: string): unknown {
    if (this.#variables.has(name)) return this.#variables.get(name);
    if (isPythonName(name)) throw fault('listener-jython-unsupported', undefined, `this use of "${name}"`);
    throw fault('listener-name-unknown', undefined, name, [...this.#variables.keys(), ...builtIns.keys()]);
  }
}

/** `+=` extends a list in place, so every holder of the list sees it. */
function augment(operator: string, current: unknown, operand: unknown): unknown {
  if (operator !== '+' || !Array.isArray(current) || !itemsOf(operand)) return arithmetic(operator, current, operand);
  callAttribute(current, 'extend', [operand]);
  return current;
}
