import { type Location, SourceFile, TapestryError } from '../../support/diagnostics/index.js';
import type { ComponentNode, TemplateNode } from '../../languages/template/index.js';
import type { ChildBinding } from './child-bindings.js';
import type { Definition } from './definition.js';

/** A specification and one of its templates, checked against each other. */
export interface Outline {
  readonly source: SourceFile | undefined;
  readonly nodes: readonly TemplateNode[];
  /** Declared components in the order of their ids, then those that only the template has. */
  readonly children: ReadonlyMap<string, ChildOutline>;
  /** Whether the template came from a delegate, which may answer differently for any locale. */
  readonly delegated: boolean;
  /** What is allowed in it, but probably a mistake. */
  readonly warnings: readonly TapestryError[];
}

export interface ChildOutline {
  readonly id: string;
  readonly definition: Definition;
  readonly location: Location;
  readonly bindings: ReadonlyMap<string, ChildBinding>;
  readonly inheritsInformal: boolean;
  /** Undefined for a declared component that the template does not place. */
  readonly node: ComponentNode | undefined;
}
