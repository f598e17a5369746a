import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { onCore, type Target } from './contender.js';

/** A GET, or with a form a POST. */
export interface Request {
  readonly path: string;
  readonly form?: string;
  readonly cookie?: string;
}

export interface Sample {
  readonly requests: number;
  readonly perSecond: number;
  readonly p99Milliseconds: number;
}

const CONNECTIONS = 16;

export const page = (name: string): Request => ({ path: `/app?service=page/${name}` });
export const post = (fields: Record<string, string>): Request => ({
  path: '/app',
  form: new URLSearchParams(fields).toString(),
});

export async function fetchOnce({ origin }: Target, { path, form, cookie }: Request): Promise<string> {
  const headers = {
    'accept-language': 'en-US',
    ...(cookie && { cookie }),
    ...(form && { 'content-type': 'application/x-www-form-urlencoded' }),
  };
  const answer = await fetch(origin + path, { method: form ? 'POST' : 'GET', headers, body: form });
  if (answer.status !== 200) throw new Error(`${origin}${path} gave ${answer.status}.`);
  return answer.text();
}

/** Sends the requests in turn with wrk, for as long as it is told. */
export async function load({ origin }: Target, requests: readonly Request[], seconds: number): Promise<Sample> {
  const triples = requests.flatMap(({ path, form, cookie }) => [path, form ?? '', cookie ?? '']);
  const args = [
    '-t1',
    `-c${CONNECTIONS}`,
    `-d${Math.ceil(seconds)}s`,
    '--timeout',
    '30s',
    '-s',
    'bench/requests.lua',
    origin,
    '--',
    ...triples,
  ];
  const running = promisify(execFile)(...onCore(1, 'wrk', args));
  // wrk takes whole seconds, but reports as usual when it is interrupted.
  if (!Number.isInteger(seconds))
    running.child.stdout!.once('data', () => setTimeout(() => running.child.kill('SIGINT'), seconds * 1000));
  const { stdout } = await running;
  const [count, microseconds, p99, failures] = /^result (.*)$/m.exec(stdout)![1]!.split(' ').map(Number) as [
    number,
    number,
    number,
    number,
  ];
  if (failures > 0) throw new Error(`${failures} requests to ${origin} failed.`);
  return { requests: count, perSecond: (count * 1e6) / microseconds, p99Milliseconds: p99 / 1000 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}
