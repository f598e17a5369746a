import type { Type } from '@nestjs/common';
import type { TapestryError } from '../support/diagnostics/index.js';
import type { Choice, Name } from './choosing.js';
import { type Answer, Client, type PageRequest, pathOf, textOfAnswer } from './client.js';
import { type Element, has, textOf, typeOf } from './dom.js';
import { fault } from './errors.js';
import type { TestFile } from './form-state.js';
import { htmx } from './libraries/htmx.js';
import type { Library } from './libraries/library.js';
import { turbo } from './libraries/turbo.js';
import { type Gesture, Screen, verbFor } from './screen.js';
import type { RunningApplication } from './running-application.js';

/** How one visitor behaves. */
export interface VisitorOptions {
  /** Sent with every request, such as `accept-language` or `authorization`. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Whether an answer with a status of 500 or more is shown like any other. Default: it fails the test. */
  readonly allowErrors?: boolean;
  /** The client library whose part the tester plays: it sends its requests, and puts the answers into the page. */
  readonly library?: 'htmx' | 'turbo' | undefined;
}

const LIBRARIES = { htmx, turbo };

/** One person at a browser that runs no scripts, with their own cookies and history. */
export class Visitor {
  readonly #application: RunningApplication;
  readonly #client: Client;
  readonly #allowErrors: boolean;
  readonly #library: Library | undefined;
  readonly #history: Screen[] = [];
  #loading = false;

  /** @internal Visitors come from `PageTester.create()` and `tester.visitor()`. */
  constructor(application: RunningApplication, { headers, allowErrors = false, library }: VisitorOptions) {
    this.#application = application;
    this.#client = new Client(application.origin, headers);
    this.#allowErrors = allowErrors;
    this.#library = library && LIBRARIES[library];
  }

