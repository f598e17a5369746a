import type { MaybePromise } from '../../support/flow/index.js';
import type { AbstractComponent } from './abstract-component.js';
import type { BasePage } from './base-page.js';
import type { MarkupWriter } from './markup-writer.js';
import type { RequestCycle } from './request-cycle.js';

/** Anything that can write markup. */
export interface Renderable {
  render(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void>;
}

/** What a `listener` parameter holds. `listeners.name` makes one from a method. */
export interface ActionListener {
  /** `values` are the arguments of a `@Listener()` method. */
  actionTriggered(component: AbstractComponent, cycle: RequestCycle, values?: readonly unknown[]): MaybePromise<void>;
}

/** What the hooks of a page's life are called with. */
export interface PageEvent {
  readonly page: BasePage;
  readonly requestCycle: RequestCycle;
}

/** A page or component gets these calls because it has the methods. Each may return a promise. */
export interface PageHooks {
  /** Before the page is activated. Throw a `PageRedirectException` to show another. */
  pageValidate?(event: PageEvent): unknown;
  /** Before each render and each rewind; the last place to change a persistent property. */
  pageBeginRender?(event: PageEvent): unknown;
  /** After each render and each rewind, also one that failed. */
  pageEndRender?(event: PageEvent): unknown;
  /** At the end of the request. */
  pageDetached?(event: PageEvent): unknown;
}

/** A page that the external service can open with parameters. */
export interface ExternalPage {
  activateExternalPage(parameters: unknown[] | null, cycle: RequestCycle): unknown;
}

/** A component that the direct service can call. */
export interface DirectTarget {
  /** Whether a link written during a session shows StaleSession once that has ended. */
  readonly stateful: boolean;
  trigger(cycle: RequestCycle): MaybePromise<void>;
}

/** A component that the action service can rewind its page to. */
export interface ActionTarget {
  readonly requiresSession: boolean;
}

/** A place in the application to go back to, as after a login. */
export interface Callback {
  performCallback(cycle: RequestCycle): MaybePromise<void>;
}

/** Looks up configuration values. */
export interface PropertySource {
  getPropertyValue(name: string): string | null | undefined;
}
