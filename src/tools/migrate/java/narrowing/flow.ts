import { Conclusions } from './conclusions.js';
import { adding, afterAssigning, type Facts, joined } from './facts.js';
import { childrenOf, type Node } from './tree.js';

/** A statement that `break` or `continue` may name, with the facts at those that do. */
interface Target {
  readonly label?: string | undefined;
  readonly isLoop: boolean;
  readonly breaks: Facts[];
  readonly continues: Facts[];
}

/** Carries facts along the paths of the code. Where it is unsure it keeps them, as a needless cast does no harm. */
export class Flow {
  readonly #conclusions: Conclusions;
  readonly #targets: Target[] = [];

  constructor(source: string) {
    this.#conclusions = new Conclusions(source);
  }

  /** The expressions that need a cast, each with its type. */
  castsIn(tree: Node): ReadonlyMap<Node, string> {
    this.#after(tree, []);
    return this.#conclusions.casts;
  }

  #after(node: Node | null | undefined, facts: Facts): Facts {
    if (!node) return facts;
    this.#conclusions.check(node, facts);
    switch (node.type) {
      case 'IfStatement':
      case 'ConditionalExpression': {
        const [yes, no] = this.#branches(node.test!, facts);
        return joined(this.#after(node.consequent as Node, yes), this.#after(node.alternate, no));
      }
      case 'LogicalExpression':
        return joined(...this.#branches(node, facts));
      case 'BinaryExpression':
        return this.#afterOperator(node, facts);
      case 'AssignmentExpression':
      case 'UpdateExpression':
        return this.#assigning(
          node.left ?? node.argument!,
          this.#afterAll(childrenOf(node), facts),
          node.operator !== '=',
        );
      case 'VariableDeclarator':
        return this.#assigning(node.id!, this.#after(node.init, facts), false);
      case 'CatchClause':
        return this.#after(node.body as Node, node.param ? this.#assigning(node.param, facts, false) : facts);
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ForOfStatement':
        return this.#within({ isLoop: true }, (target) => this.#loop(node, facts, target));
      case 'SwitchStatement':
        return this.#within({ isLoop: false }, () => this.#switch(node, facts));
      case 'LabeledStatement':
        return this.#within({ isLoop: false, label: node.label!.name }, () => this.#after(node.body as Node, facts));
      case 'BreakStatement':
      case 'ContinueStatement':
        return this.#jump(node, facts);
      case 'ReturnStatement':
      case 'ThrowStatement':
        this.#after(node.argument, facts);
        return undefined;
      case 'TryStatement':
        return this.#try(node, facts);
      case 'ArrowFunctionExpression':
      case 'ClassMethod':
      case 'ClassProperty':
      case 'StaticBlock':
        this.#afterAll(childrenOf(node), facts ?? []);
        return facts;
      default:
        return this.#afterAll(childrenOf(node), facts);
    }
  }

  #afterAll(nodes: readonly Node[], facts: Facts): Facts {
    return nodes.reduce((before, node) => this.#after(node, before), facts);
  }

  /** Walks a chain such as `a + b + c` in a loop, since recursion would overflow the stack. */
  #afterOperator(node: Node, facts: Facts): Facts {
    const operands: Node[] = [];
    let first = node;
    for (; first.type === 'BinaryExpression' && (first === node || first.operator === '+'); first = first.left!)
      operands.push(first.right!);
    const after = this.#afterAll([first, ...operands.reverse()], facts);
    this.#conclusions.of(node, after);
    return after;
  }

  /** The facts where a condition holds, and where it does not. */
  #branches(test: Node, facts: Facts): [Facts, Facts] {
    if (test.type === 'BooleanLiteral')
      return (test as Node & { value: boolean }).value ? [facts, undefined] : [undefined, facts];
    if (test.operator === '!') return this.#branches(test.argument!, facts).reverse() as [Facts, Facts];
    if (test.type !== 'LogicalExpression') return this.#conclusions.of(test, this.#after(test, facts));
    const [yes, no] = this.#branches(test.left!, facts);
    const [thenYes, thenNo] = this.#branches(test.right!, test.operator === '&&' ? yes : no);
    return test.operator === '&&' ? [thenYes, joined(no, thenNo)] : [joined(yes, thenYes), thenNo];
  }

  #assigning(target: Node, facts: Facts, isCompound: boolean): Facts {
    return afterAssigning(facts, this.#conclusions.referenceOf(target), isCompound);
  }

  #within(kind: Pick<Target, 'isLoop' | 'label'>, follow: (target: Target) => Facts): Facts {
    const target: Target = { ...kind, breaks: [], continues: [] };
    this.#targets.push(target);
    const end = follow(target);
    this.#targets.pop();
    return joined(end, ...target.breaks);
  }

  #jump({ type, label }: Node, facts: Facts): undefined {
    const isBreak = type === 'BreakStatement';
    const place = this.#targets.findLastIndex((one) =>
      label ? one.label === label.name : !one.label && (isBreak || one.isLoop),
    );
    if (isBreak) this.#targets[place]?.breaks.push(facts);
    else this.#targets[label ? place + 1 : place]?.continues.push(facts);
  }

  /** One round is enough: a later one can only have fewer facts. */
  #loop(node: Node, facts: Facts, target: Target): Facts {
    const body = (before: Facts): Facts => joined(this.#after(node.body as Node, before), ...target.continues);
    if (node.type === 'DoWhileStatement') return this.#branches(node.test!, body(facts))[1];
    const start = this.#after(node.left ?? node.init, this.#after(node.right, facts));
    const [yes, no] = node.test ? this.#branches(node.test, start) : [start, node.right && start];
    this.#after(node.update, body(yes));
    return no;
  }

  #switch(node: Node, facts: Facts): Facts {
    const start = this.#after(node.discriminant, facts);
    const end = node.cases!.reduce<Facts>((fallen, { test, consequent }) => {
      const entered = test ? adding(start, this.#conclusions.ofEquality(node.discriminant!, test, start)) : start;
      return this.#afterAll(consequent as Node[], joined(fallen, entered));
    }, undefined);
    return node.cases!.some(({ test }) => !test) ? end : joined(end, start);
  }

  #try({ block, handler, finalizer }: Node, facts: Facts): Facts {
    const end = joined(this.#after(block, facts), handler ? this.#after(handler, facts) : undefined);
    this.#after(finalizer, facts);
    return this.#after(finalizer, end);
  }
}
