import { randomBytes } from 'node:crypto';
import { LRUCache } from 'lru-cache';
import type { MaybePromise } from '../../support/flow/index.js';
import { PageRedirectException, RedirectException, type RequestCycle } from '../../runtime/index.js';
import type { Session } from '../../state/index.js';
import { requestStateOf } from './request-state.js';

/** Where a submission has led. It is stored in the session as JSON, beside its time. */
type Outcome = { readonly location: string; readonly status: number } | { readonly page: string };

const KEY_PREFIX = 'submitted/1/';
const TOKEN = /^[\w-]{22}$/;
const KEPT_IN_SESSION = 20;
const KEPT_IN_PROCESS = 10_000;
const LONGEST_WAIT_MS = 30_000;

/** By application. A session is read before its request runs, so only this shows a submission that is still under way. */
const recent = new WeakMap<object, LRUCache<string, Promise<Outcome | undefined>>>();

/** A token for one render of a form. The session starts now, since a double click loses the first answer and its cookie. */
export function newSubmissionToken(cycle: RequestCycle): string {
  requestStateOf(cycle.engine).startSession();
  return randomBytes(16).toString('base64url');
}

export function isSubmissionToken(text: string | null): text is string {
  return text !== null && TOKEN.test(text);
}

/**
 * Calls `submit` unless the token has been used, and then leads where that call did. A call that fails, or gives false,
 * does not use the token up. Gives false if an earlier submission is still running after a long wait.
 */
export async function submitOnce(
  cycle: RequestCycle,
  token: string,
  submit: () => MaybePromise<boolean>,
): Promise<boolean> {
  const { application, session } = requestStateOf(cycle.engine);
  const known = recent.get(application) ?? new LRUCache({ max: KEPT_IN_PROCESS });
  recent.set(application, known);

  let earlier = storedOutcome(session, token);
  while (!earlier && known.has(token)) {
    const outcome = await withinLongestWait(known.get(token)!);
    if (outcome === 'late') return false;
    earlier = outcome;
  }
  if (earlier && 'location' in earlier) throw new RedirectException(earlier.location, earlier.status);
  if (earlier) {
    if (earlier.page !== cycle.page.pageName) await cycle.activate(earlier.page);
    return true;
  }

  let settle!: (outcome: Outcome | undefined) => void;
  let outcome: Outcome | undefined;
  known.set(
    token,
    new Promise<Outcome | undefined>((resolve) => {
      settle = resolve;
    }),
  );
  try {
    if (await submit()) outcome = { page: cycle.page.pageName };
    return true;
  } catch (thrown) {
    outcome = await outcomeOf(thrown, cycle);
    throw thrown;
  } finally {
    if (!outcome) known.delete(token);
    settle(outcome);
    if (outcome && session.exists) store(session, token, outcome);
  }
}

async function outcomeOf(thrown: unknown, cycle: RequestCycle): Promise<Outcome | undefined> {
  if (thrown instanceof RedirectException) return { location: thrown.redirectLocation, status: thrown.status };
  if (!(thrown instanceof PageRedirectException)) return undefined;
  const target = thrown.targetPage;
  return { page: (typeof target === 'object' ? target : await cycle.loadPage(target)).pageName };
}

function withinLongestWait<T>(promise: Promise<T>): Promise<T | 'late'> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, LONGEST_WAIT_MS, 'late');
    void promise.then(resolve).finally(() => clearTimeout(timer));
  });
}

function storedOutcome(session: Session, token: string): Outcome | undefined {
  const text = session.get(KEY_PREFIX + token);
  return text === undefined ? undefined : (JSON.parse(text) as Outcome);
}

function store(session: Session, token: string, outcome: Outcome): void {
  const timeOf = (key: string): number => (JSON.parse(session.get(key)!) as { time: number }).time;
  const latestFirst = session
    .keys()
    .filter((key) => key.startsWith(KEY_PREFIX))
    .sort((one, other) => timeOf(other) - timeOf(one));
  for (const key of latestFirst.slice(KEPT_IN_SESSION - 1)) session.delete(key);
  session.set(KEY_PREFIX + token, JSON.stringify({ ...outcome, time: Date.now() }));
}
