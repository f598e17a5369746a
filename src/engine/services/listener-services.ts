import { TapestryError } from '../../diagnostics/index.js';
import { type MaybePromise, run, type Steps } from '../../flow/index.js';
import {
  type AbstractComponent,
  type ActionTarget,
  type BasePage,
  type DirectTarget,
  type Engine,
  type Link,
  locate,
  type RequestCycle,
  StaleSessionException,
  stateOf,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { refuseCrossSite } from '../http/cross-site.js';
import { conversationOf } from '../request/conversation.js';
import { type Destination, destinationOf, queryOf } from '../routes/page-url.js';
import { urlValuesOf } from '../routes/url-fields.js';
import { AbstractService, type ParameterTypes } from './abstract-service.js';

/** What a direct or action URL names. The owner differs from the page for a component in a lent Block. */
interface Address {
  readonly page: string;
  readonly owner: string;
  readonly idPath: string;
}

/** A service whose links come back to the page that they are on. */
abstract class ListenerService extends AbstractService {
  override entryPageOf(cycle: RequestCycle): string | undefined {
    return this.getServiceContext(cycle.requestContext)[1];
  }

  /** They keep the values of the page's URL, so that the listener finds its fields as the render did. */
  protected override destinationFor(cycle: RequestCycle): Destination | undefined {
    const conversation = conversationOf(cycle.engine);
    const { plan, page } = stateOf(cycle.page);
    const route = conversation.application.routes.of(page.plan.name);
    if (!route && plan.type.urlFields.length === 0) return undefined;
    const { entry } = conversation;
    const values = { ...(entry.route?.route === route && entry.route?.values), ...urlValuesOf(cycle.page) };
    return (
      (route && destinationOf(route, values, conversation)) ?? {
        path: entry.servletPath,
        query: queryOf(values, [], conversation),
      }
    );
  }
}

/** Calls a component without rendering anything first. */
export class DirectService extends ListenerService {
  readonly name: string = 'direct';

  override getLink(
    cycle: RequestCycle,
    component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
    types?: ParameterTypes,
  ): Link {
    return this.constructLink(cycle, this.name, contextOf(cycle, component, this.name), parameters, types);
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    return run(this.#serve(engine, cycle));
  }

  *#serve(engine: Engine, cycle: RequestCycle): Steps {
    const [stateful, page, ...rest] = this.getServiceContext(cycle.requestContext);
    const address = addressOf(page, rest, this.name, 'direct/STATEFUL/PAGE/COMPONENT');
    const target = asDirectTarget(yield* reach(address, cycle));
    if (stateful === '1' && target.stateful) requireSession(engine);
    cycle.serviceParameters = this.getParameters(cycle);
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
    return this.constructLink(
      cycle,
      this.name,
      contextOf(cycle, component, this.name).toSpliced(2, 0, String(parameters[0])),
      null,
    );
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    return run(this.#serve(engine, cycle));
  }

  *#serve(engine: Engine, cycle: RequestCycle): Steps {
    const [stateful, page, actionId, ...rest] = this.getServiceContext(cycle.requestContext);
    const address = addressOf(page, rest, this.name, 'action/STATEFUL/PAGE/ACTION/COMPONENT');
    const target: AbstractComponent & Partial<ActionTarget> = yield* reach(address, cycle);
    if (!('requiresSession' in target))
      throw fault('service-target-unsuitable', undefined, this.name, target.extendedId);
    if (stateful === '1' && target.requiresSession) requireSession(engine);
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

function addressOf(page: string | undefined, rest: string[], service: string, form: string): Address {
  if (page === undefined || rest.length < 1 || rest.length > 2)
    throw fault('service-url-malformed', undefined, service, form);
  return { page, owner: rest.length === 2 ? rest[0]! : page, idPath: rest.at(-1)! };
}

function* reach({ page, owner, idPath }: Address, cycle: RequestCycle): Steps<AbstractComponent> {
  refuseCrossSite(
    cycle.requestContext,
    `${owner}/${idPath}`,
    conversationOf(cycle.engine).application.setup.options.crossSite,
  );
  yield cycle.activate(page);
  const ownerPage = (yield cycle.loadPage(owner)) as BasePage;
  // Anyone can write a URL that names a guarded page as the lender.
  if (owner !== page) yield cycle.validate(ownerPage);
  try {
    return ownerPage.getNestedComponent(idPath);
  } catch (error) {
    throw error instanceof TapestryError && error.code === 'component-unknown'
      ? fault('service-target-unknown', undefined, error)
      : error;
  }
}

function requireSession(engine: Engine): void {
  const { session } = conversationOf(engine);
  // While the store is down this fails as any read does: nobody knows that the session has ended.
  if (!session.available) session.keys();
  if (!session.exists || session.isNew) throw new StaleSessionException();
}
