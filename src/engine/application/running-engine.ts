import type { MaybePromise } from '../../support/flow/index.js';
import type { Engine, RequestContext, RequestCycle } from '../../runtime/index.js';

/** What the framework calls on an engine in the course of a request. `BaseEngine` implements and documents it. */
export interface RunningEngine extends Engine {
  readonly exceptionPageName: string;
  readonly staleLinkPageName: string;
  readonly staleSessionPageName: string;
  setupForRequest(context: RequestContext): MaybePromise<void>;
  cleanupAfterRequest(cycle: RequestCycle): MaybePromise<void>;
  reportException(error: unknown): void;
}
