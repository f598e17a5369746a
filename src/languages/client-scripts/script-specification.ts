import type { Location } from '../../support/diagnostics/index.js';
import type { Resource } from '../../support/resources/index.js';

/** A `.script` file. All versions of the format give this shape. */
export interface ScriptSpecification {
  readonly resource: Resource;
  readonly location: Location;
  readonly includes: readonly ScriptInclude[];
  readonly inputs: readonly InputSymbol[];
  /** Evaluated in order. */
  readonly definitions: readonly SymbolDefinition[];
  readonly body?: readonly ScriptContent[];
  readonly initialization?: readonly ScriptContent[];
}

/** `<include-script>` */
export interface ScriptInclude {
  readonly path: string;
  readonly location: Location;
}

/** `<input-symbol>` */
export interface InputSymbol {
  readonly key: string;
  readonly className?: string;
  readonly required?: boolean;
  readonly location: Location;
}

export interface ScriptExpression {
  readonly source: string;
  /** Where the source starts. */
  readonly location: Location;
}

export type SymbolDefinition =
  | {
      readonly kind: 'let';
      readonly key: string;
      readonly unique?: boolean;
      readonly content: readonly ScriptContent[];
    }
  | { readonly kind: 'set'; readonly key: string; readonly expression: ScriptExpression };

export type ScriptContent =
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'insert'; readonly expression: ScriptExpression }
  | ConditionalContent
  | RepeatedContent
  | UniqueContent;

export interface ConditionalContent {
  readonly kind: 'if' | 'if-not';
  readonly expression: ScriptExpression;
  readonly content: readonly ScriptContent[];
}

export interface RepeatedContent {
  readonly kind: 'foreach';
  readonly key?: string;
  readonly index?: string;
  readonly expression: ScriptExpression;
  readonly content: readonly ScriptContent[];
}

export interface UniqueContent {
  readonly kind: 'unique';
  /** Tells one block from another. */
  readonly location: Location;
  readonly content: readonly ScriptContent[];
}
