import { attempt, type Location } from '../../../support/diagnostics/index.js';
import { assertAllowed, isStringType, primitiveOf } from '../../../java/index.js';
import {
  childrenOf,
  type Expression,
  type ExpressionOf,
  isAssignable,
  parseExpression,
  Source,
} from '../../../languages/ognl/index.js';
import { fault } from '../errors.js';
import { type Shape, UNKNOWN, type Use } from '../shapes/shape.js';
import { FRACTION, ListShape, NumberShape, shapeOfJavaType, TextShape } from '../shapes/values.js';
import type { CheckedApplication } from '../application/checked-application.js';

export const PLAIN_NAME = /^\s*([\p{L}_$][\p{L}\p{N}_$]*)\s*$/u;
const CONSTANT_KINDS = new Set(['literal', 'list', 'map', 'unary', 'binary', 'conditional', 'static-field']);

/** Whether an expression gives an equal value every time. A malformed one counts as constant: it is reported elsewhere. */
export function isConstant(source: string): boolean {
  const isFixed = (node: Expression): boolean => CONSTANT_KINDS.has(node.kind) && childrenOf(node).every(isFixed);
  const tree = attempt(
    () => undefined,
    () => parseExpression(source),
  );
  return !tree || isFixed(tree);
}

/** Checks the expressions that have one root. Where one is written to, `parameter` names what does that. */
export class ExpressionCheck {
  /** The variables that the template declares around the expressions, which hide properties of the root. */
  variables: ReadonlyMap<string, Shape> = new Map();

  constructor(
    readonly application: CheckedApplication,
    readonly root: Shape,
    readonly warnsOfDivision: boolean,
    private readonly modern = false,
  ) {}

  /** `start` is where the expression's text starts. */
  check(source: string, start: Location, parameter?: string): Shape {
    const text = new Source(source, start);
    return this.#check(source, start, (offset) => text.locationAt(offset) ?? start, parameter);
  }

  /** For an expression of which only the element or decorator is known. */
  checkAt(source: string, location: Location, parameter?: string): Shape {
    return this.#check(source, undefined, () => location, parameter);
  }

  #check(
    source: string,
    start: Location | undefined,
    locate: (offset: number) => Location,
    parameter: string | undefined,
  ): Shape {
    const { findings, setup } = this.application;
    const tree = attempt(findings.errorAt(start ?? locate(0)), () =>
      parseExpression(source, start, setup.limits.expressionDepth, this.modern),
    );
    if (!tree) return UNKNOWN;
    const writes = parameter !== undefined && isAssignable(tree);
    if (parameter !== undefined && !writes)
      findings.error(fault('binding-unassignable', locate(tree.start), parameter));
    return new Walk(this, source, locate).visit(tree, this.root, writes);
  }
}

/** Follows one expression as evaluating would, with shapes for values. */
class Walk {
  readonly #application: CheckedApplication;
  readonly #variables = new Map<string, Shape>();
  /** The text of what `instanceof` has tested, which may then be used as any of its subtypes. */
  readonly #tested = new Set<string>();

  constructor(
    private readonly check: ExpressionCheck,
    private readonly source: string,
    private readonly locate: (offset: number) => Location,
  ) {
    this.#application = check.application;
  }

  visit(node: Expression, current: Shape, writes = false): Shape {
    const shape = this.#shapeOf(node, current, writes);
    return this.#tested.size > 0 && this.#tested.has(this.#textOf(node)) ? UNKNOWN : shape;
  }

