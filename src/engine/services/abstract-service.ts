import type { MaybePromise } from '../../support/flow/index.js';
import type { StaticType } from '../../java/index.js';
import type {
  AbstractComponent,
  Engine,
  EngineService,
  Link,
  RequestContext,
  RequestCycle,
  ResponseOutput,
} from '../../runtime/index.js';
import { requestStateOf } from '../request/request-state.js';
import { linkTo, servletAddress } from './service-link.js';

export type ParameterTypes = readonly (StaticType | undefined)[];

/** The base of an engine service. One instance serves all requests, so it must keep nothing of any. */
export abstract class AbstractService implements EngineService {
  abstract readonly name: string;

  /** By default, a link that carries the parameters and no context. */
  getLink(
    cycle: RequestCycle,
    _component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
    types?: ParameterTypes,
  ): Link {
    return this.constructLink(cycle, this.name, null, parameters, types);
  }

  /** Whether the host's global guards and interceptors apply to it. */
  get guarded(): boolean {
    return true;
  }

  /** The page that the request's URL names. Guards then see that page's class, and not the service's. */
  entryPageOf(_cycle: RequestCycle): string | undefined {
    return undefined;
  }

  abstract service(engine: Engine, cycle: RequestCycle, output: ResponseOutput): MaybePromise<void>;

  /** Builds `?service=NAME/CONTEXT/…&sp=…`. The parts of the context cannot hold a slash. */
  protected constructLink(
    cycle: RequestCycle,
    serviceName: string,
    context: readonly string[] | null,
    parameters: readonly unknown[] | null,
    types?: ParameterTypes | boolean,
  ): Link {
    const requestState = requestStateOf(cycle.engine);
    // Ported code passes Tapestry's `stateful` flag here, which only put session ids in URLs.
    const known = typeof types === 'boolean' ? undefined : types;
    const address = servletAddress(requestState, context?.length ? `${serviceName}/${context.join('/')}` : serviceName);
    return linkTo(requestState, address, parameters, known);
  }

  /** The parts of the URL's `service` parameter after the name. */
  protected getServiceContext(context: RequestContext): string[] {
    const service = context.getParameter('service') ?? '';
    const parts = [];
    // Every request comes here, and `split` calls out of JavaScript.
    for (let start = service.indexOf('/') + 1, end; start > 0; start = end + 1) {
      end = service.indexOf('/', start);
      const part = end < 0 ? service.slice(start) : service.slice(start, end);
      if (part !== '') parts.push(part);
    }
    return parts;
  }

  /** The decoded `sp` parameters; null if there are none. */
  protected getParameters(cycle: RequestCycle): unknown[] | null {
    const { dataSqueezer } = cycle.engine;
    return cycle.requestContext.getParameters('sp')?.map((text) => dataSqueezer.unsqueeze(text)) ?? null;
  }
}
