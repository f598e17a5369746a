import type { ListenerSource } from '../listener-source.js';
import { ExpressionParser } from './expression-parser.js';
import type { Expression, Statement, Target } from './syntax-tree.js';
import { TokenCursor } from './token-cursor.js';
import { type Line, syntaxFault, tokenize } from './tokenizer.js';

export function parseStatements(script: ListenerSource): Statement[] {
  return new BlockParser(script, tokenize(script)).script();
}

/** Groups lines into blocks. The first line sets the margin, since a script is indented with the XML around it. */
class BlockParser {
  #index = 0;

  constructor(
    private readonly source: ListenerSource,
    private readonly lines: readonly Line[],
  ) {}

  script(): Statement[] {
    const statements = this.#next ? this.#block(this.#next.indent) : [];
    if (this.#next) throw this.#misaligned(this.#next);
    return statements;
  }

  get #next(): Line | undefined {
    return this.lines[this.#index];
  }

  #takeLine(): TokenCursor {
    return new TokenCursor(this.source, this.lines[this.#index++]!.tokens);
  }

  #block(indent: number): Statement[] {
    const statements: Statement[] = [];
    while (this.#next && this.#next.indent >= indent) {
      if (this.#next.indent > indent) throw this.#misaligned(this.#next);
      const tokens = this.#takeLine();
      statements.push(...(tokens.at('if') ? [this.#conditional(tokens, indent)] : simpleStatements(tokens)));
    }
    return statements;
  }

  /** An `if` or `elif`, with all that follows it. */
  #conditional(tokens: TokenCursor, indent: number): Statement {
    const { offset } = tokens.take();
    const condition = new ExpressionParser(tokens).expression();
    const body = this.#suite(tokens, indent);
    return { kind: 'if', offset, condition, body, otherwise: this.#otherwise(indent) };
  }

  #otherwise(indent: number): Statement[] {
    const keyword = this.#next?.indent === indent ? this.#next.tokens[0]!.text : undefined;
    if (keyword === 'elif') return [this.#conditional(this.#takeLine(), indent)];
    if (keyword !== 'else') return [];
    const tokens = this.#takeLine();
    tokens.take();
    return this.#suite(tokens, indent);
  }

  #suite(tokens: TokenCursor, indent: number): Statement[] {
    tokens.expect(':');
    if (!tokens.atEnd) return simpleStatements(tokens);
    if (!this.#next || this.#next.indent <= indent) throw tokens.invalid('an indented block must follow this line');
    return this.#block(this.#next.indent);
  }

  #misaligned(line: Line): Error {
    return syntaxFault(this.source, line.tokens[0]!.offset, 'the indentation of this line matches no open block');
  }
}

function simpleStatements(tokens: TokenCursor): Statement[] {
  const statements: Statement[] = [];
  do statements.push(...simpleStatement(tokens));
  while (tokens.accept(';') && !tokens.atEnd);
  if (!tokens.atEnd) throw tokens.unexpected();
  return statements;
}

function simpleStatement(tokens: TokenCursor): Statement[] {
  const { offset } = tokens.current;
  if (tokens.accept('pass')) return [];
  if (tokens.accept('from')) return imports(tokens);
  if (tokens.at('import')) throw tokens.unsupported('"import" without "from"');
  if (tokens.accept('raise')) return [{ kind: 'raise', offset, value: raised(tokens) }];
  return [assignmentOrExpression(tokens)];
}

function assignmentOrExpression(tokens: TokenCursor): Statement {
  const { offset } = tokens.current;
  const parser = new ExpressionParser(tokens);
  let value = parser.expressions();
  const augmented = tokens.accept('+=', '-=', '*=', '/=', '//=', '%=', '**=');
  if (augmented) {
    const operator = augmented.text.slice(0, -1);
    return { kind: 'augmented', offset, target: asTarget(value, tokens), operator, value: parser.expressions() };
  }
  const targets: Target[] = [];
  while (tokens.accept('=')) {
    targets.push(asTarget(value, tokens));
    value = parser.expressions();
  }
  return targets.length === 0 ? { kind: 'expression', offset, value } : { kind: 'assignment', offset, targets, value };
}

function asTarget(node: Expression, tokens: TokenCursor): Target {
  if (node.kind === 'name' || node.kind === 'attribute' || node.kind === 'item') return node;
  if (node.kind === 'tuple' || node.kind === 'list') throw tokens.unsupported('unpacking', node.offset);
  throw tokens.invalid('only a name, an attribute or an item can be assigned to', node.offset);
}

function imports(tokens: TokenCursor): Statement[] {
  const path = [tokens.word().text];
  while (tokens.accept('.')) path.push(tokens.word().text);
  tokens.expect('import');
  if (tokens.at('*')) throw tokens.unsupported('"import *"');
  const statements: Statement[] = [];
  do {
    const { text, offset } = tokens.identifier();
    const alias = tokens.accept('as') ? tokens.identifier().text : text;
    statements.push({ kind: 'import', offset, javaName: [...path, text].join('.'), alias });
  } while (tokens.accept(','));
  return statements;
}

/** `raise Type, argument` is the older spelling of `raise Type(argument)`. */
function raised(tokens: TokenCursor): Expression {
  const parser = new ExpressionParser(tokens);
  const callee = parser.expression();
  if (!tokens.accept(',')) return callee;
  const argument = parser.expression();
  return { kind: 'call', offset: callee.offset, callee, args: argument.kind === 'tuple' ? argument.items : [argument] };
}
