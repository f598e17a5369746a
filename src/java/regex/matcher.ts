import { fault } from '../errors.js';
import type { StringBuilder } from '../jdk/string-builder.js';
import { checkedPosition } from '../values/bounds.js';
import { declareApi } from '../values/declarations.js';
import { IllegalStateException, IndexOutOfBoundsException } from '../values/exceptions.js';
import { javaString } from '../values/printing.js';
import { inJava } from '../values/throwable.js';
import type { Translation } from './translation.js';

type Search = 'find' | 'lookingAt' | 'matches';

export interface Compiled extends Translation {
  readonly pattern: string;
  /** Each is made when it is first needed. */
  readonly expressions: Record<string, RegExp>;
}

const REPLACEMENT_PART = /\\(.)|\$(\d+)|\$\{(\w+)\}|[\\$]/gs;

/** `java.util.regex.Matcher`. */
export class Matcher {
  readonly #compiled: Compiled;
  #text: string;
  #match: RegExpExecArray | null = null;
  #search: Search = 'find';
  #next = 0;
  #appended = 0;

  /** @internal */
  constructor(compiled: Compiled, text: string) {
    this.#compiled = compiled;
    this.#text = text;
  }

  static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, '\\$&');
  }

  matches(): boolean {
    return this.#run('matches', 0);
  }

  lookingAt(): boolean {
    return this.#run('lookingAt', 0);
  }

  find(from?: number): boolean {
    if (from === undefined) return this.#run('find', this.#next);
    return this.reset().#run('find', checkedPosition(from, this.#text.length));
  }

  /** Null for a group that took no part. */
  group(which: number | string = 0): string {
    const number = this.#numberOf(which);
    return (number === 0 ? this.#found[0] : this.#found.groups![`g${number}`]) ?? null!;
  }

  start(which: number | string = 0): number {
    const number = this.#numberOf(which);
    if (number === 0) return this.#found.index;
    // Noting the places of groups slows a search, so it is done again when one is asked for.
    const expression = this.#expression(this.#search, 'd');
    expression.lastIndex = this.#found.index;
    return expression.exec(this.#text)!.indices!.groups![`g${number}`]?.[0] ?? -1;
  }

  end(which: number | string = 0): number {
    if (which === 0) return this.#found.index + this.#found[0].length;
    return this.start(which) + (this.group(which)?.length ?? 0);
  }

  groupCount(): number {
    return this.#compiled.groupCount;
  }

  reset(text: unknown = this.#text): this {
    this.#text = javaString(text);
    this.#match = null;
    this.#next = 0;
    this.#appended = 0;
    return this;
  }

  replaceAll(replacement: string): string {
    this.reset();
    const isPlain = typeof replacement === 'string' && !replacement.includes('$') && !replacement.includes('\\');
    if (isPlain) return this.#text.replace(this.#expression('find'), replacement);
    let result = '';
    while (this.find()) result += this.#replaced(replacement);
    return result + this.#text.slice(this.#appended);
  }

  replaceFirst(replacement: string): string {
    return (this.reset().find() ? this.#replaced(replacement) : '') + this.#text.slice(this.#appended);
  }

  appendReplacement(builder: StringBuilder, replacement: string): this {
    builder.append(this.#replaced(replacement));
    return this;
  }

  appendTail(builder: StringBuilder): StringBuilder {
    return builder.append(this.#text.slice(this.#appended));
  }

  get #found(): RegExpExecArray {
    if (!this.#match) throw new IllegalStateException('No match found');
    return this.#match;
  }

  #expression(search: Search, flag = ''): RegExp {
    const { source, expressions } = this.#compiled;
    const key = flag ? search + flag : search;
    expressions[key] ??= new RegExp(
      search === 'matches' ? `(?:${source})$` : source,
      `${flag}v${search === 'find' ? 'g' : 'y'}`,
    );
    return expressions[key];
  }

  #run(search: Search, from: number): boolean {
    const expression = this.#expression(search);
    expression.lastIndex = from;
    const match = expression.exec(this.#text);
    this.#match = match;
    this.#search = search;
    if (!match) return false;
    // After a match of nothing, the next search starts a character later.
    const step = this.#text.codePointAt(match.index)! > 0xffff ? 2 : 1;
    this.#next = match.index + (match[0].length || step);
    return true;
  }

  #numberOf(which: number | string): number {
    if (which === 0) return 0;
    const { groups } = this.#found;
    const { pattern, groupNumbers, groupCount, forgetful, unreliable } = this.#compiled;
    const number = typeof which === 'string' ? groupNumbers.get(which) : which;
    if (number === undefined || !(number >= 0 && number <= groupCount)) {
      const error = fault('argument-invalid', undefined, 'a reference to a group', `"${which}"`);
      throw number === undefined
        ? error
        : inJava(error, { type: IndexOutOfBoundsException, message: `No group ${number}` });
    }
    if (unreliable.has(number) || (forgetful.has(number) && groups![`g${number}`] === undefined)) {
      throw fault('java-regex-unsupported', undefined, pattern, `group ${number} in a loop that may pass over it`);
    }
    return number;
  }

  /** The text since the last replacement, and this one. */
  #replaced(replacement: string): string {
    const between = this.#text.slice(this.#appended, this.start());
    const expanded = replacement.replace(REPLACEMENT_PART, (part, escaped?: string, digits?: string, name?: string) => {
      if (escaped !== undefined) return escaped;
      if (digits === undefined) return this.group(name ?? part) ?? '';
      // The number takes as many digits as still name a group.
      let length = 1;
      while (length < digits.length && Number(digits.slice(0, length + 1)) <= this.groupCount()) length++;
      return (this.group(Number(digits.slice(0, length))) ?? '') + digits.slice(length);
    });
    this.#appended = this.end();
    return between + expanded;
  }
}
declareApi(Matcher, 'java.util.regex.Matcher');
