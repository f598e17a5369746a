import type { RequestContext } from '../../runtime/index.js';
import type { Session, ValueCodec } from '../../state/index.js';
import type { Application } from '../application/application.js';

/** The visitor's session, as the parts of a request that keep something in it need it. */
export interface SessionAccess {
  readonly application: Application;
  readonly context: RequestContext;
  readonly session: Session;
  startSession(): void;
  endSession(): void;
  /** What is decoded in here gets this request's providers. */
  revive<T>(decode: (codec: ValueCodec) => T): T;
}
