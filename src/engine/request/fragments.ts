import { always, type MaybePromise } from '../../support/flow/index.js';
import type { MarkupWriter, RequestContext } from '../../runtime/index.js';
import type { BufferedResponse } from '../http/buffered-response.js';
import { fault } from './errors.js';
import { DECIDING_HEADERS, type PartialRequest, partialRequestOf } from './partial-request.js';

interface Captured {
  readonly id: string;
  readonly markup: string;
  readonly swap: string | null;
}

/**
 * Picks the fragment that answers a request of htmx or Turbo. The whole page is rendered all the same, so that loops,
 * form names and action ids are as they would be in it.
 */
export class Fragments {
  /** Whether the render is inside the fragment that is wanted. */
  isInsideAnswer = false;
  /** Whether a fragment was sent in place of the page. */
  isAnswer = false;
  readonly #request: PartialRequest | undefined;
  readonly #rendered = new Set<string>();
  #chosen: string | undefined;
  #captured: Captured | undefined;

  constructor(context: RequestContext) {
    this.#request = partialRequestOf(context);
  }

  /** A listener wants this one sent. Turbo takes another than it has asked for only as a stream. */
  choose(id: string): void {
    const request = this.#request;
    if (request && (request.client === 'htmx' || request.takesAny)) this.#chosen = id;
  }

  /** Notes that a fragment is being rendered, and gives whether it is the one to `capture`. */
  meet(id: string): boolean {
    const isFirst = !this.#rendered.has(id);
    this.#rendered.add(id);
    return isFirst && id === (this.#chosen ?? this.#request?.target);
  }

  /** `swap` is how htmx is to put it in. */
  capture(
    id: string,
    swap: string | null,
    writer: MarkupWriter,
    render: (part: MarkupWriter) => MaybePromise<void>,
  ): MaybePromise<void> {
    const part = writer.getNestedWriter();
    this.isInsideAnswer = true;
    return always(
      () => render(part),
      () => {
        this.isInsideAnswer = false;
        part.close();
        this.#captured = { id, swap, markup: part.toString() };
      },
    );
  }

  /** Another page answers in place of the one that has failed or redirected. */
  abandon(): void {
    this.#rendered.clear();
    this.#chosen = undefined;
    this.#captured = undefined;
    this.isAnswer = false;
  }

  /** Sets the headers, and gives the markup that is sent in place of the page's, if any is. */
  answer(response: BufferedResponse, page: MarkupWriter, pageName: string): string | undefined {
    const captured = this.#captured;
    if (this.#rendered.size > 0)
      response.setHeader('vary', [response.headers?.vary ?? [], DECIDING_HEADERS].flat().join(', '));
    if (!captured && this.#chosen !== undefined)
      throw fault('fragment-unknown', undefined, this.#chosen, pageName, this.#rendered);
    if (!captured) return undefined;
    this.isAnswer = true;
    const { client, target, takesAny } = this.#request!;
    if (client === 'htmx' && (captured.id === target || takesAny)) steerHtmx(response, captured, target);
    if (client === 'htmx' || captured.id === target) return captured.markup;
    response.contentType = `text/vnd.turbo-stream.html;charset=${page.encoding}`;
    return `<turbo-stream action="replace" target="${page.escape(captured.id)}"><template>${captured.markup}</template></turbo-stream>`;
  }
}

/** By default htmx would put the fragment inside its target, and so inside itself. */
function steerHtmx(response: BufferedResponse, { id, swap }: Captured, target: string | undefined): void {
  if (swap && !response.headers?.['hx-reswap']) response.setHeader('hx-reswap', swap);
  if (id !== target && !response.headers?.['hx-retarget']) response.setHeader('hx-retarget', `#${cssIdentifier(id)}`);
}

function cssIdentifier(id: string): string {
  return id.replace(/^[\d-]|[^\w-]/gu, (character) => `\\${character.codePointAt(0)!.toString(16).padStart(6, '0')}`);
}
