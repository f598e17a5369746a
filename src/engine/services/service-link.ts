import { declareStrict } from '../../java/index.js';
import type { Link } from '../../runtime/index.js';
import type { Conversation } from '../request/conversation.js';
import type { Destination } from '../routes/page-url.js';

const PLAIN_SERVICE = /^[\w$.:/-]*$/;

/** `/app?service=NAME/CONTEXT&sp=…`, the URL of every service. With a destination, that stands in place of `/app`. */
export class ServiceLink implements Link {
  readonly #conversation: Conversation;
  readonly #service: string | undefined;
  readonly #parameters: readonly string[];
  readonly #destination: Destination | undefined;

  constructor(
    conversation: Conversation,
    service: string | undefined,
    parameters: readonly string[],
    destination?: Destination,
  ) {
    this.#conversation = conversation;
    this.#service = service;
    this.#parameters = parameters;
    this.#destination = destination;
  }

  get parameterNames(): string[] {
    return this.#service === undefined ? [] : this.#parameters.length > 0 ? ['service', 'sp'] : ['service'];
  }

  getParameterValues(name: string): readonly string[] {
    return name === 'sp' ? this.#parameters : name === 'service' && this.#service !== undefined ? [this.#service] : [];
  }

  getURL(anchor: string | null = null, includeParameters = true): string {
    const { entry, sources } = this.#conversation;
    const [service, query] = [this.#service, this.#destination?.query];
    let url = this.#destination?.path ?? entry.servletPath;
    if (query) url += `?${query}`;
    if (includeParameters && service !== undefined) {
      url += query ? '&service=' : '?service=';
      url += PLAIN_SERVICE.test(service)
        ? service
        : service.replace(/[^\w$.:/-]+/g, (text) => sources.charset.urlEncode(text));
      for (const parameter of this.#parameters) url += `&sp=${sources.charset.urlEncode(parameter)}`;
    }
    return anchor === null ? url : `${url}#${anchor}`;
  }

  getAbsoluteURL(
    scheme?: string | null,
    server?: string | null,
    port?: number,
    anchor?: string | null,
    includeParameters?: boolean,
  ): string {
    return this.#conversation.context.getAbsoluteURL(this.getURL(anchor, includeParameters), scheme, server, port);
  }
}
declareStrict(ServiceLink);
