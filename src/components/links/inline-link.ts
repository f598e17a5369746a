import type { InlineUse, Link, MarkupWriter, Value } from '../../runtime/index.js';
import { Rollover } from '../html/rollover.js';
import { AbstractLinkComponent } from './abstract-link-component.js';
import { refuseNesting } from './link-renderers.js';

/**
 * Writes what DefaultLinkRenderer would. `parameters` are in the order in which a render reads them, by name. `linkOf`
 * gives the code of the link for their values. `urlOf` gives code for its URL as markup, which is undefined where the link
 * is needed after all.
 */
export function inlineLink(
  use: InlineUse,
  parameters: readonly string[],
  linkOf: (...values: Value[]) => Value,
  urlOf?: (...values: Value[]) => Value,
): boolean {
  if (use.has('renderer') || use.bodyHas(concernsLink)) return false;
  const anchor = use.read('anchor');
  const values = parameters.map((name) => use.read(name));
  const disabled = use.has('disabled') ? use.read('disabled') : undefined;
  use.run(use.apply(refuseNesting, use.cycle, use.location));
  const write = (): void => {
    const known = urlOf && use.local(urlOf(...values));
    if (use.rewinding) {
      use.local(known ? `${known} ?? ${linkOf(...values)}` : linkOf(...values));
      use.body();
      use.attributes();
      return;
    }
    const ofLink = use.apply(markupOf, linkOf(...values), anchor, use.markupWriter);
    const ofKnown = known && use.has('anchor') ? use.apply(withAnchor, known, anchor, use.markupWriter) : known;
    writeLink(use, use.local(known ? `${known} === undefined ? ${ofLink} : ${ofKnown}` : ofLink));
  };
  if (disabled) use.when(disabled, () => use.body(), write);
  else write();
  return true;
}

function writeLink(use: InlineUse, url: Value): void {
  // A link evaluates its body before its attributes.
  const held = use.hasComputedAttributes && !use.hasFixedBody ? use.heldBody() : undefined;
  use.markup('<a href="');
  use.printMarkup(url);
  use.markup('"');
  use.attributes();
  use.markup('>');
  if (held) use.printMarkup(`${held}.toString()`);
  else use.body();
  use.markup('</a>');
}

/** The URL of a link, escaped for an attribute. */
export function markupOf(link: Link, anchor: string | null | undefined, writer: MarkupWriter): string {
  return (typeof anchor === 'string' ? undefined : link.markup) ?? writer.escape(link.getURL(anchor ?? null, true));
}

function withAnchor(url: string, anchor: string | null | undefined, writer: MarkupWriter): string {
  return typeof anchor === 'string' ? `${url}#${writer.escape(anchor)}` : url;
}

function concernsLink(type: object): boolean {
  return type === Rollover || (type as { prototype: object }).prototype instanceof AbstractLinkComponent;
}
