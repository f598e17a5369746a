import { BaseEngine, Page, reportOf } from 'nest-tapestry';
import { Deck } from './deck.js';

/** An engine that answers errors and stale requests with decks. A page of the application replaces one of its name. */
export class WMLEngine<Visit = unknown, Global = unknown> extends BaseEngine<Visit, Global> {
  override get exceptionPageName(): string {
    return 'WMLException';
  }

  override get staleLinkPageName(): string {
    return 'WMLStaleLink';
  }

  override get staleSessionPageName(): string {
    return 'WMLStaleSession';
  }
}

/** It has only the framework's components, since the application need not declare the WML library. */
const deck = (title: string, content: string): string => `<?xml version="1.0"?>
<!DOCTYPE wml PUBLIC "-//WAPFORUM//DTD WML 1.1//EN" "http://www.wapforum.org/DTD/wml_1.1.xml">
<wml>
<card title="${title}">
${content}
<p><a jwcid="@ServiceLink" service="restart">Start again</a></p>
</card>
</wml>`;

@Page({
  template: deck(
    'Error',
    `<p>The request could not be completed.</p>
<p jwcid="@Foreach" element="p" source="ognl:details" value="ognl:detail"><span jwcid="@Insert" value="ognl:detail"/></p>`,
  ),
})
export class WMLException extends Deck {
  exception: unknown = null;
  detail = '';

  get details(): string[] {
    if (!this.engine.development || this.exception === null) return [];
    const { code, message, location, fix } = reportOf(this.exception);
    return [`${code}: ${message}`, location?.toString() ?? [], fix ?? []].flat();
  }
}

@Page({
  template: deck(
    'Out of date',
    `<p>The card had changed since it was shown to you.</p>
<p jwcid="@Conditional" condition="ognl:engine.development" element="p"><span jwcid="@Insert" value="ognl:message"/></p>`,
  ),
})
export class WMLStaleLink extends Deck {
  message: string | null = null;
}

@Page({ template: deck('Session ended', '<p>Nothing was heard from you for a while, so your session has ended.</p>') })
export class WMLStaleSession extends Deck {}
