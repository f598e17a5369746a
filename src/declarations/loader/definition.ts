import { type Class, type ComponentDeclaration, ComponentSpecification } from '../model/index.js';
import type { Namespace } from './namespace.js';

/** A page or a component type, and the namespace in which the names that it uses are resolved. */
export interface Definition {
  readonly namespace: Namespace;
  readonly specification: ComponentSpecification;
  /** Undefined only for a class that is not ported, where those are tolerated. */
  readonly class: Class | undefined;
  /** Whether the class renders a template; undefined if it is not ported. */
  readonly templated: boolean | undefined;
}

export type Kind = ComponentDeclaration['kind'];
