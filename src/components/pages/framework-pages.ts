import { STATUS_CODES } from 'node:http';
import { Page } from '../../declarations/decorators/index.js';
import { BasePage, reportOf } from '../../runtime/index.js';
import { ExceptionDescription } from './exception-analyzer.js';

const assets = { stylesheet: { private: '/org/apache/tapestry/pages/Exception.css' } };

const document = (title: string, content: string): string => `<!DOCTYPE html>
<html lang="en">
<head>
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link jwcid="@Any" rel="stylesheet" href="ognl:assets.stylesheet"/>
</head>
<body><main>
<h1>${title}</h1>
${content}
<nav><a jwcid="@ServiceLink" service="home">Go to the start page</a> <a jwcid="@ServiceLink" service="restart">Start a new session</a></nav>
</main></body>
</html>`;

/** The page that shows an error. */
@Page({
  name: 'Exception',
  assets,
  template: document(
    '<span jwcid="@Insert" value="ognl:heading"/>',
    `<div jwcid="@Conditional" condition="ognl:engine.development"><div jwcid="@ExceptionDisplay" exceptions="ognl:exception"/></div>
<p jwcid="@Conditional" condition="ognl:!engine.development" element="p">The request could not be completed.</p>`,
  ),
})
export class ExceptionPage extends BasePage {
  #exception: unknown = null;

  get exception(): unknown {
    return this.#exception;
  }

  set exception(error: unknown) {
    this.#exception = error;
  }

  /** The error and its causes, for an application's own template. Only in development do they have places and a stack. */
  get exceptions(): ExceptionDescription[] | null {
    return this.#exception === null ? null : ExceptionDescription.chainOf(this.#exception, this.engine.development);
  }

  get heading(): string {
    const status = this.#exception === null ? 500 : reportOf(this.#exception).status;
    return `${status} ${STATUS_CODES[status] ?? 'Error'}`;
  }
}

/** The page that answers a stale form or action link. */
@Page({
  name: 'StaleLink',
  assets,
  template: document(
    'This page was out of date',
    `<p>The page had changed since it was shown to you, so your request could not be completed. Go back, reload it and try again.</p>
<div jwcid="@Conditional" condition="ognl:engine.development">
<p class="message"><span jwcid="@Insert" value="ognl:message"/></p>
<p class="fix">Between render and submit, a loop or condition in the form changed. Give a For a key, use ListEdit for a Foreach, or keep the condition in a Hidden. A Submit whose listener changes the loop needs defer.</p>
</div>`,
  ),
})
export class StaleLinkPage extends BasePage {
  message: string | null = null;
}

@Page({
  name: 'StaleSession',
  assets,
  template: document(
    'Your session has ended',
    '<p>Nothing was heard from you for a while, so what you had entered has been forgotten.</p>',
  ),
})
export class StaleSessionPage extends BasePage {}
