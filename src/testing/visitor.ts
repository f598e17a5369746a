import type { Type } from '@nestjs/common';
import type { TapestryError } from '../diagnostics/index.js';
import type { Choice, Name } from './choosing.js';
import { Client, type PageRequest, pathOf } from './client.js';
import { has, textOf, typeOf } from './dom.js';
import { fault } from './errors.js';
import type { TestFile } from './form-state.js';
import { Screen, verbFor } from './screen.js';
import type { Site } from './site.js';

/** How one visitor behaves. */
export interface VisitorOptions {
  /** Sent with every request, such as `accept-language` or `authorization`. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Whether an answer with a status of 500 or more is shown like any other. Default: it fails the test. */
  readonly allowErrors?: boolean;
}

/** One person at a browser that runs no scripts, with their own cookies and history. */
export class Visitor {
  readonly #site: Site;
  readonly #client: Client;
  readonly #allowErrors: boolean;
  readonly #history: Screen[] = [];
  #loading = false;

  /** Visitors come from `PageTester.create()` and `tester.visitor()`. */
  constructor(site: Site, { headers, allowErrors = false }: VisitorOptions) {
    this.#site = site;
    this.#client = new Client(site.origin, headers);
    this.#allowErrors = allowErrors;
  }

  /** The path and query of the page, after redirects. */
  get url(): string {
    return pathOf(this.#screen.answer.request.url);
  }

  /** The HTTP status of the page. */
  get status(): number {
    return this.#screen.answer.status;
  }

  /** The headers that came with the page. */
  get headers(): Headers {
    return this.#screen.answer.headers;
  }

  /** The page as the server sent it. */
  get html(): string {
    return this.#screen.html;
  }

  /** The undecoded answer, as of a download. */
  get bytes(): Buffer {
    return this.#screen.answer.bytes;
  }

  /** Why the server answered with an error page or a stale link, if it did. */
  get error(): TapestryError | undefined {
    return this.#screen.answer.error;
  }

  /** The text of the page, or of the first element that a CSS selector matches, with white space collapsed. */
  text(selector = 'html'): string {
    return textOf(this.#screen.atLeastOne(selector)[0]!);
  }

  /** The text of each element that a CSS selector matches; there may be none. */
  texts(selector: string): string[] {
    return this.#screen.all(selector).map((element) => textOf(element));
  }

  /** An attribute of the first element that a CSS selector matches. */
  attribute(selector: string, name: string): string | undefined {
    return this.#screen.atLeastOne(selector)[0]!.attribs[name];
  }

  /** What a field shows: its text, whether it is checked, its file's name, or the text of its chosen option or options. */
  value(label: Name, choice: Choice = {}): string | boolean | string[] {
    const { state } = this.#screen;
    const field = this.#screen.field(label, choice);
    switch (verbFor(field)) {
      case 'fill':
        return state.textIn(field);
      case 'check':
        return state.isChecked(field);
      case 'upload':
        return state.files.get(field)?.name ?? '';
      case 'select': {
        const texts = state.selectedIn(field).map((option) => textOf(option));
        return has(field, 'multiple') ? texts : (texts[0] ?? '');
      }
    }
  }

  /** The value of a cookie that would be sent to the current page. */
  cookie(name: string): string | undefined {
    return this.#client.cookie(name, this.#screen.answer.request.url);
  }

  /** Opens a page by its class, by its name, or by a URL that starts with a slash. The values fill its path and query. */
  async open(page: Type | string, values: Readonly<Record<string, unknown>> = {}): Promise<void> {
    await this.#go({ url: this.#site.urlOf(page, values) });
  }

  /** Follows a link or presses a button, found by its text or its accessible name. */
  async click(name: Name, choice: Choice = {}): Promise<void> {
    const request = this.#screen.click(name, choice);
    if (request) await this.#go(request);
  }

  /** Submits a form by no button, as a script does: the only form, or the one that has this field. */
  async submit(label?: Name, choice: Choice = {}): Promise<void> {
    const screen = this.#screen;
    const form = label === undefined ? screen.onlyForm() : screen.formOf(screen.field(label, choice), label);
    await this.#go(screen.submission(form));
  }

  /** Repeats the request that gave the page. If that was a post, the form is sent again. */
  async reload(): Promise<void> {
    await this.#go(this.#screen.answer.request, this.#history.length - 1);
  }

  /** Returns to the page before as it was left, with what was entered. The server is not asked. */
  back(): void {
    this.#refuseWhileLoading();
    if (this.#history.length < 2) throw fault('tester-history-empty', undefined);
    this.#history.pop();
  }

  /** Forgets the cookies and keeps the page, which to the application is a session that has ended. */
  clearCookies(): void {
    this.#client.clearCookies();
  }

  /** Replaces the text of a field. */
  fill(label: Name, text: string | number, choice: Choice = {}): void {
    this.#screen.state.texts.set(this.#screen.editable('fill', label, choice), String(text));
  }

  /** Chooses an option of a list by its text; or exactly these, in a list that takes several. */
  select(label: Name, options: Name | readonly Name[], choice: Choice = {}): void {
    const screen = this.#screen;
    const list = screen.editable('select', label, choice);
    const chosen = [options].flat().map((name) => screen.option(list, name));
    if (chosen.length !== 1 && !has(list, 'multiple')) screen.refuse(label, 'takes exactly one option');
    const inOrder = screen.state.optionsOf(list).filter((option) => chosen.includes(option));
    screen.state.selections.set(list, inOrder);
  }

  /** Ticks a checkbox or chooses a radio button. */
  check(label: Name, choice: Choice = {}): void {
    this.#screen.state.setChecked(this.#screen.editable('check', label, choice), true);
  }

  /** Clears a checkbox. */
  uncheck(label: Name, choice: Choice = {}): void {
    const box = this.#screen.editable('check', label, choice);
    if (typeOf(box) === 'radio') this.#screen.refuse(label, 'is a radio button: check another one');
    this.#screen.state.setChecked(box, false);
  }

  /** Chooses the file of a file field. */
  upload(label: Name, file: TestFile, choice: Choice = {}): void {
    this.#screen.state.files.set(this.#screen.editable('upload', label, choice), file);
  }

  get #screen(): Screen {
    this.#refuseWhileLoading();
    const screen = this.#history.at(-1);
    if (!screen) throw fault('tester-nothing-open', undefined);
    return screen;
  }

  async #go(request: PageRequest, position = this.#history.length): Promise<void> {
    this.#refuseWhileLoading();
    this.#loading = true;
    const answer = await this.#client.load(request).finally(() => (this.#loading = false));
    const screen = (this.#history[position] = new Screen(answer));
    if (answer.status >= 500 && !this.#allowErrors)
      throw fault('tester-server-error', undefined, screen.describe(), answer.error?.cause ?? answer.error);
  }

  #refuseWhileLoading(): void {
    if (this.#loading) throw fault('tester-still-loading', undefined);
  }
}
