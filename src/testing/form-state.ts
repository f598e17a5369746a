import type { CheerioAPI } from 'cheerio';
import { ancestorsOf, dataOf, type Element, has, isButton, isCheckable, isDisabled, textOf, typeOf } from './dom.js';

/** A file to upload. */
export interface TestFile {
  readonly name: string;
  readonly content: string | Uint8Array;
  /** Default: by the extension of the name. */
  readonly type?: string;
}

export type Entry = readonly [name: string, value: string | TestFile];

const NO_FILE: TestFile = { name: '', content: '' };
const TABLE_PARTS = new Set(['table', 'thead', 'tbody', 'tfoot', 'tr']);

/** What the visitor has entered on one page, over what the markup says. */
export class FormState {
  readonly texts: Map<Element, string> = new Map();
  readonly files: Map<Element, readonly TestFile[]> = new Map();
  readonly selections: Map<Element, readonly Element[]> = new Map();
  readonly #checks = new Map<Element, boolean>();
  #owners: ReadonlyMap<Element, Element | undefined>;

  constructor(private readonly $: CheerioAPI) {
    this.#owners = ownersOfControls($);
  }

  /** For when a part of the page has been replaced. */
  findControlsAgain(): void {
    this.#owners = ownersOfControls(this.$);
  }

  formOf(control: Element): Element | undefined {
    return this.#owners.get(control);
  }

  textIn(field: Element): string {
    const initial = field.name === 'textarea' ? field.children.map(dataOf).join('') : field.attribs.value;
    return this.texts.get(field) ?? initial ?? '';
  }

  isChecked(box: Element): boolean {
    return this.#checks.get(box) ?? has(box, 'checked');
  }

  setChecked(box: Element, checked: boolean): void {
    if (typeOf(box) === 'radio') {
      const group = this.#controlsOf(this.formOf(box)).filter(({ attribs }) => attribs.name === box.attribs.name);
      for (const other of group) this.#checks.set(other, false);
    }
    this.#checks.set(box, checked);
  }

  optionsOf(select: Element): Element[] {
    return this.$(select).find('option').toArray();
  }

  selectedIn(select: Element): readonly Element[] {
    const options = this.optionsOf(select);
    const selected = this.selections.get(select) ?? options.filter((option) => has(option, 'selected'));
    if (has(select, 'multiple')) return selected;
    if (selected.length > 0 || Number(select.attribs.size) > 1) return selected.slice(-1);
    return options.filter((option) => !isDisabled(option)).slice(0, 1);
  }

  reset(form: Element): void {
    for (const control of this.#controlsOf(form))
      for (const entered of [this.texts, this.files, this.selections, this.#checks]) entered.delete(control);
  }

  /** What a browser would send. */
  entriesOf(form: Element, submitter: Element | undefined): Entry[] {
    return this.entriesOfControls(this.#controlsOf(form), submitter);
  }

  entriesOfControls(controls: readonly Element[], submitter: Element | undefined): Entry[] {
    return controls
      .filter((control) => !isDisabled(control) && (!isButton(control) || control === submitter))
      .flatMap((control): Entry[] => {
        const { name } = control.attribs;
        if (typeOf(control) === 'image') return ['x', 'y'].map((axis) => [name ? `${name}.${axis}` : axis, '0']);
        return name ? this.#valuesOf(control).map((value) => [name, value]) : [];
      });
  }

  #valuesOf(control: Element): (string | TestFile)[] {
    if (isCheckable(control)) return this.isChecked(control) ? [control.attribs.value ?? 'on'] : [];
    if (typeOf(control) === 'file') return this.files.get(control)?.length ? [...this.files.get(control)!] : [NO_FILE];
    if (control.name !== 'select') return [this.textIn(control).replace(/\r\n?|\n/g, '\r\n')];
    return this.selectedIn(control)
      .filter((option) => !isDisabled(option))
      .map((option) => option.attribs.value ?? textOf(option));
  }

  #controlsOf(form: Element | undefined): Element[] {
    return [...this.#owners.keys()].filter((control) => this.formOf(control) === form);
  }
}

function ownersOfControls($: CheerioAPI): Map<Element, Element | undefined> {
  const forms = $('form').toArray();
  const owners = new Map<Element, Element | undefined>();
  // The parser leaves the form of `<table><form><tr>` empty, and yet browsers give it the table's fields.
  let emptied: Element | undefined;
  for (const element of $('form, input, select, textarea, button')) {
    const ancestors = ancestorsOf(element);
    if (element.name === 'form') {
      emptied = TABLE_PARTS.has(ancestors[0]!.name) ? element : undefined;
    } else if (has(element, 'form')) {
      const named = forms.find(({ attribs }) => attribs.id === element.attribs.form);
      owners.set(element, named);
    } else {
      const table = emptied && ancestorsOf(emptied).find(({ name }) => name === 'table');
      const enclosing = ancestors.find(({ name }) => name === 'form');
      owners.set(element, enclosing ?? (table && ancestors.includes(table) ? emptied : undefined));
    }
  }
  return owners;
}
