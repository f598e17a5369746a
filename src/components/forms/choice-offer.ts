import type { Location } from '../../support/diagnostics/index.js';
import { type ComponentPlan, itemsOf, type MarkupWriter } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { type ChoiceOption, ChoiceOptions, type OptionSource } from './choice-options.js';
import { optionMarkup } from './field-markup.js';

export type Look = 'select' | 'radio' | 'checkbox';

const LOOKS = new Map<string, Look>([
  ['select', 'select'],
  ['radio', 'radio'],
  ['radios', 'radio'],
  ['checkbox', 'checkbox'],
  ['checkboxes', 'checkbox'],
]);

/** The look of a use of Choice, if its template tells it. */
export function fixedLookOf(plan: ComponentPlan): Look | undefined {
  const as = plan.bindingNamed('as');
  if (!as) return 'select';
  return as.kind === 'literal' ? LOOKS.get(as.declaration.value) : undefined;
}

/** The parameters of a Choice. One that is not bound may be missing. */
export interface ChoiceParameters extends OptionSource {
  readonly as?: string | null;
  readonly blank?: string | null;
  readonly multiple?: boolean;
}

/** What a Choice offers in one render or rewind, and how. */
export class ChoiceOffer {
  readonly look: Look;
  readonly isMultiple: boolean;
  readonly blank: string | null;
  readonly options: ChoiceOptions;

  constructor(parameters: ChoiceParameters, location: Location) {
    const { as = null, blank = null, multiple = false } = parameters;
    const look = as === null ? 'select' : LOOKS.get(as);
    if (!look) throw fault('field-option-unknown', location, 'as', as!, ['select', 'radio', 'checkbox']);
    if (look === 'radio' && multiple) throw fault('choice-multiple-radios', location);
    this.look = look;
    this.isMultiple = multiple || look === 'checkbox';
    this.blank = blank;
    this.options = new ChoiceOptions(parameters, location);
  }

  /** The options, after a blank one if that is asked for. */
  get shown(): readonly ChoiceOption[] {
    const { blank, options } = this;
    if (blank === null || this.isMultiple || options.get('')) return options.all;
    return [{ item: null, key: null, sent: '', label: blank }, ...options.all];
  }

  /** Tells by what is sent for an option whether the field's value is that option, or holds it. */
  chosenIn(value: unknown): (sent: string) => boolean {
    if (!this.isMultiple) {
      const chosen = this.options.sentFor(value);
      return (sent) => sent === chosen;
    }
    const all = new Set<string>();
    for (const one of itemsOf(value)) all.add(this.options.sentFor(one));
    return (sent) => all.has(sent);
  }

  /** The content of a `select`, up to its last line end. */
  optionsMarkup(value: unknown, writer: MarkupWriter): string {
    const isChosen = this.chosenIn(value);
    let markup = '';
    for (const { sent, label } of this.shown) markup += optionMarkup(writer, sent, label, isChosen(sent));
    return markup;
  }

  /** A group of radio buttons or checkboxes, up to its last line end. Each `input` ends in the given attributes. */
  inputsMarkup(isChosen: (sent: string) => boolean, name: string, attributes: string, writer: MarkupWriter): string {
    const start = `\n<label><input type="${this.look}" name="${name}" value="`;
    let markup = '';
    for (const { sent, label } of this.shown) {
      const checked = isChosen(sent) ? '" checked="checked' : '';
      markup += `${start}${writer.escape(sent)}${checked}${attributes}"/> ${writer.escape(label)}</label>`;
    }
    return markup;
  }
}
