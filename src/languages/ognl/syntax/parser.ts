import type { Location } from '../../../support/diagnostics/index.js';
import { STRING } from '../../../java/index.js';
import { fault } from '../errors.js';
import {
  type BinaryOperator,
  childrenOf,
  type Expression,
  type MapEntry,
  type Position,
  type UnaryOperator,
  type Unplaced,
} from './ast.js';
import { Source } from './source.js';
import { type Token, tokenize } from './tokens.js';

const DEFAULT_MAX_DEPTH = 200;

/** From the loosest binding to the tightest. */
const LEVELS: readonly (readonly BinaryOperator[])[] = [
  ['??'],
  ['||'],
  ['&&'],
  ['|'],
  ['^'],
  ['&'],
  ['==', '!=', '===', '!=='],
  ['<', '<=', '>', '>=', 'in', 'not in'],
  ['<<', '>>', '>>>'],
  ['+', '-'],
  ['*', '/', '%'],
];
const PRECEDENCE: ReadonlyMap<string, number> = new Map(
  LEVELS.flatMap((operators, level) => operators.map((operator) => [operator, level])),
);

const OPERATOR_WORDS = mapOf({
  or: '||',
  and: '&&',
  bor: '|',
  xor: '^',
  band: '&',
  eq: '==',
  neq: '!=',
  lt: '<',
  lte: '<=',
  gt: '>',
  gte: '>=',
  shl: '<<',
  shr: '>>',
  ushr: '>>>',
});
const UNARY_OPERATORS = mapOf<UnaryOperator>({ '-': '-', '+': '+', '~': '~', '!': '!', not: '!' });
const POSITIONS = mapOf<Position>({ '^': 'first', '|': 'middle', $: 'last', '*': 'all' });
const SELECTIONS = mapOf({ '?': 'all', '^': 'first', $: 'last' } as const);
const CONSTANTS = mapOf<Unplaced>({
  true: { kind: 'literal', value: true, type: 'boolean' },
  false: { kind: 'literal', value: false, type: 'boolean' },
  null: { kind: 'literal', value: null, type: undefined },
  undefined: { kind: 'literal', value: null, type: undefined },
});

/**
 * Parses an OGNL expression. `location` is where its text starts; an error points into the text from there. A `modern`
 * one also has JavaScript's `this`, and its spelling of arrays, objects and template strings.
 */
export function parseExpression(
  source: string,
  location?: Location,
  maxDepth = DEFAULT_MAX_DEPTH,
  modern = false,
): Expression {
  const text = new Source(source, location);
  return new Parser(text, tokenize(text, modern), maxDepth, modern).parse();
}

class Parser {
  #position = 0;
  readonly #heights = new Map<Expression, number>();

  constructor(
    private readonly source: Source,
    private tokens: readonly Token[],
    private readonly maxDepth: number,
    private readonly modern: boolean,
    private depth = 0,
  ) {}

  parse(): Expression {
    const expression = this.#sequence();
    if (this.#token.kind !== 'end') throw this.#unexpected('an operator or the end');
    return expression;
  }

  #sequence(): Expression {
    const { start } = this.#token;
    const items = this.#separated(() => this.#assignment());
    return items.length === 1 ? items[0]! : this.#node(start, { kind: 'sequence', items });
  }

  #assignment(): Expression {
    const { start } = this.#token;
    const target = this.#conditional();
    if (!this.#accept('=')) return target;
    return this.#node(start, { kind: 'assignment', target, value: this.#nested(() => this.#assignment()) });
  }

  #conditional(): Expression {
    const { start } = this.#token;
    const test = this.#binary(0);
    if (!this.#accept('?')) return test;
    const whenTrue = this.#nested(() => this.#conditional());
    this.#expect(':');
    const whenFalse = this.#nested(() => this.#conditional());
    return this.#node(start, { kind: 'conditional', test, whenTrue, whenFalse });
  }

  #binary(lowestLevel: number): Expression {
    const { start } = this.#token;
    let left = this.#nested(() => this.#unary());
    for (;;) {
      const { text } = this.#token;
      const negated = text === 'not' && this.#following.text === 'in';
      const operator = (negated ? 'not in' : (OPERATOR_WORDS.get(text) ?? text)) as BinaryOperator;
      const level = PRECEDENCE.get(operator);
      if (level === undefined || level < lowestLevel) return left;
      if (text === '|' && this.modern) throw fault('expression-pipe', this.source.locationAt(this.#token.start));
      this.#position += negated ? 2 : 1;
      left = this.#node(start, { kind: 'binary', operator, left, right: this.#nested(() => this.#binary(level + 1)) });
    }
  }

  #unary(): Expression {
    const { start } = this.#token;
    const operator = this.#acceptOneOf(UNARY_OPERATORS);
    if (operator) return this.#node(start, { kind: 'unary', operator, operand: this.#nested(() => this.#unary()) });
    const operand = this.#chain();
    if (!this.#accept('instanceof')) return operand;
    return this.#node(start, { kind: 'instanceof', operand, className: this.#className() });
  }

  #chain(): Expression {
    const { start } = this.#token;
    return this.#links(start, this.#accept('(') ? this.#closedBy(')') : this.#node(start, this.#primary()));
  }

