/** Offsets into the expression's source; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';
export type BitOperator = '&' | '|' | '^' | '<<' | '>>' | '>>>';
export type OrderOperator = '<' | '<=' | '>' | '>=';
export type BinaryOperator =
  ArithmeticOperator | BitOperator | OrderOperator | '==' | '!=' | '===' | '!==' | '??' | 'in' | 'not in' | '&&' | '||';
export type UnaryOperator = '-' | '+' | '~' | '!';
export type Position = 'first' | 'middle' | 'last' | 'all';

/** A link of a chain. Without a target it applies to the current object. */
interface Link {
  readonly target: Expression | undefined;
}

interface Fields {
  /** A BigDecimal's value is its text. */
  literal: { readonly value: string | number | bigint | boolean | null; readonly type: string | undefined };
  this: unknown;
  root: unknown;
  variable: { readonly name: string };
  property: Link & { readonly name: string };
  call: Link & { readonly name: string; readonly args: readonly Expression[] };
  index: Link & { readonly index: Expression };
  /** `[^]`, `[|]`, `[$]` or `[*]`. */
  position: Link & { readonly position: Position };
  /** `target.(body)`. If `optional`, it is `target?.…`, and the body is the rest of the chain. */
  subexpression: { readonly target: Expression; readonly body: Expression; readonly optional?: boolean };
  /** `target.{body}` */
  projection: { readonly target: Expression; readonly body: Expression };
  /** `target.{? body}`, `target.{^ body}` or `target.{$ body}`. */
  selection: { readonly target: Expression; readonly body: Expression; readonly keep: 'all' | 'first' | 'last' };
  /** `:[body]` */
  lambda: { readonly body: Expression };
  /** `callee(argument)`. A string literal as the callee is parsed into a lambda. */
  evaluation: { readonly callee: Expression; readonly argument: Expression };
  'static-field': { readonly className: string; readonly name: string };
  'static-call': { readonly className: string; readonly name: string; readonly args: readonly Expression[] };
  new: { readonly className: string; readonly args: readonly Expression[] };
  /** `new T[size]` or `new T[] {items}`. */
  array: { readonly className: string; readonly size: Expression | undefined; readonly items: readonly Expression[] };
  list: { readonly items: readonly Expression[] };
  map: { readonly className: string | undefined; readonly entries: readonly MapEntry[] };
  instanceof: { readonly operand: Expression; readonly className: string };
  unary: { readonly operator: UnaryOperator; readonly operand: Expression };
  /** The word forms, such as `and` and `gte`, appear as their symbols. */
  binary: { readonly operator: BinaryOperator; readonly left: Expression; readonly right: Expression };
  conditional: { readonly test: Expression; readonly whenTrue: Expression; readonly whenFalse: Expression };
  assignment: { readonly target: Expression; readonly value: Expression };
  sequence: { readonly items: readonly Expression[] };
}

export interface MapEntry {
  readonly key: Expression;
  readonly value: Expression | undefined;
}

type ExpressionKind = keyof Fields;

/** A node before it has a place. */
export type Unplaced = { [Kind in ExpressionKind]: { readonly kind: Kind } & Fields[Kind] }[ExpressionKind];

export type Expression = { [Kind in ExpressionKind]: { readonly kind: Kind } & Fields[Kind] & Span }[ExpressionKind];
export type ExpressionOf<Kind extends ExpressionKind> = Extract<Expression, { kind: Kind }>;

/** A node's direct subexpressions, in the order of the source. */
export function childrenOf(node: Expression): Expression[] {
  return slotsOf(node).filter((child) => child !== undefined);
}

function slotsOf(node: Expression): readonly (Expression | undefined)[] {
  switch (node.kind) {
    case 'literal':
    case 'this':
    case 'root':
    case 'variable':
    case 'static-field':
      return [];
    case 'property':
    case 'position':
      return [node.target];
    case 'call':
      return [node.target, ...node.args];
    case 'index':
      return [node.target, node.index];
    case 'subexpression':
    case 'projection':
    case 'selection':
      return [node.target, node.body];
    case 'lambda':
      return [node.body];
    case 'evaluation':
      return [node.callee, node.argument];
    case 'static-call':
    case 'new':
      return node.args;
    case 'array':
      return [node.size, ...node.items];
    case 'list':
    case 'sequence':
      return node.items;
    case 'map':
      return node.entries.flatMap(({ key, value }) => [key, value]);
    case 'instanceof':
    case 'unary':
      return [node.operand];
    case 'binary':
      return [node.left, node.right];
    case 'conditional':
      return [node.test, node.whenTrue, node.whenFalse];
    case 'assignment':
      return [node.target, node.value];
  }
}

/** The names of an expression that is nothing but a chain of properties. */
export function pathOf(node: Expression): string[] | undefined {
  if (node.kind !== 'property') return undefined;
  const path = node.target ? pathOf(node.target) : [];
  return path && [...path, node.name];
}
