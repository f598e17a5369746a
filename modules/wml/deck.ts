import { BasePage, MarkupWriter } from 'nest-tapestry';

/** Writes WML, in which a dollar sign starts a variable unless it is doubled. */
export class WMLWriter extends MarkupWriter {
  constructor(encoding?: string, mimeType = 'text/vnd.wap.wml') {
    super(encoding, mimeType);
  }

  override escape(text: string): string {
    return super.escape(text).replaceAll('$', () => '$$');
  }
}

/** A page that is served as WML. */
export class Deck<Visit = unknown, Global = unknown> extends BasePage<Visit, Global> {
  override getResponseWriter(): MarkupWriter {
    return new WMLWriter(this.outputEncoding);
  }
}
