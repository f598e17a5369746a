import type { Server } from 'node:http';
import { type INestApplication, Module, type Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { TapestryError } from '../../support/diagnostics/index.js';
import { type TapestryOptions, watchFailures, type WebApplication } from '../../engine/index.js';
import { TapestryModule, TapestryServer } from '../../nest/index.js';
import { reportOf } from '../../runtime/index.js';
import { fault } from './errors.js';
import type { PageStatus } from './results/page-status.js';

/** What to start: the application's own root module, or else one that is made of the options. */
export interface Startup {
  readonly module?: Type | undefined;
  /** The modules whose providers the classes need. */
  readonly imports?: readonly Type[];
}

const TIMEOUT_SECONDS = 20;

/**
 * Starts the application on the loopback interface, and asks for each page that seems to run as a new visitor would.
 * One that does not answer 200 no longer counts as running.
 */
export async function requestPages(
  pages: readonly PageStatus[],
  options: TapestryOptions,
  startup: Startup,
): Promise<PageStatus[]> {
  if (!pages.some(({ runs }) => runs)) return [...pages];
  let app: INestApplication | undefined;
  try {
    app = await NestFactory.create(rootModule(options, startup), { logger: false, abortOnError: false });
    await app.listen(0, '127.0.0.1');
    const [origin, { webs }] = [await app.getUrl(), app.get(TapestryServer)];
    const requested: PageStatus[] = [];
    for (const page of pages) requested.push(page.runs ? stopped(page, await obstacleTo(origin, webs, page)) : page);
    return requested;
  } catch (error) {
    return pages.map((page) => (page.runs ? stopped(page, reportOf(error)) : page));
  } finally {
    (app?.getHttpServer() as Server | undefined)?.closeAllConnections();
    // Closing what has half started may fail too, and would hide the reason.
    await app?.close().catch(() => undefined);
  }
}

function rootModule(options: TapestryOptions, { module, imports = [] }: Startup): Type {
  if (module) return module;
  @Module({ imports: [...imports, TapestryModule.forRoot(options)] })
  class CheckedModule {}
  return CheckedModule;
}

function stopped(page: PageStatus, stoppedBy: TapestryError | undefined): PageStatus {
  return stoppedBy ? { ...page, runs: false, stoppedBy } : page;
}

/** Gives what is in the way of the page, if anything is. */
async function obstacleTo(
  origin: string,
  webs: readonly WebApplication[],
  page: PageStatus,
): Promise<TapestryError | undefined> {
  const [usual, friendly] = addressesOf(webs, page);
  if (usual === undefined) return fault('page-not-served', undefined);
  const obstacle = await request(origin + usual);
  return friendly !== undefined && obstacle?.code === 'service-unknown' ? request(origin + friendly) : obstacle;
}

/** Under a mapping such as `*.html`, an engine that does not know the usual address takes the name from the path. */
function addressesOf(webs: readonly WebApplication[], { application, name }: PageStatus): string[] {
  const servletOf = ({ setup }: WebApplication) => setup.deployment.servlets.find((one) => one.name === application);
  const web = webs.find((one) => servletOf(one) && one.urlOf(name, {}) !== undefined);
  if (!web) return [];
  const pattern = servletOf(web)!.urlPatterns[0]!;
  const query = `?service=page/${encodeURIComponent(name)}`;
  if (pattern.startsWith('*')) {
    const path = `${web.contextPath}/${encodeURIComponent(name)}${pattern.slice(1)}`;
    return [path + query, path];
  }
  const isAlone = web.setup.deployment.servlets.length === 1;
  return [isAlone ? web.urlOf(name, {})! : (web.contextPath + pattern.replace(/\/\*$/, '') || '/') + query];
}

async function request(url: string): Promise<TapestryError | undefined> {
  let failure: TapestryError | undefined;
  const stopWatching = watchFailures(({ error }) => {
    failure ??= error;
  });
  try {
    const signal = AbortSignal.timeout(TIMEOUT_SECONDS * 1000);
    const answer = await fetch(url, { redirect: 'manual', signal, headers: { accept: 'text/html' } });
    await answer.arrayBuffer();
    if (failure || answer.status === 200) return failure;
    const target = answer.headers.get('location')?.replace(new URL(url).origin, '');
    return fault('page-not-shown', undefined, answer.status, target?.replace(/\?.*/, ''));
  } catch (error) {
    return failure ?? fault('page-unanswered', undefined, error);
  } finally {
    stopWatching();
  }
}
