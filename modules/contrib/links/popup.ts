import { readFileSync } from 'node:fs';
import { Body, type MarkupWriter, type RequestCycle } from 'nest-tapestry';

/** It is written into the page, since a link renderer is no component and so has no assets. */
const SCRIPT = readFileSync(new URL('popup.client.js', import.meta.url), 'utf8');
const SCRIPT_ADDED = 'org.apache.tapestry.contrib.popup-script';

/** An `href` that does nothing by itself and tells the script what to open. In base64, no text can become code. */
export function popupHref(url: string, windowName: string | null, features: string | null): string {
  const values = new URLSearchParams({ url, windowName: windowName ?? '', features: features ?? '' });
  return `javascript://popup/${btoa(values.toString())}`;
}

/** Adds the script that opens popups, once in a page. */
export function addPopupScript(writer: MarkupWriter, cycle: RequestCycle): void {
  if (cycle.rewinding || cycle.getAttribute(SCRIPT_ADDED)) return;
  cycle.setAttribute(SCRIPT_ADDED, true);
  const body = Body.get(cycle);
  if (body) return body.addBodyScript(SCRIPT);
  const { scriptNonce } = cycle.requestContext;
  writer.begin('script');
  if (scriptNonce !== undefined) writer.attribute('nonce', scriptNonce);
  writer.printRaw(SCRIPT);
  writer.end();
}
