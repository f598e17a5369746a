import { fault } from '../errors.js';
import { present } from '../values/catching.js';
import { declareApi } from '../values/declarations.js';
import { javaString } from '../values/printing.js';
import { type Compiled, Matcher } from './matcher.js';
import { FLAGS } from './scanner.js';
import { translate } from './translation.js';

const LITERAL = 16;
const CANONICAL = 128;

/** A separator that is one character, and means that character. */
const PLAIN_SEPARATOR = /^(?:[^.$|()[{^?*+\\\ud800-\udfff]|\\[ -/:-@[-`{-~])$/;
const MOST_CACHED = 200;

/** By their flags, and then by their text. */
const caches: Map<string, Pattern>[] = [];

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
  readonly #separator: string | undefined;

  private constructor(pattern: string, flags: number) {
    this.#flags = flags;
    this.#compiled = compile(pattern, flags);
    this.#separator = flags === 0 && PLAIN_SEPARATOR.test(pattern) ? pattern.at(-1) : undefined;
  }

  static compile(pattern: string, flags = 0): Pattern {
    caches[flags] ??= new Map();
    const cache = caches[flags];
    const known = cache.get(present(pattern));
    if (known) return known;
    const made = new Pattern(pattern, flags);
    if (cache.size === MOST_CACHED) cache.delete(cache.keys().next().value!);
    cache.set(pattern, made);
    return made;
  }

  static matches(pattern: string, text: unknown): boolean {
    return Pattern.compile(pattern).matcher(text).matches();
  }

  static quote(text: string): string {
    return `\\Q${text.replaceAll('\\E', '\\E\\\\E\\Q')}\\E`;
  }

  /** @internal */
  static fromStored([pattern, flags]: [string, number]): Pattern {
    return Pattern.compile(pattern, flags);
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
    const text = javaString(present(input));
    const parts = this.#separator && limit <= 0 ? text.split(this.#separator) : this.#partsOf(text, limit);
    if (parts.length === 1) return parts;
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

  #partsOf(text: string, limit: number): string[] {
    const matcher = this.matcher(text);
    const parts: string[] = [];
    let start = 0;
    while (parts.length !== limit - 1 && matcher.find()) {
      if (matcher.end() === 0) continue;
      parts.push(text.slice(start, matcher.start()));
      start = matcher.end();
    }
    parts.push(text.slice(start));
    return parts;
  }
}
declareApi(Pattern, 'java.util.regex.Pattern');

function compile(pattern: string, flags: number): Compiled {
  if (flags & CANONICAL) throw fault('java-regex-unsupported', undefined, pattern, 'the flag CANON_EQ');
  return { ...translate(flags & LITERAL ? Pattern.quote(pattern) : pattern, flags), pattern, expressions: {} };
}
