import type TypeScript from 'typescript';
import type { Class } from '../../../declarations/model/index.js';
import type { Compilation } from './compilation.js';
import type { ImportedValues } from './imported-values.js';

/** Is told of each part of a value that only running the program would give. That part is left out. */
type Gap = (node: TypeScript.Node) => void;

/** Works out the options of decorators and modules from their source: literals, constants, spreads and classes. */
export class ConstantEvaluator {
  readonly #underWay = new Set<TypeScript.Node>();
  /** The arguments of the calls whose results are being worked out, by their parameters. */
  readonly #arguments = new Map<TypeScript.Node, unknown>();

  constructor(
    private readonly compilation: Compilation,
    private readonly imported: ImportedValues,
    private readonly classOf: (declaration: TypeScript.ClassLikeDeclaration) => Class,
  ) {}

  /** Of an object, only the `keys` are worked out, if they are given. */
  evaluate(node: TypeScript.Node, gap: Gap, keys?: readonly string[]): unknown {
    if (this.#underWay.has(node)) return gap(node);
    this.#underWay.add(node);
    try {
      return this.#valueOf(node, gap, keys);
    } finally {
      this.#underWay.delete(node);
    }
  }

  /** The expression that a function gives, if it has only one. */
  resultOf(node: TypeScript.Node): TypeScript.Node | undefined {
    const { ts } = this.compilation;
    if (ts.isVariableDeclaration(node) || ts.isPropertyAssignment(node))
      return node.initializer && this.resultOf(node.initializer);
    const body = ts.isFunctionLike(node) && 'body' in node ? node.body : undefined;
    if (!body || !ts.isBlock(body)) return body;
    const returns = body.statements.filter(ts.isReturnStatement);
    return returns.length === 1 ? returns[0]!.expression : undefined;
  }

  #valueOf(node: TypeScript.Node, gap: Gap, keys: readonly string[] | undefined): unknown {
    const { ts } = this.compilation;
    if (ts.isStringLiteralLike(node)) return node.text;
    if (node.kind === ts.SyntaxKind.NullKeyword) return null;
    if (
      ts.isParenthesizedExpression(node) ||
      ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isNonNullExpression(node)
    ) {
      return this.evaluate(node.expression, gap, keys);
    }
    if (ts.isArrayLiteralExpression(node)) return this.#list(node, gap);
    if (ts.isObjectLiteralExpression(node)) return this.#table(node, gap, keys);
    if (ts.isClassLike(node)) return this.classOf(node);
    if (ts.isArrowFunction(node)) return () => this.evaluate(node.body, () => undefined);
    if (ts.isTemplateExpression(node)) {
      return this.#text(
        [node.head.text, ...node.templateSpans.flatMap((span) => [span.expression, span.literal.text])],
        gap,
      );
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
      return this.#text([node.left, node.right], gap);
    if (ts.isCallExpression(node)) return this.#call(node, gap, keys);
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))
      return this.#named(this.compilation.symbolAt(node), node, gap, keys);
    return this.#literalOfType(node, gap);
  }

  #named(symbol: TypeScript.Symbol | undefined, node: TypeScript.Node, gap: Gap, keys?: readonly string[]): unknown {
    const { ts, checker } = this.compilation;
    if (!symbol) return gap(node);
    if (checker.isUndefinedSymbol(symbol)) return undefined;
    const own = this.imported.ownValueOf(symbol);
    if (own !== undefined) return own;
    const declaration = symbol.valueDeclaration;
    if (!declaration) return this.#literalOfType(node, gap);
    if (this.#arguments.has(declaration)) return this.#arguments.get(declaration);
    if (ts.isClassLike(declaration)) return this.imported.foreignClassOf(symbol) ?? this.classOf(declaration);
    if (ts.isEnumDeclaration(declaration) || ts.isSourceFile(declaration)) return this.#namespace(symbol, gap);
    if (ts.isExportAssignment(declaration)) return this.evaluate(declaration.expression, gap, keys);
    if (ts.isShorthandPropertyAssignment(declaration)) return this.#shorthand(declaration, gap);
    const isFixed = ts.isVariableDeclaration(declaration)
      ? ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const
      : ts.isPropertyAssignment(declaration) || ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly;
    const { initializer } = declaration as Partial<TypeScript.VariableDeclaration>;
    return isFixed && initializer ? this.evaluate(initializer, gap, keys) : this.#literalOfType(node, gap);
  }

  /** An enum, or a module that is imported whole. */
  #namespace(symbol: TypeScript.Symbol, gap: Gap): object {
    const { ts, checker } = this.compilation;
    const members = checker
      .getExportsOfModule(symbol)
      .map((member) => [member.name, this.compilation.unaliased(member)] as const);
    return Object.fromEntries(
      members
        .filter(([, member]) => member.valueDeclaration && !ts.isFunctionDeclaration(member.valueDeclaration))
        .map(([name, member]) => [name, this.#named(member, member.valueDeclaration!, gap)]),
    );
  }

  #shorthand(node: TypeScript.ShorthandPropertyAssignment, gap: Gap): unknown {
    const symbol = this.compilation.checker.getShorthandAssignmentValueSymbol(node);
    return this.#named(symbol && this.compilation.unaliased(symbol), node.name, gap);
  }

  /** `Object.values(table)`, and a function of the project that has one result. */
  #call(node: TypeScript.CallExpression, gap: Gap, keys: readonly string[] | undefined): unknown {
    const [argument] = node.arguments;
    if (argument && node.expression.getText() === 'Object.values')
      return Object.values(this.evaluate(argument, gap) ?? {});
    const declaration = this.compilation.symbolAt(node.expression)?.valueDeclaration;
    const result = declaration && this.resultOf(declaration);
    if (!result) return gap(node);
    const { ts } = this.compilation;
    const { parameters } = ts.findAncestor(result.parent, ts.isFunctionLike)!;
    const values = parameters.map((parameter, index) => {
      const given = parameter.dotDotDotToken ? undefined : (node.arguments[index] ?? parameter.initializer);
      return given ? this.evaluate(given, gap) : parameter.dotDotDotToken && gap(node);
    });
    parameters.forEach((parameter, index) => this.#arguments.set(parameter, values[index]));
    const value = this.evaluate(result, gap, keys);
    for (const parameter of parameters) this.#arguments.delete(parameter);
    return value;
  }

  #list({ elements }: TypeScript.ArrayLiteralExpression, gap: Gap): unknown[] {
    const { ts } = this.compilation;
    return elements
      .flatMap((element) =>
        ts.isSpreadElement(element) ? this.evaluate(element.expression, gap) : [this.evaluate(element, gap)],
      )
      .filter((item) => item !== undefined);
  }

  #table({ properties }: TypeScript.ObjectLiteralExpression, gap: Gap, keys: readonly string[] | undefined): object {
    const { ts } = this.compilation;
    const entries = properties.flatMap((property): [string, unknown][] => {
      if (ts.isSpreadAssignment(property)) return Object.entries(this.evaluate(property.expression, gap, keys) ?? {});
      const { name } = property;
      const key = ts.isComputedPropertyName(name) ? this.evaluate(name.expression, gap) : name.text;
      // Nothing that is checked depends on a description.
      if (typeof key !== 'string' || key === 'description' || (keys && !keys.includes(key))) return [];
      if (ts.isShorthandPropertyAssignment(property)) return [[key, this.#shorthand(property, gap)]];
      return [
        [
          key,
          ts.isPropertyAssignment(property)
            ? this.evaluate(property.initializer, gap)
            : this.#literalOfType(property, gap),
        ],
      ];
    });
    return Object.fromEntries(entries);
  }

  #text(parts: readonly (string | TypeScript.Node)[], gap: Gap): string | undefined {
    const values = parts.map((part) => (typeof part === 'string' ? part : this.evaluate(part, gap)));
    return values.includes(undefined) ? undefined : values.join('');
  }

  /** The checker knows numbers, booleans, members of enums and declared constants by their types. */
  #literalOfType(node: TypeScript.Node, gap: Gap): unknown {
    const { ts, checker } = this.compilation;
    const type = checker.getTypeAtLocation(node);
    // A function is never called, so any will do.
    if (type.getCallSignatures().length > 0) return () => undefined;
    if (type.isStringLiteral() || type.isNumberLiteral()) return type.value;
    return type.flags & ts.TypeFlags.BooleanLiteral ? checker.typeToString(type) === 'true' : gap(node);
  }
}
