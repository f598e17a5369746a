import { type Location, TapestryError } from '../../support/diagnostics/index.js';
import { APPLICATION_ERROR_FIX } from '../errors.js';
import type { AbstractComponent } from './abstract-component.js';
import type { BasePage } from './base-page.js';
import type { PageReference } from './request-cycle.js';

/** An error of the application's own, shown with the place of the component or binding that was at work. */
export class ApplicationRuntimeException extends TapestryError {
  override readonly name = 'ApplicationRuntimeException';

  constructor(messageOrCause: string | Error, cause?: unknown, location?: Location) {
    const wrapped = typeof messageOrCause !== 'string';
    super('application-error', location, {
      message: wrapped ? messageOrCause.message : messageOrCause,
      fix: APPLICATION_ERROR_FIX,
      cause: wrapped ? messageOrCause : cause,
    });
  }
}

/** Throw it to stop what is under way and answer with another page, in the same request. */
export class PageRedirectException extends Error {
  override readonly name = 'PageRedirectException';

  constructor(readonly targetPage: PageReference) {
    super('Redirected to another page.');
  }
}

/**
 * Throw it to send the browser to a URL: one that starts with a slash or has a scheme.
 * Any other location is a path of this web application, which answers in the same request.
 */
export class RedirectException extends Error {
  override readonly name = 'RedirectException';

  /** Empty for the root of the web application. */
  readonly redirectLocation: string;

  constructor(
    redirectLocation: string | null,
    readonly status = 302,
  ) {
    super(`Redirected to ${redirectLocation}.`);
    this.redirectLocation = redirectLocation?.trim() ? redirectLocation : '';
  }
}

/** A form or action link no longer matches the page that wrote it. The StaleLink page answers. */
export class StaleLinkException extends Error {
  override readonly name = 'StaleLinkException';

  constructor(
    message: string,
    readonly component?: AbstractComponent,
  ) {
    super(message);
  }
}

/** A link needs a session that has ended. The StaleSession page answers. */
export class StaleSessionException extends Error {
  override readonly name = 'StaleSessionException';

  constructor(
    message = 'The session has ended.',
    readonly page?: BasePage,
  ) {
    super(message);
  }
}
