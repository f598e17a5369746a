import type { WrittenType } from './written-types.js';

/** The types that the text of a URL is converted to, by the names that the compiler records. */
export type TextType = WrittenType['name'];

const FLAGS = new Map([
  ['', true],
  ['true', true],
  ['1', true],
  ['on', true],
  ['false', false],
  ['0', false],
]);

const PARSERS: Readonly<Record<TextType, (text: string) => unknown>> = {
  String: (text) => text,
  Number: (text) =>
    /^-?\d+(\.\d+)?(e[+-]\d+)?$/.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined,
  BigInt: (text) => (/^-?\d{1,100}$/.test(text) ? BigInt(text) : undefined),
  Boolean: (text) => FLAGS.get(text),
  Date: (text) => (/^\d{4}-\d\d-\d\d/.test(text) && !Number.isNaN(Date.parse(text)) ? new Date(text) : undefined),
};

export function isConvertible(name: string | undefined): name is TextType {
  return name !== undefined && Object.hasOwn(PARSERS, name);
}

/** Undefined for text that does not fit. */
export function parseAs(type: TextType, text: string): unknown {
  return PARSERS[type](text);
}

/** Undefined for null and for a value of any other type. */
export function textTypeOf(value: unknown): TextType | undefined {
  const name = (value as object | null | undefined)?.constructor?.name;
  return isConvertible(name) ? name : undefined;
}
