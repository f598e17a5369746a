import type { Asset, MarkupWriter, RequestCycle } from 'nest-tapestry';

/** Writes those attributes that have a value. */
export function writeAttributes(writer: MarkupWriter, attributes: Readonly<Record<string, unknown>>): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== null && value !== undefined) writer.attribute(name, value);
  }
}

/** Opens an element with those attributes that have a value. */
export function begin(writer: MarkupWriter, element: string, attributes: Readonly<Record<string, unknown>>): void {
  writer.begin(element);
  writeAttributes(writer, attributes);
}

/** Links a component's stylesheet from where it stands, once in a page. */
export function linkStylesheet(writer: MarkupWriter, cycle: RequestCycle, stylesheet: Asset): void {
  const href = stylesheet.buildURL(cycle);
  const linked = `org.apache.tapestry.contrib.stylesheet ${href}`;
  if (cycle.getAttribute(linked)) return;
  cycle.setAttribute(linked, true);
  writer.beginEmpty('link');
  writeAttributes(writer, { rel: 'stylesheet', href, nonce: cycle.requestContext.scriptNonce });
}
