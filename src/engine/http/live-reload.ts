import { randomUUID } from 'node:crypto';
import { BufferedResponse } from './buffered-response.js';

const FOLDER = '/.tapestry';

const SCRIPT = `{
  const script = new URL(document.currentScript.src);
  const check = async () => {
    const version = await fetch(new URL('version', script)).then((answer) => answer.ok && answer.text(), () => null);
    if (version && version !== script.search.slice(1)) location.reload();
    else setTimeout(check, document.hidden ? 5000 : 700);
  };
  setTimeout(check, 700);
}`;

/** In development, makes browsers load their page again when a file has changed or the server has restarted. */
export class LiveReload {
  #version = randomUUID();

  constructor(private readonly contextPath: string) {}

  advance(): void {
    this.#version = randomUUID();
  }

  answer(path: string): BufferedResponse | undefined {
    if (path !== `${FOLDER}/version` && path !== `${FOLDER}/reload.js`) return undefined;
    const response = new BufferedResponse();
    [response.contentType, response.body] = path.endsWith('.js')
      ? ['text/javascript', SCRIPT]
      : ['text/plain', this.#version];
    response.setHeader('cache-control', 'no-store');
    return response;
  }

  /** Only a browser's navigation gets the script: other clients see the page as it is in production. */
  addTo(response: BufferedResponse, accept: string | undefined, nonce: string | undefined): void {
    if (
      !accept?.startsWith('text/html') ||
      !response.contentType?.startsWith('text/html') ||
      /utf-16/i.test(response.contentType)
    )
      return;
    const attribute = nonce === undefined ? '' : ` nonce="${nonce.replace(/[^\w+/=-]/g, '')}"`;
    response.write(`<script src="${this.contextPath}${FOLDER}/reload.js?${this.#version}"${attribute}></script>`);
  }
}