  #shapeOf(node: Expression, current: Shape, writes: boolean): Shape {
    const { findings } = this.#application;
    const { root, variables } = this.check;
    const targetOf = (link: { target: Expression | undefined }): Shape =>
      link.target ? this.visit(link.target, current) : current;
    switch (node.kind) {
      case 'literal':
        return node.type === 'char' || isStringType(node.type)
          ? new TextShape(findings, String(node.value))
          : shapeOfJavaType(node.type, findings);
      case 'this':
        return current;
      case 'root':
        return root;
      case 'variable':
        return this.#variables.get(node.name) ?? UNKNOWN;
      case 'property':
        return (
          (!node.target && current === root ? variables.get(node.name) : undefined) ??
          this.#allowed(targetOf(node), node).property({ ...this.#useOf(node), writes })
        );
      case 'call':
        return this.#allowed(targetOf(node), node).call(this.#useOf(node), this.#argumentsOf(node));
      case 'index':
        return targetOf(node).element(this.visit(node.index, root), {
          location: this.locate(node.index.start),
          writes,
        });
      case 'position':
        return node.position === 'all' ? targetOf(node) : targetOf(node).item;
      case 'subexpression':
        return this.visit(node.body, targetOf(node), writes);
      case 'projection':
      case 'selection':
        return this.#comprehension(node, targetOf(node).item);
      case 'static-field':
        return this.#staticsOf(node).property(this.#useOf(node));
      case 'static-call':
        return this.#staticsOf(node).call(this.#useOf(node), this.#argumentsOf(node));
      case 'new':
        this.#argumentsOf(node);
        return this.#application.instanceOf(node.className, 'expression', this.locate(node.start));
      case 'binary':
        return this.#binary(node, this.visit(node.left, current), this.visit(node.right, current));
      case 'unary':
        return this.#unary(node, this.visit(node.operand, current));
      case 'assignment':
        return this.#assignment(node, current);
      case 'sequence':
        return node.items
          .map((item, index) => this.visit(item, current, writes && index === node.items.length - 1))
          .at(-1)!;
      default:
        return this.#untyped(node, current);
    }
  }

  /** These give nothing that is known, but their parts and the classes that they name still count. */
  #untyped(node: Expression, current: Shape): Shape {
    for (const child of childrenOf(node)) this.visit(child, node.kind === 'lambda' ? UNKNOWN : current);
    if (node.kind === 'instanceof') this.#tested.add(this.#textOf(node.operand));
    const className = 'className' in node ? node.className : undefined;
    if (className !== undefined && primitiveOf(className) === undefined) this.#staticsOf({ ...node, className });
    return UNKNOWN;
  }

  #comprehension(node: ExpressionOf<'projection' | 'selection'>, item: Shape): Shape {
    const body = this.visit(node.body, item);
    const isNarrowed = node.kind === 'selection' && this.#tested.size > 0;
    return new ListShape(this.#application.findings, () =>
      node.kind === 'projection' ? body : isNarrowed ? UNKNOWN : item,
    );
  }

  #assignment({ target, value }: ExpressionOf<'assignment'>, current: Shape): Shape {
    const shape = this.visit(value, current);
    if (target.kind === 'variable')
      this.#variables.set(target.name, this.#variables.has(target.name) ? UNKNOWN : shape);
    else this.visit(target, current, true);
    return shape;
  }

  #unary({ operator }: ExpressionOf<'unary'>, operand: Shape): Shape {
    return operator !== '!' && operand.numberKind ? operand : UNKNOWN;
  }

  #binary({ operator, left: leftNode }: ExpressionOf<'binary'>, left: Shape, right: Shape): Shape {
    const { findings } = this.#application;
    if (operator === '??') return left.javaType === right.javaType || right === UNKNOWN ? left : UNKNOWN;
    if (!['+', '-', '*', '/', '%'].includes(operator)) return UNKNOWN;
    const kinds = [left.numberKind, right.numberKind];
    // A sum with an unknown side may be text.
    if (operator === '+' && kinds.includes(undefined)) return UNKNOWN;
    const areNumbers = [left, right].every((side) => side instanceof NumberShape);
    if (kinds.includes('floating')) return areNumbers ? new NumberShape(findings, 'double') : FRACTION;
    if (kinds.every((kind) => kind === 'whole')) return new NumberShape(findings, 'long');
    if (operator === '/' && this.check.warnsOfDivision) {
      findings.warn(fault('division-ambiguous', this.locate(this.source.indexOf('/', leftNode.end))));
    }
    return UNKNOWN;
  }

  /** As in OGNL, arguments are evaluated on the root. */
  #argumentsOf({ args }: { args: readonly Expression[] }): Shape[] {
    return args.map((argument) => this.visit(argument, this.check.root));
  }

  #staticsOf({ className, start }: { className: string; start: number }): Shape {
    return this.#application.staticsOf(className, this.locate(start));
  }

  #allowed(target: Shape, node: ExpressionOf<'property' | 'call'>): Shape {
    const checked = attempt(this.#application.findings.errorAt(this.#useOf(node).location), () => {
      assertAllowed(node.name);
      return target;
    });
    return checked ?? UNKNOWN;
  }

  /** The node of `a.b` starts at `a`, but errors should point at `b`. */
  #useOf(node: ExpressionOf<'property' | 'call' | 'static-field' | 'static-call'>): Use {
    const from = 'className' in node ? this.source.indexOf('@', node.start + 1) : (node.target?.end ?? node.start);
    return { name: node.name, location: this.locate(Math.max(from, this.source.indexOf(node.name, from))) };
  }

  #textOf({ start, end }: Expression): string {
    return this.source.slice(start, end);
  }
}
