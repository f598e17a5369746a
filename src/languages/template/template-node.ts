import type { Location } from '../../support/diagnostics/index.js';

/** A parsed template, with `$remove$` and `$content$` already applied. */
export type TemplateNode = TextNode | MessageNode | ComponentNode;

interface TextNode {
  readonly kind: 'text';
  readonly text: string;
}

/** `<span key="…">`: a localized message. */
export interface MessageNode {
  readonly kind: 'message';
  readonly key: string;
  readonly raw: boolean;
  /** The other attributes, as written. With any, the span is rendered around the message. */
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly location: Location;
}

/** A tag with a `jwcid`; in a modern template also a `{{ }}`, or a computed attribute of a plain tag. */
export interface ComponentNode {
  readonly kind: 'component';
  /** Given in the template, or generated: `$Insert`, `$Insert$0`. */
  readonly id: string;
  /** Only for an implicit component; it may have a library prefix. */
  readonly type: string | undefined;
  readonly tag: string;
  /** Those that have a value, without `jwcid`, in the order written. */
  readonly attributes: readonly TemplateAttribute[];
  readonly children: readonly TemplateNode[];
  /** Whether it stands inside a string or a comment of a script. */
  readonly inScriptString?: true;
  readonly location: Location;
}

export interface TemplateValue {
  readonly kind: 'literal' | 'expression' | 'message';
  /** Without its prefix; an expression has its character references decoded. */
  readonly value: string;
  /** Where `value` starts. */
  readonly location: Location;
}

export interface TemplateAttribute extends Omit<TemplateValue, 'kind'> {
  readonly name: string;
  /** `text` is a mix of literal text and `{{ }}`, which has `parts`. */
  readonly kind: TemplateValue['kind'] | 'text';
  readonly parts?: readonly (TemplateValue & { readonly name: string })[];
  /** Whether the whole value is one `{{ }}`. */
  readonly inBraces?: true;
  /** Whether it is written without a value, as `required` is. */
  readonly bare?: true;
}

/** A start tag without a `jwcid`. It is no node, but part of a text. */
export interface PlainTag {
  readonly name: string;
  /** By their names in lower case, with their values as written. */
  readonly attributes: ReadonlyMap<string, string>;
  /** Of the components around it. */
  readonly enclosingIds: readonly string[];
  readonly location: Location;
}
