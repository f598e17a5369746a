import { TapestryError } from '../../support/diagnostics/index.js';
import { after, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import {
  type AbstractComponent,
  type ActionTarget,
  type BasePage,
  type ComponentPlan,
  type PagePlan,
  type DirectTarget,
  type Engine,
  type Link,
  type LinkMaker,
  locate,
  type RequestCycle,
  StaleSessionException,
  stateOf,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { refuseCrossSite } from '../http/cross-site.js';
import { type RequestState, requestStateOf } from '../request/request-state.js';
import { fault as requestFault } from '../request/errors.js';
import { traitsOf } from '../request/page-traits.js';
import { destinationOf, queryOf } from '../routes/page-url.js';
import { urlValuesOf } from '../routes/url-fields.js';
import { isSessionFromFilter } from '../servlet/engine-stage.js';
import { noteAnswer } from '../translated/unawaited-answers.js';
import { AbstractService, type ParameterTypes } from './abstract-service.js';
import { LinkAddress, linkTo, servletAddress } from './service-link.js';

/** What a direct or action URL names. The owner differs from the page for a component in a lent Block. */
interface Target {
  readonly page: string;
  readonly owner: string;
  readonly idPath: string;
}

/** A service whose links come back to the page that they are on. */
export abstract class ListenerService extends AbstractService {
  override entryPageOf(cycle: RequestCycle): string | undefined {
    return this.getServiceContext(cycle.requestContext)[1];
  }

  /** It keeps the values of the page's URL, so that the listener finds the page's fields as the render did. */
  protected addressOf(requestState: RequestState, context: string[]): LinkAddress {
    const { cycle, entry, application, sources } = requestState;
    if (!traitsOf(cycle.activePlan).routable)
      throw requestFault('link-on-unroutable-page', undefined, cycle.page.pageName);
    const service = `${this.name}/${context.join('/')}`;
    const route = application.routes.of(cycle.page.pageName);
    const values = { ...(entry.route?.route === route && entry.route?.values), ...urlValuesOf(cycle.page) };
    const destination = route && destinationOf(route, values, requestState);
    return destination
      ? new LinkAddress(destination, service, sources.charset)
      : servletAddress(requestState, service, queryOf(values, [], requestState));
  }
}

/** The address that a component's link last had, and all that it was made from. */
interface KnownAddress {
  readonly address: LinkAddress;
  readonly stateful: boolean;
  readonly activePage: PagePlan;
  readonly servletPath: string;
  /** Whether it has values of the page's URL, and so holds for one render only. */
  readonly hasValues: boolean;
  readonly render: number | undefined;
}

function stillHolds(known: KnownAddress, { cycle, session, entry }: RequestState): boolean {
  if (known.hasValues && (known.render === undefined || known.render !== cycle.renderNumber)) return false;
  return (
    known.activePage === cycle.activePlan &&
    known.stateful === session.exists &&
    known.servletPath === entry.servletPath
  );
}

/** Calls a component without rendering anything first. */
export class DirectService extends ListenerService {
  readonly name: string = 'direct';
  /** From request to request too, a link mostly differs only in its parameters. */
  readonly #known = new WeakMap<ComponentPlan, KnownAddress>();

  override getLink(
    cycle: RequestCycle,
    component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
    types?: ParameterTypes,
  ): Link {
    if (!component) throw fault('service-link-parameters', undefined, this.name, 'a component');
    const requestState = requestStateOf(cycle.engine);
    return linkTo(requestState, this.#addressFor(component, requestState).address, parameters, types);
  }

  linkMakerFor(cycle: RequestCycle, component: AbstractComponent): LinkMaker {
    return (parameters, types) => this.getLink(cycle, component, parameters, types);
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    return noteAnswer(engine, run(this.#serve(engine, cycle)));
  }

  #addressFor(component: AbstractComponent, requestState: RequestState): KnownAddress {
    const known = this.#known.get(stateOf(component).plan);
    return known && stillHolds(known, requestState) ? known : this.#learnAddress(component, requestState);
  }

  #learnAddress(component: AbstractComponent, requestState: RequestState): KnownAddress {
    const { cycle, session, entry, application } = requestState;
    const activePage = cycle.activePlan;
    const route = application.routes.of(activePage.name);
    const known = {
      address: this.addressOf(requestState, contextOf(cycle, component, this.name)),
      stateful: session.exists,
      activePage,
      servletPath: entry.servletPath,
      hasValues: (route !== undefined && route.names.length > 0) || activePage.root.type.urlFields.length > 0,
      render: cycle.renderNumber,
    };
    this.#known.set(stateOf(component).plan, known);
    return known;
  }

  *#serve(engine: Engine, cycle: RequestCycle): Steps {
    const [stateful, page, ...rest] = this.getServiceContext(cycle.requestContext);
    const named = targetOf(page, rest, this.name, 'direct/STATEFUL/PAGE/COMPONENT');
    const target = asDirectTarget((yield reach(named, cycle)) as AbstractComponent);
    if (stateful === '1' && target.stateful) requireSession(engine);
    cycle.serviceParameters = this.getParameters(cycle);
    yield loadPagesOf(target, engine);
    try {
      yield target.trigger(cycle);
    } catch (error) {
      throw locate(error, target.location, `listener of ${target.extendedId}`);
    }
    yield engine.renderResponse(cycle);
  }
}

/** Calls a component by rewinding its page up to it, so that the listener sees the values that its link was made with. */
export class ActionService extends ListenerService {
  readonly name: string = 'action';

  override getLink(
    cycle: RequestCycle,
    component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
  ): Link {
    if (parameters?.length !== 1) throw fault('service-link-parameters', undefined, this.name, 'one action id');
    const requestState = requestStateOf(cycle.engine);
    return linkTo(
      requestState,
      this.addressOf(requestState, contextOf(cycle, component, this.name).toSpliced(2, 0, String(parameters[0]))),
    );
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    return noteAnswer(engine, run(this.#serve(engine, cycle)));
  }

  *#serve(engine: Engine, cycle: RequestCycle): Steps {
    const [stateful, page, actionId, ...rest] = this.getServiceContext(cycle.requestContext);
    const named = targetOf(page, rest, this.name, 'action/STATEFUL/PAGE/ACTION/COMPONENT');
    const target = (yield reach(named, cycle)) as AbstractComponent & Partial<ActionTarget>;
    if (!('requiresSession' in target))
      throw fault('service-target-unsuitable', undefined, this.name, target.extendedId);
    if (stateful === '1' && target.requiresSession) requireSession(engine);
    yield loadPagesOf(target, engine);
    yield cycle.rewindPage(actionId!, target);
    yield engine.renderResponse(cycle);
  }
}

/** A `trigger` method alone could be any listener's name, so it takes `stateful` too. */
export function asDirectTarget(component: AbstractComponent): AbstractComponent & DirectTarget {
  if ('stateful' in component && 'trigger' in component) return component as AbstractComponent & DirectTarget;
  throw fault('service-target-unsuitable', undefined, 'direct', component.extendedId);
}

function contextOf(cycle: RequestCycle, component: AbstractComponent | null, service: string): string[] {
  if (!component) throw fault('service-link-parameters', undefined, service, 'a component');
  const { page, plan } = stateOf(component);
  const stateful = cycle.engine.stateful ? '1' : '0';
  const lent = page.root.component !== cycle.page;
  return lent
    ? [stateful, cycle.page.pageName, page.plan.name, plan.idPath!]
    : [stateful, page.plan.name, plan.idPath!];
}

function targetOf(page: string | undefined, rest: string[], service: string, form: string): Target {
  if (page === undefined || rest.length < 1 || rest.length > 2)
    throw fault('service-url-malformed', undefined, service, form);
  return { page, owner: rest.length === 2 ? rest[0]! : page, idPath: rest.at(-1)! };
}

function reach({ page, owner, idPath }: Target, cycle: RequestCycle): MaybePromise<AbstractComponent> {
  const { crossSite } = requestStateOf(cycle.engine).application.setup.options;
  refuseCrossSite(cycle.requestContext, `${owner}/${idPath}`, crossSite);
  const loaded = after(cycle.activate(page), () => cycle.loadPage(owner));
  return after(loaded, (ownerPage) => {
    if (owner === page) return componentOf(ownerPage, idPath);
    // Anyone can write a URL that names a guarded page as the lender.
    return after(cycle.validate(ownerPage), () => componentOf(ownerPage, idPath));
  });
}

function componentOf(ownerPage: BasePage, idPath: string): AbstractComponent {
  try {
    return ownerPage.getNestedComponent(idPath);
  } catch (error) {
    throw error instanceof TapestryError && error.code === 'component-unknown'
      ? fault('service-target-unknown', undefined, error)
      : error;
  }
}

/** The active page, and the one that has lent it the target. */
function loadPagesOf(target: AbstractComponent, engine: Engine): MaybePromise<void> {
  const { cycle } = requestStateOf(engine);
  return after(cycle.load(cycle.page), () => cycle.load(target.page));
}

function requireSession(engine: Engine): void {
  const { session, context } = requestStateOf(engine);
  // While the store is down this fails as any read does: nobody knows that the session has ended.
  if (!session.available) session.keys();
  if (!session.exists || session.isNew || isSessionFromFilter(context)) throw new StaleSessionException();
}
