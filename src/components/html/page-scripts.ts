import type { Resource } from '../../support/resources/index.js';
import type { AbstractComponent, MarkupWriter } from '../../runtime/index.js';
import { escapeScriptText } from '../../languages/client-scripts/index.js';
import { unicodeEscape } from '../structure/script-text.js';

export const CLIENT_SCRIPT = '/nest-tapestry/tapestry.client.js';

/**
 * Calls `start` when the page has loaded. Where htmx or Turbo has put the markup into a loaded page, that is when the
 * script files before this script have.
 */
const WHEN_LOADED = `(start, files) => {
  if (document.readyState !== "complete") return window.addEventListener("load", start);
  const loads = [];
  for (let script = document.currentScript; files-- > 0 && (script = script?.previousElementSibling)?.src; ) {
    const file = script;
    loads.push(new Promise((done) => (file.onload = file.onerror = done)));
  }
  Promise.all(loads).then(() => setTimeout(start));
}`.replace(/\s*\n\s*/g, ' ');

/** A file of the classpath, which need not exist, whatever the context root has under that path. */
export function onClasspath(component: AbstractComponent, path: string): Resource {
  return component.getResource(CLIENT_SCRIPT).root.resource(path);
}

/** A value as a JavaScript literal that is safe inside a script element. */
export function scriptLiteral(value: unknown): string {
  return JSON.stringify(value ?? null).replace(/[<>&\u2028\u2029]/g, unicodeEscape);
}

/** The scripts of one page. */
export class PageScripts {
  readonly urls = new Set<string>();
  body = '';
  initialization = '';
  readonly #images: string[] = [];

  preload(url: string): string {
    if (!this.#images.includes(url)) this.#images.push(url);
    return `tapestry_preload[${this.#images.indexOf(url)}].src`;
  }

  write(writer: MarkupWriter, nonce: string | undefined): void {
    for (const url of this.urls) writeScript(writer, nonce, () => writer.attribute('src', url));
    const code = [
      this.#images.length > 0 &&
        `var tapestry_preload = ${scriptLiteral(this.#images)}.map((src) => Object.assign(new Image(), { src }));`,
      this.body,
      this.initialization && `;(${WHEN_LOADED})(function () {\n${this.initialization}}, ${this.urls.size});`,
    ].filter(Boolean);
    // Whatever the code says, it cannot end the element.
    if (code.length > 0) writeScript(writer, nonce, () => writer.printRaw(`\n${escapeScriptText(code.join('\n'))}\n`));
  }
}

function writeScript(writer: MarkupWriter, nonce: string | undefined, content: () => void): void {
  writer.begin('script');
  if (nonce !== undefined) writer.attribute('nonce', nonce);
  content();
  writer.end();
  writer.println();
}
