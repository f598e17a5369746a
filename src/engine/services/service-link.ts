import { declareStrict, type StaticType } from '../../java/index.js';
import type { Charset } from '../../support/resources/index.js';
import type { Link, RequestCycle } from '../../runtime/index.js';
import type { Sources } from '../application/sources.js';
import { type RequestState, requestStateOf } from '../request/request-state.js';
import type { Destination } from '../routes/page-url.js';

/** All of a link but its parameters and anchor. It holds nothing of a request, so services keep theirs. */
export class LinkAddress {
  /** Where a form is sent. */
  readonly action: string;
  readonly url: string;
  readonly markup: string;
  #beforeParameter: string | undefined;

  constructor(
    readonly destination: Destination,
    /** `NAME/CONTEXT`; undefined for the readable URL of a page. */
    readonly service: string | undefined,
    charset: Charset,
  ) {
    const { path, query } = destination;
    const encoded = service?.replace(/[^\w$.:/-]+/g, (text) => charset.urlEncode(text));
    this.action = query ? `${path}?${query}` : path;
    this.url = encoded === undefined ? this.action : [this.action, query ? '&' : '?', 'service=', encoded].join('');
    this.markup = urlMarkup(this.url);
  }

  /** The markup up to the value of the first parameter, in one piece. */
  get markupBeforeParameter(): string {
    this.#beforeParameter ??= [this.markup, '&amp;sp='].join('');
    return this.#beforeParameter;
  }
}

const SPECIAL_IN_MARKUP = /[&"<>]/;

/** A URL, or a part of one, as the value of an attribute. */
export function urlMarkup(url: string): string {
  return SPECIAL_IN_MARKUP.test(url) ? url.replace(/[&"<>]/g, escapeInUrl) : url;
}

function escapeInUrl(character: string): string {
  return character === '&' ? '&amp;' : encodeURIComponent(character);
}

/** `/app?service=NAME/CONTEXT&sp=…`, the URL of every service. */
class ServiceLink implements Link {
  readonly #requestState: RequestState;
  readonly #address: LinkAddress;
  readonly #parameters: readonly string[];

  constructor(requestState: RequestState, address: LinkAddress, parameters: readonly string[]) {
    this.#requestState = requestState;
    this.#address = address;
    this.#parameters = parameters;
  }

  get parameterNames(): string[] {
    return this.#address.service === undefined ? [] : this.#parameters.length > 0 ? ['service', 'sp'] : ['service'];
  }

  get markup(): string {
    const address = this.#address;
    return this.#parameters.length > 0 ? address.markupBeforeParameter + this.#values('&amp;sp=') : address.markup;
  }

  getParameterValues(name: string): readonly string[] {
    const { service } = this.#address;
    return name === 'sp' ? this.#parameters : name === 'service' && service !== undefined ? [service] : [];
  }

  getURL(anchor: string | null = null, includeParameters = true): string {
    let url = includeParameters ? this.#address.url : this.#address.action;
    if (includeParameters && this.#parameters.length > 0) url += `&sp=${this.#values('&sp=')}`;
    return anchor === null ? url : `${url}#${anchor}`;
  }

  getAbsoluteURL(
    scheme?: string | null,
    server?: string | null,
    port?: number,
    anchor?: string | null,
    includeParameters?: boolean,
  ): string {
    return this.#requestState.context.getAbsoluteURL(this.getURL(anchor, includeParameters), scheme, server, port);
  }

  #values(separator: string): string {
    const parameters = this.#parameters;
    const { charset } = this.#requestState.sources;
    let values = charset.urlEncode(parameters[0]!);
    for (let index = 1; index < parameters.length; index++) values += separator + charset.urlEncode(parameters[index]!);
    return values;
  }
}
declareStrict(ServiceLink);

const NONE: readonly string[] = [];

export function linkTo(
  requestState: RequestState,
  address: LinkAddress,
  parameters?: readonly unknown[] | null,
  types?: readonly (StaticType | undefined)[],
): Link {
  return new ServiceLink(
    requestState,
    address,
    parameters?.length ? requestState.application.squeezer.squeezeAll(parameters, types) : NONE,
  );
}

/** `new EngineServiceLink(…)`, whose parameters are squeezed already. */
export function serviceLink(
  cycle: RequestCycle,
  name: string,
  context: readonly string[] | null,
  squeezed: readonly string[] | null,
): Link {
  const requestState = requestStateOf(cycle.engine);
  return new ServiceLink(
    requestState,
    servletAddress(requestState, [name, ...(context ?? [])].join('/')),
    squeezed ?? NONE,
  );
}

/** The context of a service can come from a binding, and so from a visitor. */
const MOST_KEPT_ADDRESSES = 2000;
const LONGEST_KEPT_SERVICE = 200;

/** In plain maps, since the look-up of an LRUCache would be much of what a link costs. */
const keptAddresses = new WeakMap<Sources, Map<string, LinkAddress>>();

/** The address of a service under the servlet's path. */
export function servletAddress({ entry, sources }: RequestState, service: string, query = ''): LinkAddress {
  const known = query === '' ? keptAddresses.get(sources)?.get(service) : undefined;
  if (known?.destination.path === entry.servletPath) return known;
  const address = new LinkAddress({ path: entry.servletPath, query }, service, sources.charset);
  if (query === '' && service.length < LONGEST_KEPT_SERVICE) {
    const kept = keptAddresses.get(sources) ?? new Map<string, LinkAddress>();
    if (kept.size >= MOST_KEPT_ADDRESSES) kept.clear();
    keptAddresses.set(sources, kept.set(service, address));
  }
  return address;
}
