import { fault } from '../errors.js';
import type { ComponentState } from './component-state.js';

/** The framework keeps its part of a component behind a symbol, where no field or expression can collide with it. */
export const STATE: unique symbol = Symbol('state');

export function stateOf(component: object): ComponentState {
  const state = (component as { [STATE]?: ComponentState })[STATE];
  if (state === undefined) throw fault('component-not-attached', undefined, component.constructor.name);
  return state;
}
