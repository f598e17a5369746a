import { type AbstractComponent, type ComponentPlan, StaleLinkException, stateOf } from '../../runtime/index.js';
import { IdAllocator } from '../id-allocator.js';

/** The name of a field in its form, and the markup that follows from it. */
export class FieldName {
  #controlId: string | undefined;
  #withControlId: string | undefined;

  constructor(
    /** What the field asked to be called. */
    readonly base: string,
    readonly text: string,
    private readonly formName: string,
  ) {}

  get controlId(): string {
    this.#controlId ??= controlIdOf(this.formName, this.text);
    return this.#controlId;
  }

  /** The value of `name` and then the attribute `id`, without the last quote. */
  get withControlId(): string {
    this.#withControlId ??= [this.text, this.controlId].join('" id="');
    return this.#withControlId;
  }
}

/** The id of a field's control. Without the `$` of generated names, it can stand in a CSS selector. */
export function controlIdOf(formName: string, fieldName: string): string {
  return [formName, fieldName.replace(/[^\w-]/g, '-')].join('-');
}

/** The names of all the fields of one render. */
class NameList {
  readonly texts: readonly string[];
  /** As the form sends it. */
  readonly joined: string;

  constructor(
    readonly formName: string,
    readonly names: readonly FieldName[],
  ) {
    this.texts = names.map(({ text }) => text);
    this.joined = this.texts.join(',');
  }
}

/**
 * A name depends only on the fields before it, and a form mostly has the same fields each time. So the names of an earlier
 * render serve for as long as the same ones are asked for.
 */
const usualNames = new WeakMap<ComponentPlan, NameList>();

const NO_NAMES = new NameList('', []);

/** Names the fields of a form. In a rewind it checks each against the list that the form was sent with. */
export class FieldNames {
  readonly #plan: ComponentPlan;
  readonly #formName: string;
  readonly #usual: NameList;
  /** Undefined until the fields depart from the usual ones. */
  #own: { readonly ids: IdAllocator; readonly names: FieldName[] } | undefined;
  #count = 0;
  /** Few renders ask which fields have been named, so these only go into the set when one does. */
  readonly #newlyNamed: AbstractComponent[] = [];
  #named: Set<AbstractComponent> | undefined;
  readonly #sent: readonly string[] | undefined;

  constructor(
    private readonly form: AbstractComponent & { readonly name: string },
    sent: string | undefined,
  ) {
    this.#plan = stateOf(form).plan;
    this.#formName = form.name;
    const usual = usualNames.get(this.#plan);
    this.#usual = usual?.formName === form.name ? usual : NO_NAMES;
    if (sent === this.#usual.joined) this.#sent = this.#usual.texts;
    else this.#sent = sent === '' ? [] : sent?.split(',');
  }

  get count(): number {
    return this.#count;
  }

  /** Ends a render, and gives the list that the form is to send. */
  finish(): string {
    const { texts, joined } = this.#usual;
    if (!this.#own) return this.#count === texts.length ? joined : texts.slice(0, this.#count).join(',');
    const list = new NameList(this.#formName, [...this.#own.names]);
    usualNames.set(this.#plan, list);
    return list.joined;
  }

  hasNamed(field: AbstractComponent): boolean {
    this.#named ??= new Set();
    for (const one of this.#newlyNamed.splice(0)) this.#named.add(one);
    return this.#named.has(field);
  }

  /** What `next` would give. */
  peek(base: string): FieldName {
    return this.#usualNext(base) ?? new FieldName(base, this.#depart().ids.peek(base), this.#formName);
  }

  /** Passes over fields that were sent but are no longer there. */
  skip(count: number): void {
    for (const name of this.#sent?.slice(this.#count, this.#count + count) ?? []) this.#take(name);
  }

  next(base: string, field: AbstractComponent): FieldName {
    const name = this.#take(base);
    this.#newlyNamed.push(field);
    if (this.#sent && this.#sent[this.#count - 1] !== name.text) throw this.#misplaced(name, field, this.#sent);
    return name;
  }

  checkAllMet(): void {
    const extra = this.#sent?.at(this.#count);
    if (extra !== undefined) throw this.#stale(`it now ends after ${this.#count} fields, but "${extra}" was sent next`);
  }

  #take(base: string): FieldName {
    const name = this.#usualNext(base) ?? this.#allocate(base);
    this.#count++;
    return name;
  }

  #usualNext(base: string): FieldName | undefined {
    const { names } = this.#usual;
    if (this.#own || this.#count >= names.length) return undefined;
    const name = names[this.#count]!;
    return name.base === base ? name : undefined;
  }

  #allocate(base: string): FieldName {
    const { ids, names } = this.#depart();
    const name = new FieldName(base, ids.allocate(base), this.#formName);
    names.push(name);
    return name;
  }

  #depart(): { readonly ids: IdAllocator; readonly names: FieldName[] } {
    if (this.#own) return this.#own;
    const ids = new IdAllocator();
    const names = this.#usual.names.slice(0, this.#count);
    // A field that is called like one of the form's own gets a variant of its name.
    for (const reserved of ['service', 'sp', this.#formName]) ids.allocate(reserved);
    for (const { base } of names) ids.allocate(base);
    this.#own = { ids, names };
    return this.#own;
  }

  #misplaced({ text }: FieldName, field: AbstractComponent, all: readonly string[]): StaleLinkException {
    const sent = all[this.#count - 1];
    const instead =
      sent === undefined ? `the form was sent with only ${all.length}` : `"${sent}" was sent in its place`;
    return this.#stale(`field ${this.#count} is now "${text}" (${field.extendedId}), but ${instead}`);
  }

  #stale(difference: string): StaleLinkException {
    return new StaleLinkException(
      `The form ${this.form.extendedId} has changed since it was shown: ${difference}.`,
      this.form,
    );
  }
}
