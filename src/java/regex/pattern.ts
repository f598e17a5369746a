import { LRUCache } from 'lru-cache';
import { fault } from '../errors.js';
import { present } from '../values/catching.js';
import { declareApi } from '../values/declarations.js';
import { javaString } from '../values/printing.js';
import { type Compiled, Matcher } from './matcher.js';
import { FLAGS } from './scanner.js';
import { translate } from './translation.js';

const LITERAL = 16;
const CANONICAL = 128;

const cache = new LRUCache<string, Compiled>({ max: 200 });

/** `java.util.regex.Pattern`. An expression has Java's meaning, or is refused with `java-regex-unsupported`. */
export class Pattern {
  static readonly UNIX_LINES: number = FLAGS.d;
  static readonly CASE_INSENSITIVE: number = FLAGS.i;
  static readonly COMMENTS: number = FLAGS.x;
  static readonly MULTILINE: number = FLAGS.m;
  static readonly LITERAL: number = LITERAL;
  static readonly DOTALL: number = FLAGS.s;
  static readonly UNICODE_CASE: number = FLAGS.u;
  static readonly UNICODE_CHARACTER_CLASS: number = FLAGS.U;

  readonly #compiled: Compiled;
  readonly #flags: number;

  private constructor(pattern: string, flags: number) {
    this.#flags = flags;
    const key = `${flags} ${present(pattern)}`;
    const known = cache.get(key);
    this.#compiled = known ?? compile(pattern, flags);
    if (!known) cache.set(key, this.#compiled);
  }

  static compile(pattern: string, flags = 0): Pattern {
    return new Pattern(pattern, flags);
  }

  static matches(pattern: string, text: unknown): boolean {
    return Pattern.compile(pattern).matcher(text).matches();
  }

  static quote(text: string): string {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  /** @internal */
  static fromStored([pattern, flags]: [string, number]): Pattern {
    return new Pattern(pattern, flags);
  }

  /** @internal */
  toStored(): [string, number] {
    return [this.pattern(), this.#flags];
  }

  matcher(text: unknown): Matcher {
    return new Matcher(this.#compiled, javaString(present(text)));
  }

  /** With a limit of 0, there are no empty strings at the end. */
  split(input: unknown, limit = 0): string[] {
    const [text, matcher, parts] = [javaString(input), this.matcher(input), [] as string[]];
    let start = 0;
    while (parts.length !== limit - 1 && matcher.find()) {
      if (matcher.end() === 0) continue;
      parts.push(text.slice(start, matcher.start()));
      start = matcher.end();
    }
    if (parts.length === 0) return [text];
    parts.push(text.slice(start));
    while (limit === 0 && parts.at(-1) === '') parts.pop();
    return parts;
  }

  pattern(): string {
    return this.#compiled.pattern;
  }

  flags(): number {
    return this.#flags;
  }

  toString(): string {
    return this.pattern();
  }
}
declareApi(Pattern, 'java.util.regex.Pattern');

function compile(pattern: string, flags: number): Compiled {
  if (flags & CANONICAL) throw fault('java-regex-unsupported', undefined, pattern, 'the flag CANON_EQ');
  return { ...translate(flags & LITERAL ? Pattern.quote(pattern) : pattern, flags), pattern, expressions: {} };
}
