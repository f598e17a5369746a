import type { ArgumentsHost } from '@nestjs/common';
import { readVisit, visitKeeperOf, type WebApplication } from '../engine/index.js';
import { type MaybePromise, run, type Steps } from '../support/flow/index.js';
import { fault } from './errors.js';
import type { Platform } from './platform.js';

const SERVER = Symbol('TapestryServer');

/** What reading a visit needs of the running server. */
interface Server {
  readonly applications: WebApplication['applications'];
  readonly platform: Platform | undefined;
}

/** An Express application or a Fastify instance, which each request names as `app` or as `server`. */
type PlatformInstance = { [SERVER]?: Server };

/**
 * The visit of the request that a guard, interceptor or filter is given; null if the visitor has none. Await it: on a
 * controller's route the session has yet to be read, and changes made there are not saved.
 */
export function visitOf<Visit = unknown>(context: ArgumentsHost): MaybePromise<Visit | null> {
  const [request, response] = context.getArgs<[{ app?: PlatformInstance; server?: PlatformInstance }, unknown]>();
  const isHttp = context.getType() === 'http';
  const keeper = isHttp && visitKeeperOf(request);
  if (keeper) return keeper.value as Visit | null;
  const server = isHttp && (request.app?.[SERVER] ?? request.server?.[SERVER]);
  if (!server) throw fault('visit-outside-application', undefined);
  return run(firstVisit(server, request, response)) as MaybePromise<Visit | null>;
}

/** Lets `visitOf` find the applications from a request of this platform instance. */
export function offerVisits(instance: PlatformInstance, server: Server): void {
  instance[SERVER] = server;
}

function* firstVisit({ applications, platform }: Server, request: object, response: unknown): Steps<unknown> {
  for (const application of applications) {
    const visit = yield readVisit(application, platform!.exchangeOf(request, response));
    if (visit !== null) return visit;
  }
  return null;
}
