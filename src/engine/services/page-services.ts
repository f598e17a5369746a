import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  type AbstractComponent,
  type Engine,
  type Link,
  type PageReference,
  type RequestCycle,
  warnInDevelopment,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { refuseCrossSite } from '../http/cross-site.js';
import { type RequestState, requestStateOf } from '../request/request-state.js';
import type { PageRoute } from '../routes/page-route.js';
import { destinationFor, namedValues, queryOf } from '../routes/page-url.js';
import { noteAnswer } from '../translated/unawaited-answers.js';
import { AbstractService } from './abstract-service.js';
import { LinkAddress, linkTo, servletAddress } from './service-link.js';

abstract class ParameterlessService extends AbstractService {
  override getLink(
    cycle: RequestCycle,
    _component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
  ): Link {
    refuseParameters(this.name, parameters);
    return this.constructLink(cycle, this.name, null, null);
  }
}

/** Shows the page Home. */
export class HomeService extends ParameterlessService {
  readonly name: string = 'home';

  override entryPageOf(): string {
    return 'Home';
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    return show(this.entryPageOf(), engine, cycle);
  }
}

/** Shows the page that the URL names. */
export class PageService extends AbstractService {
  readonly name: string = 'page';
  /** Of the links that have no values, such as those of a menu that a loop writes. */
  readonly #fixedAddresses = new WeakMap<PageRoute, LinkAddress>();

  override getLink(
    cycle: RequestCycle,
    component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
  ): Link {
    const page = parameters?.[0];
    if (typeof page !== 'string') throw fault('service-link-parameters', undefined, this.name, 'the name of a page');
    const requestState = requestStateOf(cycle.engine);
    const values = parameters!.slice(1);
    if (component && cycle.engine.development) warnOfMissingValues(component, page, values, requestState);
    return linkTo(requestState, this.#addressOf(page, values, requestState));
  }

  override entryPageOf(cycle: RequestCycle): string {
    const { route } = requestStateOf(cycle.engine).entry;
    const context = this.getServiceContext(cycle.requestContext);
    return route && context.length === 0 ? route.route.pageName : onlyPageIn(context, this.name);
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    return show(this.entryPageOf(cycle), engine, cycle);
  }

  #addressOf(page: string, parameters: readonly unknown[], requestState: RequestState): LinkAddress {
    const route = requestState.application.routes.of(page);
    const fixed = route && parameters.length === 0 ? this.#fixedAddresses.get(route) : undefined;
    if (fixed) return fixed;
    const destination = route && destinationFor(route, parameters, requestState);
    if (destination) {
      const address = new LinkAddress(destination, undefined, requestState.sources.charset);
      if (parameters.length === 0) this.#fixedAddresses.set(route, address);
      return address;
    }
    // Where the values do not fill a path, the old URL takes what there is.
    const query = parameters.length === 0 ? '' : queryOf(namedValues(parameters, route, page), [], requestState);
    return servletAddress(requestState, `${this.name}/${page}`, query);
  }
}

function warnOfMissingValues(
  link: AbstractComponent,
  page: string,
  parameters: readonly unknown[],
  { application }: RequestState,
): void {
  const route = application.routes.of(page);
  const missing = route?.missingIn(namedValues(parameters, route, page)) ?? [];
  if (missing.length > 0)
    warnInDevelopment(link, fault('route-value-missing', link.location, page, route!.pattern, missing));
}

/** Makes the application read its files again, if that is enabled, and shows the page that it was linked from. */
export class ResetService extends AbstractService {
  readonly name: string = 'reset';

  override getLink(
    cycle: RequestCycle,
    component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
  ): Link {
    refuseParameters(this.name, parameters);
    return this.constructLink(cycle, this.name, [(component?.page ?? cycle.page).pageName], null);
  }

  override entryPageOf(cycle: RequestCycle): string {
    return onlyPageIn(this.getServiceContext(cycle.requestContext), this.name);
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    const page = this.entryPageOf(cycle);
    const cleared = engine.resetServiceEnabled ? engine.clearCachedData() : undefined;
    const reloaded = after(cleared, () => requestStateOf(engine).reload());
    return noteAnswer(
      engine,
      after(reloaded, () => show(page, engine, cycle)),
    );
  }
}

/** Ends the session. */
export class RestartService extends ParameterlessService {
  readonly name: string = 'restart';

  /** A visitor whom the guards refuse on every page must still be able to end the session. */
  override get guarded(): boolean {
    return false;
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    refuseCrossSite(cycle.requestContext, this.name, requestStateOf(engine).application.setup.options.crossSite);
    return engine.restart(cycle);
  }
}

export function onlyPageIn(context: string[], service: string): string {
  if (context.length !== 1) throw fault('service-url-malformed', undefined, service, `${service}/PAGE`);
  return context[0]!;
}

function show(page: PageReference, engine: Engine, cycle: RequestCycle): MaybePromise<void> {
  return noteAnswer(
    engine,
    after(cycle.activate(page), () => engine.renderResponse(cycle)),
  );
}

function refuseParameters(service: string, parameters: readonly unknown[] | null): void {
  if (parameters?.length) throw fault('service-link-parameters', undefined, service, 'no parameters');
}