  /** The path and query of the page, after redirects. */
  get url(): string {
    return pathOf(this.#screen.address.url);
  }

  /** The HTTP status of the page. */
  get status(): number {
    return this.#screen.answer.status;
  }

  /** The headers that came with the page. */
  get headers(): Headers {
    return this.#screen.answer.headers;
  }

  /** The last answer as the server sent it, which for a client library may be a fragment. */
  get html(): string {
    return textOfAnswer(this.#screen.answer);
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

  /** What a field shows: its text, whether it is checked, the name of its file or files, or the text of its chosen option or options. */
  value(label: Name, choice: Choice = {}): string | boolean | string[] {
    const { state } = this.#screen;
    const field = this.#screen.field(label, choice);
    switch (verbFor(field)) {
      case 'fill':
        return state.textIn(field);
      case 'check':
        return state.isChecked(field);
      case 'upload':
        return this.#oneOrAll(field, state.files.get(field)?.map(({ name }) => name) ?? []);
      case 'select': {
        const isChosen = (option: Element): boolean =>
          field.name === 'select' ? state.selectedIn(field).includes(option) : state.isChecked(option);
        const chosen = this.#screen.optionsOf(field).filter(({ element }) => isChosen(element));
        return this.#oneOrAll(
          field,
          chosen.map(({ names }) => names.flat().find(Boolean) ?? ''),
        );
      }
    }
  }

  /** The error that a `Field` shows for a field, if it shows one. */
  errorOf(label: Name, choice: Choice = {}): string | undefined {
    return this.#screen.errorsOf(this.#screen.field(label, choice)).join(' ') || undefined;
  }

  /** The value of a cookie that would be sent to the current page. */
  cookie(name: string): string | undefined {
    return this.#client.cookie(name, this.#screen.address.url);
  }

  /** Opens a page by its class, by its name, or by a URL that starts with a slash. The values fill its path and query. */
  async open(page: Type | string, values: Readonly<Record<string, unknown>> = {}): Promise<void> {
    await this.#go({ url: this.#application.urlOf(page, values) });
  }

  /** Follows a link or presses a button, found by its text or its accessible name. */
  async click(name: Name, choice: Choice = {}): Promise<void> {
    const gesture = this.#screen.click(name, choice);
    if (!(await this.#perform(gesture))) this.#screen.clickInPlace(gesture, name);
  }

  /** Submits a form by no button, as a script does: the only form, or the one that has this field. */
  async submit(label?: Name, choice: Choice = {}): Promise<void> {
    const screen = this.#screen;
    const form = label === undefined ? screen.onlyForm() : screen.formOf(screen.field(label, choice), label);
    await this.#perform({ element: form, form });
  }

  /** Lets a field that has changed make its request, as one with `hx-get` does. It needs the `library` htmx. */
  async trigger(label: Name, choice: Choice = {}): Promise<void> {
    if (!(await this.#perform({ element: this.#screen.field(label, choice) })))
      this.#screen.refuse(label, "makes no request: that takes hx-get or the like, and the option library: 'htmx'");
  }

  /** Repeats the request that gave the page. If that was a post, the form is sent again. */
  async reload(): Promise<void> {
    await this.#go(this.#screen.address, this.#history.length - 1);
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

  /** Chooses an option of a list or of a labelled group by its text; or exactly these, where several can be chosen. */
  select(label: Name, options: Name | readonly Name[], choice: Choice = {}): void {
    const screen = this.#screen;
    const list = screen.editable('select', label, choice);
    const chosen = [options].flat().map((name) => screen.option(list, name));
    if (chosen.length !== 1 && !this.#takesSeveral(list)) screen.refuse(label, 'takes exactly one option');
    const all = screen.optionsOf(list).map(({ element }) => element);
    const inOrder = all.filter((option) => chosen.includes(option));
    if (list.name === 'select') return void screen.state.selections.set(list, inOrder);
    for (const box of all) screen.state.setChecked(box, false);
    for (const box of inOrder) screen.state.setChecked(box, true);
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

  /** Chooses the file of a file field, or the files of one that takes several. */
  upload(label: Name, files: TestFile | readonly TestFile[], choice: Choice = {}): void {
    const [field, chosen] = [this.#screen.editable('upload', label, choice), [files].flat()];
    if (chosen.length > 1 && !this.#takesSeveral(field)) this.#screen.refuse(label, 'takes one file');
    this.#screen.state.files.set(field, chosen);
  }

  get #screen(): Screen {
    this.#refuseWhileLoading();
    const screen = this.#history.at(-1);
    if (!screen) throw fault('tester-nothing-open', undefined);
    return screen;
  }

  #takesSeveral(field: Element): boolean {
    return has(field, 'multiple') || this.#screen.all('input[type=checkbox]', field).length > 0;
  }

  #oneOrAll(field: Element, texts: string[]): string | string[] {
    return this.#takesSeveral(field) ? texts : (texts[0] ?? '');
  }

  /** Gives whether the server was asked. */
  async #perform(gesture: Gesture): Promise<boolean> {
    const screen = this.#screen;
    const exchange = this.#library?.(screen, gesture);
    const request = exchange?.request ?? screen.requestFor(gesture);
    if (!request) return false;
    const answer = await this.#load(request);
    const outcome = exchange && (answer.status < 500 || this.#allowErrors) ? exchange.receive(answer) : 'page';
    if (outcome === 'swapped') screen.answer = answer;
    else if (outcome === 'page') this.#show(answer);
    else await this.#go(outcome);
    return true;
  }

  async #go(request: PageRequest, position?: number): Promise<void> {
    this.#show(await this.#load(request), position);
  }

  #load(request: PageRequest): Promise<Answer> {
    this.#refuseWhileLoading();
    this.#loading = true;
    return this.#client.load(request).finally(() => {
      this.#loading = false;
    });
  }

  #show(answer: Answer, position = this.#history.length): void {
    const screen = new Screen(answer);
    this.#history[position] = screen;
    if (answer.status >= 500 && !this.#allowErrors)
      throw fault('tester-server-error', undefined, screen.describe(), answer.error?.cause ?? answer.error);
  }

  #refuseWhileLoading(): void {
    if (this.#loading) throw fault('tester-still-loading', undefined);
  }
}
