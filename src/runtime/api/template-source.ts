import type { Location } from '../../support/diagnostics/index.js';
import { componentNodesIn } from '../../declarations/loader/index.js';
import { stateOf } from '../instance/state-of.js';
import type { AbstractComponent } from './abstract-component.js';

/** A template as it was read. */
export interface TemplateSource {
  readonly text: string;
  /** The tag of each component that it places, in document order. */
  readonly tags: readonly { readonly id: string; readonly location: Location }[];
  /** The place of an offset in the text. For an inline template, that is in the file of its class. */
  locationAt(offset: number): Location;
}

/** The template of a page or component, for tools that show it; undefined if it has none. */
export function templateSourceOf(component: AbstractComponent): TemplateSource | undefined {
  const { templateSource: source, templateNodes } = stateOf(component).plan;
  if (!source) return undefined;
  return {
    text: source.text,
    tags: componentNodesIn(templateNodes).map(({ id, location }) => ({ id, location })),
    locationAt: (offset) => source.locationAt(offset),
  };
}
