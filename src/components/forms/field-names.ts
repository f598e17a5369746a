import { type AbstractComponent, StaleLinkException } from '../../runtime/index.js';
import { IdAllocator } from '../id-allocator.js';

/** Names the fields of a form. In a rewind it checks each against the list that the form was sent with. */
export class FieldNames {
  readonly #ids = new IdAllocator();
  readonly #names: string[] = [];
  /** Few renders ask which fields have been named, so these only go into the set when one does. */
  readonly #newlyNamed: AbstractComponent[] = [];
  #named: Set<AbstractComponent> | undefined;
  readonly #sent: string[] | undefined;

  constructor(
    private readonly form: AbstractComponent & { readonly name: string },
    sent: string | undefined,
  ) {
    this.#sent = sent === undefined ? undefined : sent === '' ? [] : sent.split(',');
    // A field that is called like one of the form's own gets a variant of its name.
    for (const reserved of ['service', 'sp', form.name]) this.#ids.allocate(reserved);
  }

  get list(): string {
    return this.#names.join(',');
  }

  get count(): number {
    return this.#names.length;
  }

  hasNamed(field: AbstractComponent): boolean {
    const named = (this.#named ??= new Set());
    for (const one of this.#newlyNamed.splice(0)) named.add(one);
    return named.has(field);
  }

  peek(base: string): string {
    return this.#ids.peek(base);
  }

  /** Passes over fields that were sent but are no longer there. */
  skip(count: number): void {
    for (const name of this.#sent?.slice(this.count, this.count + count) ?? [])
      this.#names.push(this.#ids.allocate(name));
  }

  next(base: string, field: AbstractComponent): string {
    const name = this.#ids.allocate(base);
    this.#newlyNamed.push(field);
    const position = this.#names.push(name);
    const sent = this.#sent?.[position - 1];
    if (!this.#sent || sent === name) return name;
    const instead =
      sent === undefined ? `the form was sent with only ${this.#sent.length}` : `"${sent}" was sent in its place`;
    throw this.#stale(`field ${position} is now "${name}" (${field.extendedId}), but ${instead}`);
  }

  checkAllMet(): void {
    const extra = this.#sent?.[this.#names.length];
    if (extra !== undefined)
      throw this.#stale(`it now ends after ${this.#names.length} fields, but "${extra}" was sent next`);
  }

  #stale(difference: string): StaleLinkException {
    return new StaleLinkException(
      `The form ${this.form.extendedId} has changed since it was shown: ${difference}.`,
      this.form,
    );
  }
}
