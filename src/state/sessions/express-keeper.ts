import { after, type MaybePromise } from '../../support/flow/index.js';
import type { SessionEntries } from '../stores/session-store.js';
import { type ExpressRequest, HostSession } from './host-session.js';
import { changesTo, type Keeper, type Outcome } from './keeper.js';
import { newEntries } from './layout.js';

/** Keeps a session inside the host's express-session, which also sees to the cookie and the timeout. */
export class ExpressKeeper implements Keeper {
  readonly cookie = undefined;
  #loaded: { readonly id: string; readonly entries: SessionEntries } | undefined;

  constructor(private readonly request: ExpressRequest) {}

  get id(): string | undefined {
    return this.request?.session?.id;
  }

  load(cookieHeader: string): MaybePromise<SessionEntries | undefined> {
    const host = this.#current();
    if (!host) {
      throw new Error('the request has no session, so express-session is not mounted or its store is disconnected');
    }
    // The cookie's name is the host's business. express-session takes the id from it only if the session is stored.
    const wasStored = [host.data.id, encodeURIComponent(host.data.id)].some((id) => cookieHeader.includes(id));
    return after(wasStored ? host.load() : host.entries, (entries) => {
      this.#loaded = entries && { id: host.data.id, entries };
      return entries;
    });
  }

  async commit(outcome: Outcome): Promise<void> {
    const { request } = this;
    if (outcome.invalidated) {
      await this.#current()?.destroy();
      delete request.session;
      this.#loaded = undefined;
    } else if (outcome.renewed && request.session) return this.#renew(outcome);
    if (outcome.started && !request.session) request.sessionStore.generate(request);
    await this.#save(outcome);
  }

  /** Whether Passport has logged a user in during this request, which puts an empty session in place of the old. */
  get isReplaced(): boolean {
    const session = this.request?.session;
    const user = (session?.passport as { user?: unknown } | undefined)?.user;
    return this.#loaded !== undefined && session?.id !== this.#loaded.id && user !== undefined;
  }

  async #renew(outcome: Outcome): Promise<void> {
    const { request } = this;
    const { session, sessionID } = request;
    try {
      await this.#current()!.moveOut((fields) => {
        request.sessionStore.generate(request);
        Object.assign(request.session!, fields);
        return this.#save(outcome);
      });
    } catch (error) {
      // The visitor keeps the cookie of the session that is still stored.
      Object.assign(request, { session, sessionID });
      throw error;
    }
  }

  async #save(outcome: Outcome): Promise<void> {
    const empty = outcome.started || outcome.changes.size > 0 ? newEntries() : undefined;
    const initial = this.isReplaced ? this.#loaded!.entries : empty;
    await this.#current()?.save((stored) => changesTo(stored, outcome), initial);
  }

  /** The host may replace or remove `req.session` at any time, as Passport does at a login. */
  #current(): HostSession | undefined {
    const session = this.request?.session;
    return session ? HostSession.of(this.request.sessionStore, session) : undefined;
  }
}
