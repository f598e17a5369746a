import { numberValue, stringValue } from './literals.js';
import type { Comparison, Expression } from './syntax-tree.js';
import type { TokenCursor } from './token-cursor.js';

const CONSTANTS = new Map([
  ['None', null],
  ['True', true],
  ['False', false],
]);

/** Recursive descent, with a method for each level of precedence, loosest first. */
export class ExpressionParser {
  constructor(private readonly tokens: TokenCursor) {}

  /** An expression, or a tuple of several. */
  expressions(): Expression {
    const first = this.expression();
    if (!this.tokens.at(',')) return first;
    const items = [first];
    while (this.tokens.accept(',') && !this.tokens.atEnd && !this.tokens.at(')', ']', ';', '=')) {
      items.push(this.expression());
    }
    return { kind: 'tuple', offset: first.offset, items };
  }

  expression(): Expression {
    const value = this.#chain('logical', ['or'], () => this.#chain('logical', ['and'], () => this.#negation()));
    if (this.tokens.at('if')) throw this.tokens.unsupported('a conditional expression');
    return value;
  }

  #negation(): Expression {
    const not = this.tokens.accept('not');
    return not ? { kind: 'unary', offset: not.offset, operator: 'not', operand: this.#negation() } : this.#comparison();
  }

  #comparison(): Expression {
    const first = this.#sum();
    const { offset } = this.tokens.current;
    const links: Comparison['links'] = [];
    for (let operator = this.#comparator(); operator; operator = this.#comparator())
      links.push({ operator, operand: this.#sum() });
    return links.length === 0 ? first : { kind: 'comparison', offset, first, links };
  }

  #comparator(): string | undefined {
    if (this.tokens.accept('is')) return this.tokens.accept('not') ? 'is not' : 'is';
    if (!this.tokens.accept('not')) return this.tokens.accept('==', '!=', '<>', '<', '<=', '>', '>=', 'in')?.text;
    this.tokens.expect('in');
    return 'not in';
  }

  #sum(): Expression {
    return this.#chain('arithmetic', ['+', '-'], () =>
      this.#chain('arithmetic', ['*', '/', '//', '%'], () => this.#factor()),
    );
  }

  #factor(): Expression {
    const sign = this.tokens.accept('+', '-');
    if (sign) return { kind: 'unary', offset: sign.offset, operator: sign.text, operand: this.#factor() };
    const left = this.#postfix(this.#atom());
    const power = this.tokens.accept('**');
    return power ? { kind: 'arithmetic', offset: power.offset, operator: '**', left, right: this.#factor() } : left;
  }

  #postfix(owner: Expression): Expression {
    const { offset } = this.tokens.current;
    if (this.tokens.accept('.')) {
      const word = this.tokens.word();
      return this.#postfix({ kind: 'attribute', offset: word.offset, owner, name: word.text });
    }
    if (this.tokens.accept('(')) {
      const args = this.#until(')', () => this.#argument());
      return this.#postfix({ kind: 'call', offset: owner.offset, callee: owner, args });
    }
    if (!this.tokens.accept('[')) return owner;
    const key = this.tokens.at(':') ? undefined : this.expressions();
    if (!key || this.tokens.at(':')) throw this.tokens.unsupported('a slice');
    this.tokens.expect(']');
    return this.#postfix({ kind: 'item', offset, owner, key });
  }

  #argument(): Expression {
    if (this.tokens.at('*', '**')) throw this.tokens.unsupported('unpacking');
    const value = this.expression();
    if (this.tokens.at('=')) throw this.tokens.unsupported('a keyword argument', value.offset);
    return value;
  }

  #atom(): Expression {
    const { tokens } = this;
    const { kind, offset } = tokens.current;
    if (kind === 'number') return { kind: 'literal', offset, value: numberValue(tokens.take().text) };
    if (kind === 'string') return { kind: 'literal', offset, value: this.#adjacentStrings() };
    if (tokens.accept('[')) return { kind: 'list', offset, items: this.#until(']', () => this.expression()) };
    if (tokens.accept('{')) return { kind: 'dict', offset, entries: this.#until('}', () => this.#entry()) };
    if (tokens.accept('(')) {
      const inner: Expression = tokens.at(')') ? { kind: 'tuple', offset, items: [] } : this.expressions();
      tokens.expect(')');
      return inner;
    }
    const name = tokens.identifier().text;
    return CONSTANTS.has(name)
      ? { kind: 'literal', offset, value: CONSTANTS.get(name) }
      : { kind: 'name', offset, name };
  }

  #adjacentStrings(): string {
    let value = '';
    while (this.tokens.current.kind === 'string') value += stringValue(this.tokens.take().text);
    return value;
  }

  #entry(): [Expression, Expression] {
    const key = this.expression();
    this.tokens.expect(':');
    return [key, this.expression()];
  }

  /** Comma-separated parts and their closing bracket. */
  #until<T>(closer: string, part: () => T): T[] {
    const parts: T[] = [];
    while (!this.tokens.at(closer)) {
      parts.push(part());
      if (!this.tokens.accept(',')) break;
    }
    this.tokens.expect(closer);
    return parts;
  }

  /** Operands joined from the left. */
  #chain(kind: 'logical' | 'arithmetic', operators: string[], operand: () => Expression): Expression {
    let left = operand();
    for (let token = this.tokens.accept(...operators); token; token = this.tokens.accept(...operators)) {
      left = { kind, offset: token.offset, operator: token.text, left, right: operand() };
    }
    return left;
  }
}
