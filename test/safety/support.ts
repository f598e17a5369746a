import { type IncomingHttpHeaders, type OutgoingHttpHeaders, request } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

export const PLATFORMS = [
  ['Express', false],
  ['Fastify', true],
] as const;

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  text: string;
  /** The session cookie that it sets, as a request sends it back. */
  cookie: string | undefined;
}

interface Sending {
  method?: string;
  headers?: OutgoingHttpHeaders;
  body?: string | Buffer;
  signal?: AbortSignal;
}

/** Unlike `fetch`, this sends the path and the headers exactly as they are given. */
export function send(origin: string, path: string, { body, ...options }: Sending = {}): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const method = options.method ?? (body === undefined ? 'GET' : 'POST');
    const sent = request(origin, { ...options, path, method }, (response) => {
      const { statusCode, headers } = response;
      const cookie = headers['set-cookie']?.find((one) => /^(JSESSIONID|connect\.sid)=/.test(one))?.split(';')[0];
      buffer(response).then(
        (bytes) => resolve({ status: statusCode!, headers, bytes, text: bytes.toString(), cookie }),
        reject,
      );
    });
    sent.on('error', reject).end(body);
  });
}

export const FORM = { 'content-type': 'application/x-www-form-urlencoded' };

/** The URL of a link of the page Home, with strings as its parameters. */
export const direct = (id: string, ...parameters: string[]) =>
  `/app?service=direct/0/Home/${id}${parameters.map((one) => `&sp=S${one}`).join('')}`;

/** Holds requests at one point of their work until the test lets them go on. */
export class Gate {
  waiting = 0;
  open!: () => void;
  readonly #opened = new Promise<void>((resolve) => (this.open = resolve));

  pass(): Promise<void> {
    this.waiting++;
    return this.#opened;
  }

  /** Lets them go when that many have arrived, so that all have read the session before any has saved it. */
  async openFor(count: number): Promise<void> {
    await until(() => this.waiting >= count);
    this.open();
  }
}

export async function until(condition: () => unknown): Promise<void> {
  for (let tries = 0; !(await condition()); tries++) {
    if (tries > 3000) throw new Error(`This never came true: ${condition}`);
    await sleep(10);
  }
}

/** How many of these objects outlive garbage collection. */
export async function survivors(references: readonly WeakRef<object>[]): Promise<number> {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc') as () => void;
  for (let round = 0; round < 3; round++) {
    // A WeakRef keeps its target until the current job has ended.
    await sleep(0);
    collect();
  }
  return references.filter((reference) => reference.deref()).length;
}
