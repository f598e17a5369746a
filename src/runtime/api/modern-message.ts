import { isPlainObject, type Locale, MessageFormat } from '../../java/index.js';
import { fault } from '../errors.js';

/** The text for some values. `count` is the number of the plural around it, which `#` stands for. */
type Part = (values: readonly unknown[], count: unknown) => string;

const PLAIN_TEXT = /[^{}#']+|[^]/y;
/** Two apostrophes are one, and a pair quotes the braces or `#` just inside it. Any other is text, as in "it's". */
const QUOTED = /''|'([{}#](?:[^']*[{}])?)'/y;
const OPENING = /\{\s*([\p{L}\p{N}_$]+)\s*(?:,\s*(plural|selectordinal|select)\s*,|(?=[,}]))/uy;
const CASE = /\s*(=?[^\s{}]+)\s*\{/y;
const NUMBER = /^\d+$/;
const CLOSING = /\s*\}/y;
/** Stands in for an apostrophe where Java's formats would take one for a quote. Unicode keeps it out of text. */
const APOSTROPHE = '\uffff';

/** A message of a modern page or component: `MessageFormat`'s, with ICU's named values, plurals and apostrophes. */
export class ModernMessage {
  readonly #whole: Part;
  #offset = 0;

  constructor(
    private readonly pattern: string,
    readonly locale: Locale,
  ) {
    this.#whole = this.#readText(false);
  }

  format(values: readonly unknown[]): string {
    return this.#whole(values, undefined);
  }

  #readText(isCase: boolean): Part {
    const parts: (Part | string)[] = [];
    while (this.#offset < this.pattern.length) {
      if (isCase && this.pattern[this.#offset] === '}') break;
      parts.push(this.#readPart());
    }
    return (values, count) => {
      let text = '';
      for (const part of parts) text += typeof part === 'string' ? part : part(values, count);
      return text;
    };
  }

  #readPart(): Part | string {
    if (this.pattern[this.#offset] === '{') {
      const [, name, kind] = this.#expect(OPENING, 'the name or number of a value');
      return kind ? this.#readCases(name!, kind) : this.#readPlaceholder(name!);
    }
    const quoted = this.#accept(QUOTED);
    if (quoted) return quoted[1] ?? "'";
    const [text] = this.#accept(PLAIN_TEXT)!;
    if (text !== '#') return text;
    const number = new MessageFormat('{0}', this.locale);
    return (_, count) => (count === undefined ? text : number.format([count]));
  }

  /** What follows the name, such as `,date,long`, is left to `MessageFormat`. */
  #readPlaceholder(name: string): Part {
    const start = this.#offset;
    for (let depth = 0; this.#offset < this.pattern.length; this.#offset++) {
      if (this.pattern[this.#offset] === '{') depth++;
      if (this.pattern[this.#offset] === '}' && --depth < 0) break;
    }
    const written = this.pattern.slice(start, this.#offset);
    this.#expect(CLOSING, '"}"');
    const style = /^,\s*choice\s*,/i.test(written) ? written.replace(/''?/g, APOSTROPHE) : written;
    const isNumbered = NUMBER.test(name);
    const format = new MessageFormat(`{${isNumbered ? name : 0}${style}}`, this.locale);
    const fill = (values: readonly unknown[]): string =>
      style === written ? format.format(values) : format.format(values).replaceAll(APOSTROPHE, "'");
    const valueIn = readerOf(name);
    return (values) => {
      const value = valueIn(values);
      if (typeof value === 'string' && written === '') return value;
      if (isNumbered) return fill(values);
      return value === undefined ? `{${name}}` : fill([value]);
    };
  }

  #readCases(name: string, kind: string): Part {
    const cases = new Map<string, Part>();
    for (let found = this.#accept(CASE); found; found = this.#accept(CASE)) {
      cases.set(found[1]!, this.#readText(true));
      this.#expect(CLOSING, '"}"');
    }
    const other = cases.get('other');
    if (!other) throw fault('message-malformed', undefined, this.pattern, 'a case "other {…}"');
    this.#expect(CLOSING, '"}"');
    const valueIn = readerOf(name);
    if (kind === 'select') return (values, count) => (cases.get(String(valueIn(values))) ?? other)(values, count);
    const type = kind === 'plural' ? 'cardinal' : 'ordinal';
    const categoryOf = pluralCategories(new Intl.PluralRules([this.locale.toLanguageTag(), 'en'], { type }));
    return (values) => {
      const count = Number(valueIn(values) ?? NaN);
      if (Number.isNaN(count)) throw fault('message-count-missing', undefined, this.pattern, name);
      return (cases.get(`=${count}`) ?? cases.get(categoryOf(count)) ?? other)(values, count);
    };
  }

  #accept(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#offset;
    const found = token.exec(this.pattern);
    if (found) this.#offset = token.lastIndex;
    return found;
  }

  #expect(token: RegExp, description: string): RegExpExecArray {
    const found = this.#accept(token);
    if (!found) throw fault('message-malformed', undefined, this.pattern, description);
    return found;
  }
}

/** Asking Intl costs more than the rest of a message, and nearly all counts are small. */
function pluralCategories(rules: Intl.PluralRules): (count: number) => string {
  const known: string[] = [];
  return (count) => {
    if (!Number.isInteger(count) || count < 0 || count > 200) return rules.select(count);
    known[count] ??= rules.select(count);
    return known[count];
  };
}

/** A number counts the arguments, and a name is looked up in the first. */
function readerOf(name: string): (values: readonly unknown[]) => unknown {
  const index = Number(name);
  return NUMBER.test(name) ? (values) => values[index] : (values) => namedValue(name, values[0]);
}

function namedValue(name: string, named: unknown): unknown {
  if (named instanceof Map) return named.get(name);
  if (typeof named !== 'object' || named === null) return undefined;
  return isPlainObject(named) && !Object.hasOwn(named, name) ? undefined : Reflect.get(named, name);
}
