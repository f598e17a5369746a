import { isPromise } from 'node:util/types';
import type { RequestContext } from '../../runtime/index.js';
import type { Monitor, MonitorFactory } from '../extension-points.js';

type Log = (error: unknown) => void;

/** Calls a hook that only observes. Nothing waits for it, and its failure is logged and changes nothing else. */
export function notify(hook: () => unknown, log: Log): void {
  try {
    const result = hook();
    if (isPromise(result)) result.then(undefined, log);
  } catch (error) {
    log(error);
  }
}

/** A monitor whose every method is called by `notify`. */
export function harmlessMonitor(factory: MonitorFactory, context: RequestContext, log: Log): Monitor {
  let monitor: Monitor | undefined;
  const create = (): Monitor => {
    monitor = factory.createMonitor(context);
    return monitor;
  };
  notify(create, log);
  return new Proxy<Monitor>(
    {},
    {
      get(_, name) {
        const method = Reflect.get(monitor ?? {}, name) as ((...args: unknown[]) => unknown) | undefined;
        return method && ((...args: unknown[]): void => notify(() => method.apply(monitor, args), log));
      },
    },
  );
}
