/** The values that an attribute may have. */
export interface Syntax {
  readonly pattern: RegExp;
  /** What to write instead. */
  readonly advice: string;
}

interface AttributeRule {
  readonly required: boolean;
  readonly syntax: Syntax | undefined;
}

/** Elements that may follow each other in any order. */
interface ChildGroup {
  readonly names: readonly string[];
  readonly atMostOne: boolean;
}

export interface ElementRule {
  readonly attributes?: Readonly<Record<string, AttributeRule>>;
  /** The groups come in this order. */
  readonly children?: readonly ChildGroup[];
  readonly holdsText?: boolean;
}

/** What one DTD allows. */
export interface Grammar {
  readonly version: string;
  readonly publicId: string;
  readonly elements: Readonly<Record<string, ElementRule>>;
}

/** A kind of file, in all its versions. */
export interface Format {
  /** The current version comes first. */
  readonly grammars: readonly [Grammar, ...Grammar[]];
  /** Of the current version, for the DOCTYPE that errors suggest. */
  readonly systemId: string;
}

export const required = (syntax?: Syntax): AttributeRule => ({ required: true, syntax });
export const optional = (syntax?: Syntax): AttributeRule => ({ required: false, syntax });
export const anyOf = (...names: string[]): ChildGroup => ({ names, atMostOne: false });
export const atMostOne = (name: string): ChildGroup => ({ names: [name], atMostOne: true });

export function oneOf(...choices: string[]): Syntax {
  const quoted = choices.map((choice) => `"${choice}"`);
  return {
    pattern: new RegExp(`^ *(?:${choices.join('|')}) *$`),
    advice: `Write ${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}.`,
  };
}

export const FLAG = optional(oneOf('yes', 'no'));

export const IDENTIFIER: Syntax = {
  pattern: /^_?[a-zA-Z]\w*$/,
  advice: 'Use letters, digits and underscores, and start with a letter or with one underscore and a letter.',
};
