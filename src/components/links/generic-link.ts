import { Component, Parameter } from '../../decorators/index.js';
import type { Link } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { AbstractLinkComponent } from './abstract-link-component.js';

@Component({ description: 'Leads to a URL, which is written as it is given.' })
export class GenericLink extends AbstractLinkComponent {
  @Parameter({ type: JAVA.string, required: true, description: "The URL. Check its scheme if it is a visitor's." })
  href!: string | null;

  getLink(): Link {
    const { href } = this;
    if (href === null) throw fault('parameter-null', this.location, 'href', 'GenericLink');
    const getURL = (anchor?: string | null): string => (typeof anchor === 'string' ? `${href}#${anchor}` : href);
    return {
      getURL,
      getAbsoluteURL: (_scheme, _server, _port, anchor) => getURL(anchor),
      parameterNames: [],
      getParameterValues: () => [],
    };
  }
}
