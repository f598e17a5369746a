import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { Namespace } from '../../declarations/loader/index.js';
import {
  type Binding,
  INLINE,
  type InlineUse,
  type Link,
  type RequestCycle,
  type Value,
  warnInDevelopment,
} from '../../runtime/index.js';
import { pageUrlCode } from '../../engine/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { AbstractLinkComponent } from './abstract-link-component.js';
import { fault as linkFault } from './errors.js';
import { inlineLink } from './inline-link.js';

/** A link to a page. */
@Component({ description: 'Leads to a page.' })
export class PageLink extends AbstractLinkComponent {
  @Parameter({ name: 'page', type: JAVA.string, required: true, description: 'The name of the page.' })
  targetPage!: string | null;

  @Parameter({
    name: 'namespace',
    type: 'org.apache.tapestry.INamespace',
    description: 'The library that has the page.',
  })
  targetNamespace!: Namespace | null;

  @Parameter({
    description: "The values of the page's path, one or a list; or a map of them, whose other entries go in the query.",
  })
  parameters: unknown;

  #linkWith: ((values: unknown[]) => Link) | undefined;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const linkOf = (link: PageLink, cycle: RequestCycle, ...values: PageLinkValues): Link =>
      link.#linkTo(cycle, ...values);
    const page = use.has('namespace') ? undefined : use.fixedText('page');
    const urlOf = (...[, , parameters]: Value[]): Value =>
      pageUrlCode(use, page!, use.has('parameters') ? parameters : undefined);
    return inlineLink(
      use,
      ['namespace', 'page', 'parameters'],
      (...values) => use.apply(linkOf, use.instance, use.cycle, ...values),
      page === undefined ? undefined : urlOf,
    );
  }

  getLink(cycle: RequestCycle): Link {
    return this.#linkTo(cycle, this.targetNamespace, this.targetPage, this.parameters);
  }

  #linkTo(cycle: RequestCycle, namespace: Namespace | null, page: string | null, parameters: unknown): Link {
    if (page === null) throw fault('parameter-null', this.location, 'page', 'PageLink');
    if (page.startsWith('/')) warnInDevelopment(this, linkFault('page-link-to-path', this.location, page));
    const name = namespace?.constructQualifiedName(page) ?? page;
    this.#linkWith ??= this.linkerTo(cycle, 'page');
    if (parameters === null || parameters === undefined) return this.#linkWith([name]);
    return this.#linkWith(Array.isArray(parameters) ? [name, ...(parameters as unknown[])] : [name, parameters]);
  }
}

type PageLinkValues = [namespace: Namespace | null, page: string | null, parameters: unknown];

/** A link that opens a page with parameters. */
@Component({ description: 'Leads to a page that takes parameters, by a URL that can be bookmarked.' })
export class ExternalLink extends AbstractLinkComponent {
  @Parameter({ name: 'page', type: JAVA.string, required: true, description: 'The name of the page.' })
  targetPage!: string | null;

  @Parameter({ description: 'One value or a list, for activateExternalPage.' })
  parameters: unknown;

  declare readonly parametersBinding: Binding | null;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const linkOf = (link: ExternalLink, cycle: RequestCycle, page: unknown, parameters: unknown): Link =>
      link.linkTo(cycle, 'external', parameters, link.parametersBinding, page);
    return inlineLink(use, ['page', 'parameters'], (...values) =>
      use.apply(linkOf, use.instance, use.cycle, ...values),
    );
  }

  getLink(cycle: RequestCycle): Link {
    return this.linkTo(cycle, 'external', this.parameters, this.parametersBinding, this.targetPage);
  }
}

/** A link to any service. */
@Component({ description: 'Leads to any engine service.' })
export class ServiceLink extends AbstractLinkComponent {
  @Parameter({ type: JAVA.string, required: true, description: 'The name of the service.' })
  service!: string | null;

  @Parameter({ description: 'One value or a list, for the service.' })
  parameters: unknown;

  declare readonly parametersBinding: Binding | null;

  getLink(cycle: RequestCycle): Link {
    if (this.service === null) throw fault('parameter-null', this.location, 'service', 'ServiceLink');
    return this.linkTo(cycle, this.service, this.parameters, this.parametersBinding);
  }
}
