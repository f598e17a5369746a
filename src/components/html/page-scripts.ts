import type { MarkupWriter } from '../../runtime/index.js';
import { escapeScriptText } from '../../script-specification/index.js';

/** A value as a JavaScript literal that is safe inside a script element. */
export function scriptLiteral(value: unknown): string {
  return JSON.stringify(value ?? null).replace(
    /[<>&\u2028\u2029]/g,
    (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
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
      this.initialization && `window.addEventListener("load", function () {\n${this.initialization}});`,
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
