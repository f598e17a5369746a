import type { WebApplication } from '../engine/index.js';
import type { Class } from '../declarations/model/index.js';
import { fault } from './errors.js';

/** The running application, as all its visitors see it. */
export class RunningApplication {
  constructor(
    readonly origin: string,
    private readonly webs: readonly WebApplication[],
  ) {}

  urlOf(target: Class | string, values: Readonly<Record<string, unknown>>): URL {
    if (typeof target === 'string' && /^(\/|\w+:\/\/)/.test(target)) {
      const url = new URL(target, this.origin);
      for (const [name, value] of Object.entries(values))
        for (const one of [value ?? []].flat()) url.searchParams.append(name, String(one));
      return url;
    }
    const path = this.webs.map((web) => web.urlOf(target, values)).find(Boolean);
    if (path) return new URL(path, this.origin);
    const known = this.webs.flatMap((web) => web.pageNames);
    throw fault('tester-page-unknown', undefined, typeof target === 'string' ? target : target.name, known);
  }
}
