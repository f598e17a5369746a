import { withoutStack } from '../../support/diagnostics/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import { declareStrict } from '../../java/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { AbstractComponent } from './abstract-component.js';
import type { BasePage } from './base-page.js';
import type { Engine, EngineService } from './engine.js';
import { RedirectException } from './exceptions.js';
import type { MarkupWriter } from './markup-writer.js';
import type { RequestContext } from './request-context.js';

/** A page by its name, its class or its instance. */
export type PageReference = string | Class<BasePage> | BasePage;

/** A message that is shown once. */
export interface Flash {
  readonly text: string;
  /** Such as `success` or `error`. It becomes a class of the message's element. */
  readonly kind: string;
}

/** One request: its pages, the one that will answer, and the state of the render or rewind under way. */
export abstract class RequestCycle {
  abstract readonly engine: Engine;
  abstract readonly requestContext: RequestContext;
  /** The service that the request names. */
  abstract readonly service: EngineService;
  /** The active page, which renders the response. */
  abstract readonly page: BasePage;
  /** Whether any form or page is being rewound. */
  abstract readonly rewinding: boolean;

  /** The parameters of the link that was followed. A client can send any scalar in place of another. */
  abstract get serviceParameters(): ServiceParameters;
  abstract set serviceParameters(values: readonly unknown[] | null);

  /** The same as expressions and scripts see it: null if the link had no parameters. */
  abstract getServiceParameters(): unknown[] | null;

  /** This request's instance of a page. It is not validated, and its guards do not run, until it is activated. */
  abstract getPage<P extends BasePage>(type: Class<P>): P;
  abstract getPage<P extends BasePage = BasePage>(name?: string): P;

  /** Like `getPage`, for a page whose loading may wait: on a delegate, or on an async `finishLoad`. */
  abstract loadPage<P extends BasePage = BasePage>(page: string | Class<P>): MaybePromise<P>;

  /** Validates a page and makes it the response. The engine waits for this even if the listener does not. */
  abstract activate(page: PageReference): MaybePromise<void>;

  /** Runs the guards and `pageValidate` hooks of a page without activating it, as for one that a client has named. */
  abstract validate(page: BasePage): MaybePromise<void>;

  /** The URL of a page. The values fill its path and query; an instance gives those of its own fields. */
  abstract urlOf(page: PageReference, values?: Readonly<Record<string, unknown>>): string;

  /**
   * Answers with a redirect once the listener or hook has ended, so that a reload repeats nothing. It leads to a page, or
   * to a path such as `/books?page=2`, and never to another site.
   */
  redirectTo(page: PageReference, values?: Readonly<Record<string, unknown>>): RedirectException {
    const url = this.urlOf(page, values);
    return withoutStack(() => new RedirectException(url, 303));
  }

  /** Leaves a message for the next `Flashes` component that the visitor is shown, on whichever page. The default kind is `info`. */
  flash(_text: string, _kind?: string): void {}

  /** Answers a request of htmx or Turbo with only the `Fragment` that has this id. Any other request gets the page. */
  fragment(_id: string): void {}

  /** Makes the engine wait for work that a listener has started, even if the listener does not. */
  abstract track(work: MaybePromise<void>): MaybePromise<void>;

  /** Drops the persistent values of a page when this request ends. */
  abstract discardPage(page: PageReference): void;

  /** Attributes let components find each other. They are cleared before each render and rewind. */
  abstract getAttribute(name: string): unknown;
  abstract setAttribute(name: string, value: unknown): void;
  abstract removeAttribute(name: string): void;

  /** Numbers the forms and action links of a render, so that a rewind finds the same one. */
  abstract getNextActionId(): string;

  /** Whether the rewind has reached its target, which must then be this component. */
  abstract isRewound(component: AbstractComponent): boolean;

  /** Ends the rewind; its target calls this as its last act. */
  abstract finishRewind(): void;

  /** Rewinds one form alone. */
  abstract rewindForm(form: AbstractComponent, actionId: string): MaybePromise<void>;

  /** Rewinds the active page up to the component that has this action id. */
  abstract rewindPage(actionId: string, target: AbstractComponent): MaybePromise<void>;

  /** Renders the active page. */
  abstract renderPage(writer: MarkupWriter): MaybePromise<void>;

  /** Gives the URL back: session ids never travel in URLs. */
  encodeURL(url: string): string {
    return url;
  }
}
declareStrict(RequestCycle);

/**
 * The values of a link. They are typed so that `const [id] = cycle.serviceParameters` can be used as any type,
 * since only the link knows what they are.
 */
export type ServiceParameters = never[];
