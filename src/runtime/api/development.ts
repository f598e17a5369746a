import type { TapestryError } from '../../support/diagnostics/index.js';
import { stateOf } from '../instance/state-of.js';
import type { AbstractComponent } from './abstract-component.js';

/** Logs a warning in development, once for each place. */
export function warnInDevelopment(component: AbstractComponent, warning: TapestryError): void {
  stateOf(component).plan.type.warn(warning);
}
