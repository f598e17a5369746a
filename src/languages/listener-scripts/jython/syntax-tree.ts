/** Every node knows its offset in the script. */
type Node<Kind extends string, Parts> = Readonly<{ kind: Kind; offset: number } & Parts>;

export type Target =
  | Node<'name', { name: string }>
  | Node<'attribute', { owner: Expression; name: string }>
  | Node<'item', { owner: Expression; key: Expression }>;

export type Call = Node<'call', { callee: Expression; args: Expression[] }>;

/** `a < b <= c` is one comparison with two links. */
export type Comparison = Node<'comparison', { first: Expression; links: { operator: string; operand: Expression }[] }>;

export type Expression =
  | Target
  | Call
  | Comparison
  | Node<'literal', { value: unknown }>
  | Node<'list', { items: Expression[] }>
  | Node<'tuple', { items: Expression[] }>
  | Node<'dict', { entries: [Expression, Expression][] }>
  | Node<'unary', { operator: string; operand: Expression }>
  | Node<'arithmetic', { operator: string; left: Expression; right: Expression }>
  | Node<'logical', { operator: string; left: Expression; right: Expression }>;

export type Statement =
  | Node<'expression', { value: Expression }>
  | Node<'assignment', { targets: Target[]; value: Expression }>
  | Node<'augmented', { target: Target; operator: string; value: Expression }>
  | Node<'if', { condition: Expression; body: Statement[]; otherwise: Statement[] }>
  | Node<'import', { javaName: string; alias: string }>
  | Node<'raise', { value: Expression }>;
