import type { MaybePromise } from '../../flow/index.js';
import type { SessionEntries } from '../stores/session-store.js';
import { type ExpressRequest, HostSession } from './host-session.js';
import type { Keeper, Outcome } from './keeper.js';

/** Keeps a session inside the host's express-session, which also sees to the cookie and the timeout. */
export class ExpressKeeper implements Keeper {
  readonly cookie = undefined;

  constructor(private readonly request: ExpressRequest) {}

  get id(): string | undefined {
    return this.request?.session?.id;
  }

  load(cookies: readonly (string | undefined)[]): MaybePromise<SessionEntries | undefined> {
    const host = this.#current();
    if (!host) {
      throw new Error('the request has no session, so express-session is not mounted or its store is disconnected');
    }
    // The cookie's name is the host's business. express-session takes the id from it only if the session is stored.
    const wasStored = cookies.some((value) => value?.includes(host.data.id));
    return wasStored ? host.load() : host.entries;
  }

  async commit({ invalidated, started, renewed, changes }: Outcome): Promise<void> {
    const { request } = this;
    if (invalidated) {
      await this.#current()?.destroy();
      delete request.session;
    } else if (renewed) {
      const fields = await this.#current()?.takeOut();
      if (!fields) return;
      request.sessionStore.generate(request);
      Object.assign(request.session!, fields);
    }
    if (started && !request.session) request.sessionStore.generate(request);
    await this.#current()?.save(changes, started || changes.size > 0);
  }

  /** The host may replace or remove `req.session` at any time, as Passport does at a login. */
  #current(): HostSession | undefined {
    const session = this.request?.session;
    return session ? HostSession.of(this.request.sessionStore, session) : undefined;
  }
}
