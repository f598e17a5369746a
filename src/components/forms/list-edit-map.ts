import { HOLDS_INPUT } from '../../runtime/index.js';

/** Lets a ListEdit keep only keys in the form: bind its source to `keys` and its value to `key`, and edit `value`. */
export class ListEditMap<Key = unknown, Value = unknown> {
  /** @internal */
  static readonly [HOLDS_INPUT] = true;

  readonly keys: Key[] = [];
  /** The current row. */
  key: Key | null = null;
  private readonly entries = new Map<Key | null, Value>();
  private readonly marked = new Set<Key | null>();

  /** The value of the current key; null if that is unknown, as after someone else has deleted it. */
  get value(): Value | null {
    return this.entries.get(this.key) ?? null;
  }

  /** Whether the current row is marked for deletion. Bind a Checkbox to it. */
  get deleted(): boolean {
    return this.marked.has(this.key);
  }

  set deleted(deleted: boolean) {
    if (deleted) this.marked.add(this.key);
    else this.marked.delete(this.key);
  }

  get deletedKeys(): Key[] {
    return [...this.marked] as Key[];
  }

  /** The values that are not marked for deletion. */
  get values(): Value[] {
    return this.keys.filter((key) => !this.marked.has(key)).map((key) => this.entries.get(key)!);
  }

  get allValues(): Value[] {
    return this.keys.map((key) => this.entries.get(key)!);
  }

  /** Adds a row, and makes it the current one. */
  add(key: Key, value: Value): void {
    this.key = key;
    this.keys.push(key);
    this.entries.set(key, value);
  }
}
