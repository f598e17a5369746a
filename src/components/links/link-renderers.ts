import type { Location } from '../../support/diagnostics/index.js';
import { after, isPromise, type MaybePromise, resume } from '../../support/flow/index.js';
import type { Link, MarkupWriter, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { AbstractLinkComponent } from './abstract-link-component.js';

/** The cycle attribute that holds the link being rendered. */
export const ACTIVE_LINK = 'org.apache.tapestry.active-link-component';

export function refuseNesting(cycle: RequestCycle, location: Location): void {
  const outer = cycle.getAttribute(ACTIVE_LINK) as AbstractLinkComponent | null;
  if (outer) throw fault('component-nested', location, 'A link', outer.extendedId);
}

/** Writes the markup of a link. */
export interface LinkRenderer {
  renderLink(writer: MarkupWriter, cycle: RequestCycle, link: AbstractLinkComponent): MaybePromise<void>;
}

/** Writes `<a href>` around the link's body, or the body alone if the link is disabled. */
export class DefaultLinkRenderer implements LinkRenderer {
  static readonly SHARED_INSTANCE: LinkRenderer = new DefaultLinkRenderer();

  protected get element(): string {
    return 'a';
  }

  protected get urlAttribute(): string {
    return 'href';
  }

  protected get hasBody(): boolean {
    return true;
  }

  renderLink(writer: MarkupWriter, cycle: RequestCycle, link: AbstractLinkComponent): MaybePromise<void> {
    refuseNesting(cycle, link.location);
    cycle.setAttribute(ACTIVE_LINK, link);
    if (link.disabled) return after(this.#renderBody(writer, cycle, link), () => cycle.removeAttribute(ACTIVE_LINK));
    const target = link.getLink(cycle);
    return isPromise(target)
      ? target.then((arrived) => this.#open(writer, cycle, link, arrived))
      : this.#open(writer, cycle, link, target);
  }

  protected constructURL(link: Link, anchor: string | null, _cycle: RequestCycle): string {
    return link.getURL(anchor, true);
  }

  /** May write attributes. */
  protected beforeBodyRender(_writer: MarkupWriter, _cycle: RequestCycle, _link: AbstractLinkComponent): void {}

  /** May write attributes too, since the body is held back until the tag is complete. */
  protected afterBodyRender(_writer: MarkupWriter, _cycle: RequestCycle, _link: AbstractLinkComponent): void {}

  #open(writer: MarkupWriter, cycle: RequestCycle, link: AbstractLinkComponent, target: Link): MaybePromise<void> {
    if (this.hasBody) writer.begin(this.element);
    else writer.beginEmpty(this.element);
    writer.attributeRaw(this.urlAttribute, writer.escape(this.constructURL(target, link.anchor, cycle)));
    this.beforeBodyRender(writer, cycle, link);
    const content = writer.getNestedWriter();
    const body = this.#renderBody(content, cycle, link);
    return body
      ? resume(body, this.#complete.bind(this), writer, content, cycle, link)
      : this.#complete(writer, content, cycle, link);
  }

  #complete(
    writer: MarkupWriter,
    content: MarkupWriter,
    cycle: RequestCycle,
    link: AbstractLinkComponent,
  ): MaybePromise<void> {
    this.afterBodyRender(writer, cycle, link);
    const attributes = link.renderAdditionalAttributes(writer, cycle);
    return attributes
      ? resume(attributes, this.#close.bind(this), writer, content, cycle)
      : this.#close(writer, content, cycle);
  }

  #close(writer: MarkupWriter, content: MarkupWriter, cycle: RequestCycle): void {
    content.close();
    if (this.hasBody) writer.end();
    cycle.removeAttribute(ACTIVE_LINK);
  }

  #renderBody(writer: MarkupWriter, cycle: RequestCycle, link: AbstractLinkComponent): MaybePromise<void> {
    return this.hasBody ? link.renderBody(writer, cycle) : undefined;
  }
}

/** Writes the URL with scheme, server and port. What is not set is taken from the request. */
export class AbsoluteLinkRenderer extends DefaultLinkRenderer {
  scheme: string | null = null;
  serverName: string | null = null;
  port = 0;

  protected override constructURL(link: Link, anchor: string | null, _cycle?: RequestCycle): string {
    return link.getAbsoluteURL(this.scheme, this.serverName, this.port, anchor, true);
  }
}
