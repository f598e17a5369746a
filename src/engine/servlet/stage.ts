import type { RequestContext } from '../../runtime/index.js';
import type { BufferedResponse } from '../http/buffered-response.js';
import type { RequestUser } from '../http/request-user.js';
import type { SessionAccess } from '../request/session-access.js';
import type { Sources } from '../application/sources.js';

/** What is at work on a request: the filters, or an application. A forward begins another stage. */
export interface Stage extends SessionAccess {
  readonly sources: Sources;
  readonly context: RequestContext & { readonly response: BufferedResponse; readonly user: RequestUser | undefined };
}
