import type { MaybePromise } from '../../support/flow/index.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from './component-state.js';

export interface ListenerCall {
  /** The page, component or engine that has the listener. */
  readonly owner: object;
  /** Undefined for a script. */
  readonly method: ((...args: never[]) => unknown) | undefined;
  call(): unknown;
}

/** What the pages of a request need from the engine, beyond the public cycle. */
export interface PageHost {
  readonly cycle: RequestCycle;
  /** What providers are resolved in, for this request. */
  readonly scope: unknown;
  /** Calls a listener and acts on what it returns. */
  runListener(listener: ListenerCall): MaybePromise<void>;
  /** The persistent properties of a component now have their initial values. */
  watchProperties(state: ComponentState): void;
  observeChange(state: ComponentState, property: string, value: unknown): void;
}

export const HOST: unique symbol = Symbol('host');

export function hostOf(cycle: RequestCycle): PageHost {
  return (cycle as unknown as { [HOST]: PageHost })[HOST];
}
