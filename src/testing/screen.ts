import { type CheerioAPI, load } from 'cheerio';
import { formatError } from '../support/diagnostics/index.js';
import type { Charset } from '../support/resources/index.js';
import { type Candidate, type Choice, choose, type Name } from './choosing.js';
import { type Answer, charsetOf, methodOf, type PageRequest, pathOf, textOfAnswer } from './client.js';
import { ancestorsOf, type Element, has, isButton, isDisabled, textOf, typeOf } from './dom.js';
import { fault } from './errors.js';
import { formRequest, type Submission } from './form-request.js';
import { type Entry, FormState } from './form-state.js';
import { clickablesOf, fieldsOf, groupsOf } from './names.js';

const LONGEST_EXCERPT = 600;
const LINK_SUBMIT = /^javascript:\/\/submit\/([^/]+)\/([^/]+)$/;
const LINK_SUBMIT_FIELD = '_linkSubmit';

/** The ways to change a field, with what each acts on. */
const VERBS = { fill: 'text field', select: 'list', check: 'checkbox or radio button', upload: 'file field' } as const;
type Verb = keyof typeof VERBS;
const VERB_BY_TYPE: Readonly<Record<string, Verb>> = {
  select: 'select',
  fieldset: 'select',
  checkbox: 'check',
  radio: 'check',
  file: 'upload',
};

/** Where markup can be put, by htmx's names, with Cheerio's. */
export const PLACEMENTS = {
  innerHTML: 'html',
  outerHTML: 'replaceWith',
  beforebegin: 'before',
  afterbegin: 'prepend',
  beforeend: 'append',
  afterend: 'after',
  delete: 'remove',
} as const;
export type Placement = keyof typeof PLACEMENTS;

/** What the visitor did: to a link, a button, a field or a form, and in which form if that is submitted by it. */
export interface Gesture {
  readonly element: Element;
  readonly form?: Element | undefined;
}

export function verbFor(field: Element): Verb {
  return VERB_BY_TYPE[typeOf(field)] ?? 'fill';
}

/** One page in a visitor's history, with what was entered on it. */
export class Screen {
  /** The request for the page itself. A later answer may have brought only a part. */
  address: PageRequest;
  readonly state: FormState;
  readonly #$: CheerioAPI;
  readonly #charset: Charset;

  constructor(public answer: Answer) {
    this.address = { ...answer.request, headers: undefined };
    this.#charset = charsetOf(answer);
    this.#$ = load(textOfAnswer(answer));
    this.state = new FormState(this.#$);
  }

  all(selector: string, within?: Element): Element[] {
    return (within ? this.#$(within).find(selector) : this.#$.root().find(selector)).toArray();
  }

  /** What was entered in the rest of the page stays. */
  put(markup: string, placement: Placement, target: Element): void {
    const method = PLACEMENTS[placement];
    if (method === 'remove' || (method === 'replaceWith' && markup === '')) this.#$(target).remove();
    else this.#$(target)[method](markup);
    this.state.findControlsAgain();
  }

  atLeastOne(selector: string): Element[] {
    const elements = this.all(selector);
    if (elements.length === 0) throw fault('tester-selector-unmatched', undefined, selector, this.describe());
    return elements;
  }

  field(label: Name, choice: Choice): Element {
    return this.#choose('field', label, [...fieldsOf(this.#$), ...groupsOf(this.#$)], choice);
  }

  /** The options of a list, or the boxes of a group, by their text. */
  optionsOf(field: Element): Candidate[] {
    if (field.name === 'fieldset')
      return fieldsOf(this.#$).filter(({ element }) => ancestorsOf(element).includes(field));
    return this.state.optionsOf(field).map((element) => ({ element, names: [[textOf(element)]] }));
  }

  /** What `Field` or `FieldError` says of a field, or of its group. */
  errorsOf(field: Element): string[] {
    const groups = ancestorsOf(field).filter(({ name }) => name === 'fieldset');
    const ids = [field, ...groups].flatMap(({ attribs }) => attribs['aria-describedby']?.split(/\s+/) ?? []);
    return this.all('.field-error[id]').flatMap((error) => (ids.includes(error.attribs.id!) ? textOf(error) : []));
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
    const option = this.#choose('option', name, this.optionsOf(select), { nth: 0 });
    if (isDisabled(option)) this.refuse(name, 'is disabled');
    return option;
  }

  click(name: Name, choice: Choice): Gesture {
    const element = this.#choose('link or button', name, clickablesOf(this.#$), choice);
    if (isDisabled(element)) this.refuse(name, 'is disabled');
    return { element, form: ['submit', 'image'].includes(typeOf(element)) ? this.state.formOf(element) : undefined };
  }

  /** What a browser without scripts asks the server for, if anything. */
  requestFor({ element, form }: Gesture): PageRequest | undefined {
    if (form) return this.#submission(form, isButton(element) ? element : undefined);
    return has(element, 'href') ? this.#follow(element) : undefined;
  }

  /** For a click that asks for nothing. */
  clickInPlace({ element }: Gesture, name: Name): void {
    if (has(element, 'href')) return;
    if (typeOf(element) === 'button') this.refuse(name, 'only runs a script, and the tester runs none');
    this.state.reset(this.formOf(element, name));
  }

  formOf(control: Element, name: Name): Element {
    return this.state.formOf(control) ?? this.refuse(name, 'is not in a form');
  }

  onlyForm(): Element {
    const forms = this.all('form');
    if (forms.length !== 1) throw fault('tester-form-ambiguous', undefined, forms.length, this.describe());
    return forms[0]!;
  }

  #submission(form: Element, submitter?: Element, entries = this.state.entriesOf(form, submitter)): PageRequest {
    const setting = (name: string): string | undefined => submitter?.attribs[`form${name}`] ?? form.attribs[name];
    const action = setting('action');
    return this.requestWith({
      action: action ? this.resolve(action) : this.address.url,
      method: setting('method'),
      enctype: setting('enctype'),
      entries,
    });
  }

  requestWith(submission: Omit<Submission, 'charset'>): PageRequest {
    return formRequest({ ...submission, charset: this.#charset });
  }

  refuse(name: Name, reason: string): never {
    throw fault('tester-element-unusable', undefined, name, reason, this.describe());
  }

  /** For a failure: how the page was reached, and the server's error or else the start of its text. */
  describe(): string {
    const { request, status, headers, error } = this.answer;
    const redirect = headers.has('location') ? ` to ${headers.get('location')}` : '';
    const heading = `${methodOf(request)} ${pathOf(request.url)} gave ${status}${redirect}`;
    if (error) return `${heading}:\n${formatError(error)}`;
    const text = textOf(this.all('html')[0]!);
    return `${heading}:\n${text.slice(0, LONGEST_EXCERPT)}${text.length > LONGEST_EXCERPT ? '…' : ''}`;
  }

  #follow(link: Element): PageRequest | undefined {
    const href = link.attribs.href!;
    const [formName, linkName] = LINK_SUBMIT.exec(href)?.slice(1).map(decodeURIComponent) ?? [];
    if (linkName === undefined) return href.startsWith('#') ? undefined : { url: this.resolve(href) };
    const form = this.all('form').find(({ attribs }) => attribs.name === formName);
    if (!form) this.refuse(textOf(link), 'is not in a form');
    const entries = this.state
      .entriesOf(form, undefined)
      .map(([field, value]): Entry => [field, field === LINK_SUBMIT_FIELD ? linkName : value]);
    return this.#submission(form, undefined, entries);
  }

  resolve(href: string): URL {
    const base = new URL(this.all('base[href]')[0]?.attribs.href ?? '', this.address.url);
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
