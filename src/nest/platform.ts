import type { IncomingMessage, ServerResponse } from 'node:http';
import type { BufferedResponse, Exchange, WebApplication } from '../engine/index.js';
import { isPromise, type MaybePromise } from '../support/flow/index.js';

/** Connects web applications to one of Nest's HTTP platforms. */
export interface Platform {
  /** Called before Nest adds middleware and its body parsers. */
  claimForms(): void;
  /** Called after Nest has added the routes of controllers, which therefore come first. */
  mount(): void;
  exchangeOf(request: unknown, response: unknown): Exchange;
  /** Puts the status, headers and cookies of an answer on the platform's response. */
  writeHead(answer: BufferedResponse, response: unknown): void;
}

/** Gives a request the one spelling of its URL, if it is for one of the applications. */
export function respellUrl(webs: readonly WebApplication[], request: IncomingMessage): void {
  for (const web of webs) {
    const url = web.respell(request.url!);
    if (url === undefined) continue;
    request.url = url;
    return;
  }
}

/** `Exchange.onEnd` for a response of Node's. */
export function onEndOf(response: ServerResponse, listener: (wasSent: boolean) => void): void {
  if (response.destroyed) listener(response.writableEnded);
  else response.once('close', () => listener(response.writableEnded));
}

/** The answer of the first application that has one. */
export function dispatch(
  webs: readonly WebApplication[],
  exchange: Exchange,
  first = 0,
): MaybePromise<BufferedResponse | undefined> {
  for (let index = first; index < webs.length; index++) {
    const answer = webs[index]!.handle(exchange);
    if (isPromise(answer)) return answer.then((arrived) => arrived ?? dispatch(webs, exchange, index + 1));
    if (answer) return answer;
  }
}
