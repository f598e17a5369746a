import { Component, Parameter } from '../../decorators/index.js';
import type { Namespace } from '../../loader/index.js';
import type { Binding, Link, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { AbstractLinkComponent } from './abstract-link-component.js';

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

  getLink(cycle: RequestCycle): Link {
    if (this.targetPage === null) throw fault('parameter-null', this.location, 'page', 'PageLink');
    return this.linkTo(
      cycle,
      'page',
      this.parameters,
      null,
      this.targetNamespace?.constructQualifiedName(this.targetPage) ?? this.targetPage,
    );
  }
}

@Component({ description: 'Leads to a page that takes parameters, by a URL that can be bookmarked.' })
export class ExternalLink extends AbstractLinkComponent {
  @Parameter({ name: 'page', type: JAVA.string, required: true, description: 'The name of the page.' })
  targetPage!: string | null;

  @Parameter({ description: 'One value or a list, for activateExternalPage.' })
  parameters: unknown;

  declare readonly parametersBinding: Binding | null;

  getLink(cycle: RequestCycle): Link {
    return this.linkTo(cycle, 'external', this.parameters, this.parametersBinding, this.targetPage);
  }
}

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