  #links(start: number, first: Expression): Expression {
    let target = first;
    for (let link = this.#link(target); link; link = this.#link(target)) target = this.#node(start, link);
    return target;
  }

  #link(target: Expression): Unplaced | undefined {
    if (this.#accept('[')) return this.#index(target);
    if (this.#accept('(')) return { kind: 'evaluation', callee: this.#callee(target), argument: this.#closedBy(')') };
    if (this.#accept('?.'))
      return { kind: 'subexpression', target, optional: true, body: this.#nested(() => this.#restOfChain()) };
    return this.#accept('.') ? this.#afterDot(target) : undefined;
  }

  #restOfChain(): Expression {
    const { start } = this.#token;
    const current = this.#node(start, { kind: 'this' });
    return this.#links(start, this.#node(start, this.#accept('[') ? this.#index(current) : this.#afterDot(current)));
  }

  #afterDot(target: Expression): Unplaced {
    if (this.#accept('(')) return { kind: 'subexpression', target, body: this.#closedBy(')') };
    if (!this.#accept('{')) return this.#member(target);
    const keep = this.#acceptOneOf(SELECTIONS);
    const body = this.#closedBy('}');
    return keep ? { kind: 'selection', target, body, keep } : { kind: 'projection', target, body };
  }

  #primary(): Unplaced {
    const { kind, text, literal } = this.#token;
    const asInJavaScript = this.modern ? this.#javaScriptPrimary() : undefined;
    if (asInJavaScript) return asInJavaScript;
    if (literal) {
      this.#position++;
      return { kind: 'literal', ...literal };
    }
    if (this.#accept('[')) return this.#index(undefined);
    if (this.#accept('{')) return { kind: 'list', items: this.#items('}') };
    if (this.#accept('#')) return this.#variableOrMap();
    if (this.#accept('@')) return this.#staticMember();
    if (text === ':' && this.#following.text === '[') {
      this.#position += 2;
      return { kind: 'lambda', body: this.#closedBy(']') };
    }
    if (text === 'new' && this.#following.kind === 'name' && this.#accept('new')) return this.#construction();
    if (kind !== 'name') throw this.#unexpected('a value');
    return this.#acceptOneOf(CONSTANTS) ?? this.#member(undefined);
  }

  #javaScriptPrimary(): Unplaced | undefined {
    const { text, literal } = this.#token;
    // A fraction is a number of no Java kind, so that `10 * 1.2` is not written as 12.0.
    if (literal?.type === 'double' && /[\d.]$/.test(text)) {
      this.#position++;
      return { kind: 'literal', value: literal.value, type: undefined };
    }
    if (this.#accept('[')) return { kind: 'list', items: this.#items(']') };
    if (this.#accept('this')) return { kind: 'root' };
    const isObject = text === '{' && this.tokens[this.#position + 2]?.text === ':' && this.#following.kind !== 'symbol';
    if (!isObject) return undefined;
    this.#position++;
    return { kind: 'map', className: undefined, entries: this.#listOf(() => this.#field(), '}') };
  }

  #field(): MapEntry {
    const { start, literal } = this.#token;
    const name = literal ? String(literal.value) : this.#name('the name of a field');
    if (literal) this.#position++;
    const key = this.#node(start, { kind: 'literal', value: name, type: STRING });
    this.#expect(':');
    return { key, value: this.#assignment() };
  }

  #member(target: Expression | undefined): Unplaced {
    const name = this.#name('a property or a method');
    return this.#accept('(')
      ? { kind: 'call', target, name, args: this.#items(')') }
      : { kind: 'property', target, name };
  }

  #index(target: Expression | undefined): Unplaced {
    const position = this.#following.text === ']' ? this.#acceptOneOf(POSITIONS) : undefined;
    if (!position) return { kind: 'index', target, index: this.#closedBy(']') };
    this.#expect(']');
    return { kind: 'position', target, position };
  }

  /** A string literal is parsed now, so that no text is ever parsed while an expression runs. */
  #callee(callee: Expression): Expression {
    if (callee.kind !== 'literal' || typeof callee.value !== 'string') return callee;
    const { start, end, value } = callee;
    const [tokens, position] = [this.tokens, this.#position];
    // Escapes shift the offsets within the literal, so all that it holds takes the place of the whole.
    this.tokens = tokenize(new Source(value, this.source.locationAt(start))).map((token) => ({ ...token, start, end }));
    this.#position = 0;
    const lambda = this.#node(start, { kind: 'lambda', body: this.parse() });
    [this.tokens, this.#position] = [tokens, position];
    return lambda;
  }

  #variableOrMap(): Unplaced {
    if (this.#token.text === '{') return this.#map(undefined);
    if (this.#accept('@')) {
      const className = this.#className();
      this.#expect('@');
      return this.#map(className);
    }
    const name = this.#name('the name of a variable');
    return name === 'this' || name === 'root' ? { kind: name } : { kind: 'variable', name };
  }

  #map(className: string | undefined): Unplaced {
    this.#expect('{');
    const entry = (): MapEntry => ({
      key: this.#assignment(),
      value: this.#accept(':') ? this.#assignment() : undefined,
    });
    return { kind: 'map', className, entries: this.#listOf(entry, '}') };
  }

  #staticMember(): Unplaced {
    const className = this.#token.text === '@' ? 'java.lang.Math' : this.#className();
    this.#expect('@');
    const name = this.#name('a static field or method');
    if (!this.#accept('(')) return { kind: 'static-field', className, name };
    return { kind: 'static-call', className, name, args: this.#items(')') };
  }

  #construction(): Unplaced {
    const className = this.#className();
    if (this.#accept('(')) return { kind: 'new', className, args: this.#items(')') };
    if (!this.#accept('[')) throw this.#unexpected('"(" or "["');
    if (!this.#accept(']')) return { kind: 'array', className, size: this.#closedBy(']'), items: [] };
    this.#expect('{');
    return { kind: 'array', className, size: undefined, items: this.#items('}') };
  }

  #className(): string {
    return this.#separated(() => this.#name('the name of a class'), '.').join('.');
  }

  #name(expected: string): string {
    if (this.#token.kind !== 'name') throw this.#unexpected(expected);
    return this.tokens[this.#position++]!.text;
  }

  #closedBy(closer: string): Expression {
    const expression = this.#sequence();
    this.#expect(closer);
    return expression;
  }

  #items(closer: string): Expression[] {
    return this.#listOf(() => this.#assignment(), closer);
  }

  #listOf<T>(item: () => T, closer: string): T[] {
    const items = this.#token.text === closer ? [] : this.#separated(item);
    this.#expect(closer);
    return items;
  }

  #separated<T>(item: () => T, separator = ','): T[] {
    const items = [item()];
    while (this.#accept(separator)) items.push(item());
    return items;
  }

  /** Bounds the parser's own recursion. */
  #nested(parse: () => Expression): Expression {
    if (++this.depth > this.maxDepth) throw this.#tooDeep(this.#token.start);
    const expression = parse();
    this.depth--;
    return expression;
  }

  /** Bounds the recursion of whoever walks the tree, which a long chain deepens without any nesting. */
  #node(start: number, fields: Unplaced): Expression {
    const node: Expression = { ...fields, start, end: this.tokens[this.#position - 1]!.end };
    const height = 1 + childrenOf(node).reduce((most, child) => Math.max(most, this.#heights.get(child)!), 0);
    if (height > this.maxDepth) throw this.#tooDeep(start);
    this.#heights.set(node, height);
    return node;
  }

  get #token(): Token {
    return this.tokens[this.#position]!;
  }

  get #following(): Token {
    return this.tokens[this.#position + 1] ?? this.#token;
  }

  #accept(text: string): boolean {
    const found = this.#token.text === text;
    if (found) this.#position++;
    return found;
  }

  #acceptOneOf<T>(meanings: ReadonlyMap<string, T>): T | undefined {
    const meaning = meanings.get(this.#token.text);
    if (meaning !== undefined) this.#position++;
    return meaning;
  }

  #expect(text: string): void {
    if (!this.#accept(text)) throw this.#unexpected(`"${text}"`);
  }

  #unexpected(expected: string): Error {
    const { kind, text, start } = this.#token;
    const found = kind === 'end' ? 'its end' : kind === 'literal' ? text : `"${text}"`;
    return fault('expression-syntax', this.source.locationAt(start), expected, found, this.#likelyFix());
  }

  /** A habit of JavaScript that leads to a syntax error. */
  #likelyFix(): string | undefined {
    const { text } = this.#token;
    if (text === ';') return 'Separate expressions with a comma.';
    const isArrow = text === '>' && this.tokens[this.#position - 1]?.text === '=';
    return isArrow
      ? 'There are no arrow functions. Write "books.{title}" to map and "books.{? lent}" to filter, or use a getter.'
      : undefined;
  }

  #tooDeep(offset: number): Error {
    return fault('expression-too-deep', this.source.locationAt(offset), this.maxDepth);
  }
}

function mapOf<T>(entries: Readonly<Record<string, T>>): ReadonlyMap<string, T> {
  return new Map(Object.entries(entries));
}
