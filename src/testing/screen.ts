import { type CheerioAPI, load } from 'cheerio';
import { formatError } from '../diagnostics/index.js';
import { Charset } from '../resources/index.js';
import { type Candidate, type Choice, choose, type Name } from './choosing.js';
import { type Answer, type PageRequest, pathOf } from './client.js';
import { ancestorsOf, type Element, has, isDisabled, textOf, typeOf } from './dom.js';
import { fault } from './errors.js';
import { formRequest } from './form-request.js';
import { type Entry, FormState } from './form-state.js';
import { clickablesOf, fieldsOf } from './names.js';

const LONGEST_EXCERPT = 600;
const LINK_SUBMIT = /^javascript:\/\/submit\/([^/]+)\/([^/]+)$/;
const LINK_SUBMIT_FIELD = '_linkSubmit';

/** The ways to change a field, with what each acts on. */
const VERBS = { fill: 'text field', select: 'list', check: 'checkbox or radio button', upload: 'file field' } as const;
type Verb = keyof typeof VERBS;
const VERB_BY_TYPE: Readonly<Record<string, Verb>> = {
  select: 'select',
  checkbox: 'check',
  radio: 'check',
  file: 'upload',
};

export function verbFor(field: Element): Verb {
  return VERB_BY_TYPE[typeOf(field)] ?? 'fill';
}

/** One page in a visitor's history, with what was entered on it. */
export class Screen {
  readonly html: string;
  readonly state: FormState;
  readonly #$: CheerioAPI;
  readonly #charset: Charset;

  constructor(readonly answer: Answer) {
    const charset = /charset="?([^\s";]+)/i.exec(answer.headers.get('content-type') ?? '')?.[1];
    this.#charset = Charset.named(charset ?? 'UTF-8');
    this.html = this.#charset.decode(answer.bytes);
    this.#$ = load(this.html);
    this.state = new FormState(this.#$);
  }

  all(selector: string): Element[] {
    return this.#$.root().find(selector).toArray();
  }

  atLeastOne(selector: string): Element[] {
    const elements = this.all(selector);
    if (elements.length === 0) throw fault('tester-selector-unmatched', undefined, selector, this.describe());
    return elements;
  }

  field(label: Name, choice: Choice): Element {
    return this.#choose('field', label, fieldsOf(this.#$), choice);
  }

  /** A field that the visitor can change in this way. */
  editable(verb: Verb, label: Name, choice: Choice): Element {
    const field = this.field(label, choice);
    if (verbFor(field) !== verb) this.refuse(label, `is a ${VERBS[verbFor(field)]}: use ${verbFor(field)}()`);
    if (isDisabled(field)) this.refuse(label, 'is disabled');
    if (verb === 'fill' && has(field, 'readonly')) this.refuse(label, 'is read-only');
    return field;
  }

  option(select: Element, name: Name): Element {
    const options = this.state.optionsOf(select).map((element) => ({ element, names: [[textOf(element)]] }));
    const option = this.#choose('option', name, options, { nth: 0 });
    if (isDisabled(option)) this.refuse(name, 'is disabled');
    return option;
  }

  /** Gives what the click asks the server for, if anything. */
  click(name: Name, choice: Choice): PageRequest | undefined {
    const element = this.#choose('link or button', name, clickablesOf(this.#$), choice);
    if (has(element, 'href')) return this.#follow(element.attribs.href!, name);
    if (isDisabled(element)) this.refuse(name, 'is disabled');
    if (typeOf(element) === 'button') this.refuse(name, 'only runs a script, and the tester runs none');
    const form = this.formOf(element, name);
    if (typeOf(element) !== 'reset') return this.submission(form, element);
    this.state.reset(form);
    return undefined;
  }

  formOf(control: Element, name: Name): Element {
    return this.state.formOf(control) ?? this.refuse(name, 'is not in a form');
  }

  onlyForm(): Element {
    const forms = this.all('form');
    if (forms.length !== 1) throw fault('tester-form-ambiguous', undefined, forms.length, this.describe());
    return forms[0]!;
  }

  submission(form: Element, submitter?: Element, entries = this.state.entriesOf(form, submitter)): PageRequest {
    const setting = (name: string): string | undefined => submitter?.attribs[`form${name}`] ?? form.attribs[name];
    const action = setting('action');
    return formRequest({
      action: action ? this.#resolve(action) : this.answer.request.url,
      method: setting('method'),
      enctype: setting('enctype'),
      entries,
      charset: this.#charset,
    });
  }

  refuse(name: Name, reason: string): never {
    throw fault('tester-element-unusable', undefined, name, reason, this.describe());
  }

  /** For a failure: how the page was reached, and the server's error or else the start of its text. */
  describe(): string {
    const { request, status, headers, error } = this.answer;
    const redirect = headers.has('location') ? ` to ${headers.get('location')}` : '';
    const heading = `${request.body ? 'POST' : 'GET'} ${pathOf(request.url)} gave ${status}${redirect}`;
    if (error) return `${heading}:\n${formatError(error)}`;
    const text = textOf(this.all('html')[0]!);
    return `${heading}:\n${text.slice(0, LONGEST_EXCERPT)}${text.length > LONGEST_EXCERPT ? '…' : ''}`;
  }

  #follow(href: string, name: Name): PageRequest | undefined {
    const [formName, linkName] = LINK_SUBMIT.exec(href)?.slice(1).map(decodeURIComponent) ?? [];
    if (linkName === undefined) return href.startsWith('#') ? undefined : { url: this.#resolve(href) };
    const form = this.all('form').find(({ attribs }) => attribs.name === formName);
    if (!form) this.refuse(name, 'is not in a form');
    const entries = this.state
      .entriesOf(form, undefined)
      .map(([field, value]): Entry => [field, field === LINK_SUBMIT_FIELD ? linkName : value]);
    return this.submission(form, undefined, entries);
  }

  #resolve(href: string): URL {
    const base = new URL(this.all('base[href]')[0]?.attribs.href ?? '', this.answer.request.url);
    return new URL(href, base);
  }

  #choose(kind: string, name: Name, candidates: Candidate[], { within, nth }: Choice): Element {
    const scopes = within === undefined ? undefined : new Set(this.atLeastOne(within));
    const inScope = candidates.filter(
      ({ element }) => !scopes || [element, ...ancestorsOf(element)].some((one) => scopes.has(one)),
    );
    return choose(kind, name, inScope, nth, () => this.describe());
  }
}
