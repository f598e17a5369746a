/** A node of Babel's syntax tree, with the parts that the flow asks for by name. Which it has depends on its type. */
export interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name?: string;
  readonly operator?: string;
  readonly computed?: boolean;
  readonly left?: Node;
  readonly right?: Node;
  readonly argument?: Node | null;
  readonly expression?: Node;
  readonly typeAnnotation?: Node;
  readonly object?: Node;
  readonly property?: Node;
  readonly callee?: Node;
  readonly arguments?: readonly Node[];
  readonly id?: Node;
  readonly param?: Node | null;
  readonly init?: Node | null;
  readonly test?: Node | null;
  readonly update?: Node | null;
  readonly consequent?: Node | readonly Node[];
  readonly alternate?: Node | null;
  readonly body?: Node | readonly Node[];
  readonly label?: Node | null;
  readonly discriminant?: Node;
  readonly cases?: readonly Node[];
  readonly block?: Node;
  readonly handler?: Node | null;
  readonly finalizer?: Node | null;
}

/** In the order of the text. */
export function childrenOf(node: Node): Node[] {
  const isNode = (part: unknown): part is Node => typeof (part as Partial<Node> | null)?.type === 'string';
  return Object.entries(node)
    .filter(([key]) => !/comments$|^tokens$/i.test(key))
    .flatMap(([, part]) => part as unknown)
    .filter(isNode)
    .sort((a, b) => a.start - b.start);
}

/** The text by which TypeScript knows two expressions for the same variable or property. */
export function referenceOf(node: Node, source: string): string | undefined {
  switch (node.type) {
    case 'Identifier':
      return node.name;
    case 'ThisExpression':
    case 'Super':
      return 'this';
    case 'TSNonNullExpression':
      return referenceOf(node.expression!, source);
    case 'AssignmentExpression':
      return referenceOf(node.left!, source);
    case 'CallExpression':
      return keepsType(node) ? referenceOf(node.arguments![0]!, source) : undefined;
    case 'MemberExpression': {
      const [holder, { start, end, type }] = [referenceOf(node.object!, source), node.property!];
      return holder && /Identifier|Literal/.test(type) ? `${holder}.${source.slice(start, end)}` : undefined;
    }
    default:
      return undefined;
  }
}

/** The primitive type of a literal, or of an expression whose type is a union of literals. */
export function literalTypeOf(node: Node): string | undefined {
  switch (node.type) {
    case 'NumericLiteral':
      return 'number';
    case 'StringLiteral':
      return 'string';
    case 'BooleanLiteral':
      return 'boolean';
    case 'UnaryExpression':
      return node.operator === '-' ? literalTypeOf(node.argument!) : undefined;
    case 'AssignmentExpression':
      return node.operator === '=' ? literalTypeOf(node.right!) : undefined;
    case 'CallExpression':
      return keepsType(node) ? literalTypeOf(node.arguments![0]!) : undefined;
    case 'ConditionalExpression': {
      const types = [node.consequent as Node, node.alternate!]
        .filter(({ type }) => type !== 'TSNonNullExpression')
        .map(literalTypeOf);
      return types.every(Boolean) ? types[0] : undefined;
    }
    default:
      return undefined;
  }
}

/** `java.present(x)` has whatever narrow type `x` has. */
function keepsType({ callee }: Node): boolean {
  return callee!.object?.name === 'java' && callee!.property!.name === 'present';
}
