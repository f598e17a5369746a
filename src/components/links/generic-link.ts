import { Component, Parameter } from '../../declarations/decorators/index.js';
import { INLINE, type InlineUse, type Link, type RequestCycle, warnInDevelopment } from '../../runtime/index.js';
import { BLOCKED_URL, isScriptUrl } from '../../languages/template/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { AbstractLinkComponent } from './abstract-link-component.js';
import { fault as linkFault } from './errors.js';
import { inlineLink } from './inline-link.js';

/** A link to any URL. */
@Component({ description: 'Leads to a URL.' })
export class GenericLink extends AbstractLinkComponent {
  @Parameter({
    type: JAVA.string,
    required: true,
    description: 'The URL. One that an expression gives is never a script URL.',
  })
  href!: string | null;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const linkOf = (link: GenericLink, href: string | null): Link => link.#linkTo(href);
    return inlineLink(use, ['href'], (href) => use.apply(linkOf, use.instance, href));
  }

  getLink(_cycle?: RequestCycle): Link {
    return this.#linkTo(this.href);
  }

  #linkTo(given: string | null): Link {
    if (given === null) throw fault('parameter-null', this.location, 'href', 'GenericLink');
    const isBlocked = isScriptUrl(given) && !this.getBinding('href')?.invariant;
    if (isBlocked) warnInDevelopment(this, linkFault('link-script-url', this.location));
    const href = isBlocked ? BLOCKED_URL : given;
    const getURL = (anchor?: string | null): string => (typeof anchor === 'string' ? `${href}#${anchor}` : href);
    return {
      getURL,
      getAbsoluteURL: (_scheme, _server, _port, anchor) => getURL(anchor),
      parameterNames: [],
      getParameterValues: () => [],
    };
  }
}
