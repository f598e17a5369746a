import { isNull, javaEquals, javaString, readProperty } from '../../java/index.js';
import { fault } from '../errors.js';

/** The options of a PropertySelection. */
export interface PropertySelectionModel<Option = unknown> {
  readonly optionCount: number;
  getOption(index: number): Option;
  /** What the visitor sees. */
  getLabel(index: number): string;
  /** What the form sends. */
  getValue(index: number): string;
  /** The option for what the form has sent, which can be any text. */
  translateValue(value: string): Option;
}

/** How many options a model has, also if it is a ported one that still has `getOptionCount()`. */
export function optionCountOf(model: PropertySelectionModel): number {
  return model.optionCount ?? (readProperty(model, 'optionCount') as number);
}

const HAVE_SAME_KEY = Symbol('have the same key');

/** Whether a value is this option of a model: equal to it, or with the same `value` in a `ListPropertySelectionModel`. */
export function isOption(model: PropertySelectionModel, option: unknown, value: unknown): boolean {
  if (javaEquals(option ?? null, value ?? null)) return true;
  return model instanceof ListPropertySelectionModel && model[HAVE_SAME_KEY](option, value);
}

/** How a `ListPropertySelectionModel` names its options. */
interface OptionNaming<Option> {
  /** Default: the option as text. */
  label?(option: Option): string;
  /** Default: its position. Give an id if the list can change, or if the chosen option is loaded apart from it. */
  value?(option: Option): string | number;
}

/** The items of a list as options. */
export class ListPropertySelectionModel<Option> implements PropertySelectionModel<Option> {
  constructor(
    private readonly options: readonly Option[],
    private readonly naming: OptionNaming<Option> = {},
  ) {}

  get optionCount(): number {
    return this.options.length;
  }

  getOption(index: number): Option {
    return this.options[index]!;
  }

  getLabel(index: number): string {
    return this.naming.label?.(this.getOption(index)) ?? javaString(this.getOption(index));
  }

  getValue(index: number): string {
    return String(this.naming.value?.(this.getOption(index)) ?? index);
  }

  translateValue(value: string): Option {
    const index = this.options.findIndex((_, one) => this.getValue(one) === value);
    if (index < 0) throw fault('form-value-invalid', undefined, 'a list of options');
    return this.getOption(index);
  }

  /** @internal */
  [HAVE_SAME_KEY](option: Option, value: Option): boolean {
    if (!this.naming.value || isNull(option) || isNull(value) || typeof option !== typeof value) return false;
    const key = this.naming.value(value);
    return !isNull(key) && String(key) === String(this.naming.value(option));
  }
}

/** Strings that are their own labels. */
export class StringPropertySelectionModel extends ListPropertySelectionModel<string> {}

/** Named constants, whose labels are messages: `NAME`, or `PREFIX.NAME`. */
export class EnumPropertySelectionModel<
  Option extends { readonly name: string },
> extends ListPropertySelectionModel<Option> {
  constructor(options: readonly Option[], messages: { getMessage(key: string): string }, prefix?: string | null) {
    super(options, { label: ({ name }) => messages.getMessage(prefix ? `${prefix}.${name}` : name) });
  }
}
