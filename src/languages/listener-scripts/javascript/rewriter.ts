import type {
  AnyNode,
  AssignmentExpression,
  BinaryExpression,
  CallExpression,
  MemberExpression,
  UnaryExpression,
} from 'acorn';
import { fault } from '../errors.js';
import type { ListenerSource } from '../listener-source.js';

/** The name under which rewritten code knows its `Execution`. */
export const EXECUTION = '$execution$';

/**
 * Rewrites a script so that member accesses, calls and `+` go through an `Execution`. Values are never wrapped.
 * `a.b(c)` becomes `$.of(a).member(2, "b").call(2, [c]).value`, where the numbers are offsets for errors.
 * Being postfix, that form keeps the order of evaluation, short-circuits with `?.` and can be assigned to.
 */
export class Rewriter {
  /** Whether the script awaits outside any function of its own. */
  awaits = false;
  /** Where each name first appears. */
  readonly firstUses = new Map<string, number>();
  #functionDepth = 0;

  constructor(private readonly script: ListenerSource) {}

  rewrite(node: AnyNode): string {
    switch (node.type) {
      case 'MemberExpression':
      case 'CallExpression':
        return isLink(node) ? `${this.#reference(node)}.value` : this.#copy(node);
      case 'NewExpression':
        return `${this.#reference(node.callee)}.construct(${node.start}, ${this.#list(node.arguments)})`;
      case 'BinaryExpression':
        return this.#binary(node);
      case 'AssignmentExpression':
        return node.operator === '+=' ? this.#addAssignment(node) : this.#copy(node);
      case 'UnaryExpression':
        return this.#unary(node);
      case 'TemplateLiteral':
        return this.#copyWrapping(node, node.expressions, 'text');
      case 'TaggedTemplateExpression':
        return this.rewrite(node.tag) + this.#copy(node.quasi);
      case 'ThisExpression':
        return `${EXECUTION}.self(this)`;
      case 'ThrowStatement':
        return this.#copyWrapping(node, [node.argument], 'thrown');
      case 'ExpressionStatement':
        return this.#copyWrapping(node, isCall(node.expression) ? [node.expression] : [], 'started');
      case 'VariableDeclarator':
        return this.#copyWrapping(node, node.init && node.id.type !== 'Identifier' ? [node.init] : [], 'reached');
      case 'ForOfStatement':
        this.awaits ||= node.await && this.#functionDepth === 0;
        return this.#copyWrapping(node, [node.right], 'reached');
      case 'AwaitExpression':
        this.awaits ||= this.#functionDepth === 0;
        return this.#copyWrapping(node, [node.argument], 'awaited');
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return this.#function(node);
      case 'Identifier':
        if (!this.firstUses.has(node.name)) this.firstUses.set(node.name, node.start);
        return node.name;
      default:
        return this.#copy(node);
    }
  }

  /** Code that gives the `Reference` for an expression. */
  #reference(node: AnyNode): string {
    if (!isLink(node)) return `${EXECUTION}.of(${this.rewrite(node)})`;
    if (node.type === 'MemberExpression') {
      const { object, property, computed, optional } = node;
      const owner = this.#reference(object) + (optional ? '.unlessNull?' : '');
      const key = computed ? `(${this.rewrite(property)})` : JSON.stringify(this.#textOf(property));
      return `${owner}.member(${property.start}, ${key})`;
    }
    const { callee, optional } = node;
    if (callee.type === 'Identifier' && callee.name === 'eval') {
      throw fault('listener-eval-unsupported', this.script.locationAt(node.start));
    }
    const offset = callee.type === 'MemberExpression' ? callee.property.start : callee.start;
    return `${this.#reference(callee)}${optional ? '.ifCallable?' : ''}.call(${offset}, ${this.#list(node.arguments)})`;
  }

  #binary(node: BinaryExpression): string {
    if (node.operator !== '+' && node.operator !== 'instanceof') return this.#copy(node);
    const method = node.operator === '+' ? 'add' : 'isInstance';
    return `${EXECUTION}.${method}(${this.rewrite(node.left)}, ${this.rewrite(node.right)})`;
  }

  #addAssignment({ left, right }: AssignmentExpression): string {
    if (isLink(left)) return `${this.#reference(left)}.adder()(${this.rewrite(right)})`;
    const target = this.rewrite(left);
    return `${target} = ${EXECUTION}.add(${target}, ${this.rewrite(right)})`;
  }

  #unary(node: UnaryExpression): string {
    const operand = withoutParentheses(node.argument);
    if (node.operator === 'typeof' && operand.type === 'Identifier') {
      return `${EXECUTION}.typeOf(() => ${operand.name})`;
    }
    const target = operand.type === 'ChainExpression' ? operand.expression : operand;
    if (node.operator === 'delete' && target.type === 'MemberExpression' && isLink(target)) {
      return `${this.#reference(target)}.remove()`;
    }
    return this.#copy(node);
  }

  #function(node: AnyNode): string {
    this.#functionDepth++;
    const code = this.#copy(node);
    this.#functionDepth--;
    return code;
  }

  #list(nodes: readonly AnyNode[]): string {
    return `[${nodes.map((node) => this.rewrite(node)).join(', ')}]`;
  }

  /** Copies a node, passing some of its children through a method of the execution. */
  #copyWrapping(node: AnyNode, wrapped: readonly AnyNode[], method: string): string {
    return this.#copy(node, (child) =>
      wrapped.includes(child)
        ? `${EXECUTION}.${method}((${this.rewrite(child)}), ${child.start})`
        : this.rewrite(child),
    );
  }

  /** The node's own text around its rewritten children. */
  #copy(node: AnyNode, rewriteChild = (child: AnyNode): string => this.rewrite(child)): string {
    let code = '';
    let offset = node.start;
    for (const child of childrenOf(node)) {
      const original = this.#textOf(child);
      const rewritten = rewriteChild(child);
      // In `return"a".b` the rewritten child would run into the keyword.
      const gap = rewritten[0] === original[0] ? '' : ' ';
      code += this.script.source.slice(offset, child.start) + gap + rewritten;
      offset = child.end;
    }
    return code + this.script.source.slice(offset, node.end);
  }

  #textOf(node: AnyNode): string {
    return this.script.source.slice(node.start, node.end);
  }
}

/** Whether this is a member access or call that can be rewritten: `super` and `#private` only work in place. */
function isLink(node: AnyNode): node is MemberExpression | CallExpression {
  if (node.type === 'MemberExpression')
    return node.object.type !== 'Super' && node.property.type !== 'PrivateIdentifier';
  if (node.type !== 'CallExpression') return false;
  return node.callee.type === 'MemberExpression' ? isLink(node.callee) : node.callee.type !== 'Super';
}

function isCall(node: AnyNode): boolean {
  return (node.type === 'ChainExpression' ? node.expression : node).type === 'CallExpression';
}

function withoutParentheses(node: AnyNode): AnyNode {
  return node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;
}

function childrenOf(node: AnyNode): AnyNode[] {
  if (node.type === 'Property' && node.shorthand) return [node.value];
  return (Object.values(node).flat() as unknown[])
    .filter((value): value is AnyNode => typeof value === 'object' && value !== null && 'type' in value)
    .sort((a, b) => a.start - b.start);
}
