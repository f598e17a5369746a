import { Component, Parameter } from '../../declarations/decorators/index.js';
import { type Link, type RequestCycle, warnInDevelopment } from '../../runtime/index.js';
import { BLOCKED_URL, isScriptUrl } from '../../languages/template/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { AbstractLinkComponent } from './abstract-link-component.js';
import { fault as linkFault } from './errors.js';

/** A link to any URL. */
@Component({ description: 'Leads to a URL.' })
export class GenericLink extends AbstractLinkComponent {
  @Parameter({
    type: JAVA.string,
    required: true,
    description: 'The URL. One that an expression gives is never a script URL.',
  })
  href!: string | null;

  getLink(_cycle?: RequestCycle): Link {
    if (this.href === null) throw fault('parameter-null', this.location, 'href', 'GenericLink');
    const isBlocked = isScriptUrl(this.href) && !this.getBinding('href')?.invariant;
    if (isBlocked) warnInDevelopment(this, linkFault('link-script-url', this.location));
    const href = isBlocked ? BLOCKED_URL : this.href;
    const getURL = (anchor?: string | null): string => (typeof anchor === 'string' ? `${href}#${anchor}` : href);
    return {
      getURL,
      getAbsoluteURL: (_scheme, _server, _port, anchor) => getURL(anchor),
      parameterNames: [],
      getParameterValues: () => [],
    };
  }
}
