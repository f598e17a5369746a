import type { Location } from '../diagnostics/index.js';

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

/** A tag with a `jwcid`. */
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
  readonly location: Location;
}

export interface TemplateAttribute {
  readonly name: string;
  readonly kind: 'literal' | 'expression' | 'message';
  /** Without its prefix; an expression has its character references decoded. */
  readonly value: string;
  /** Where `value` starts. */
  readonly location: Location;
}
