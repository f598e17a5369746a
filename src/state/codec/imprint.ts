/**
 * All that some objects hold directly, at one moment. Most requests change nothing of what they have revived, and
 * comparing with this is much quicker than encoding it again. The objects are arrays, sets, maps, dates, or have fields.
 */
export class Imprint {
  readonly #objects: readonly unknown[];
  readonly #contents: readonly unknown[];

  constructor(objects: readonly unknown[]) {
    this.#objects = objects;
    this.#contents = contentsOf(objects);
  }

  /** Whether each object still holds the same values, in the same order. */
  get holds(): boolean {
    const [earlier, now] = [this.#contents, contentsOf(this.#objects)];
    return now.length === earlier.length && now.every((value, index) => Object.is(value, earlier[index]));
  }
}

function contentsOf(objects: readonly unknown[]): unknown[] {
  const contents: unknown[] = [];
  for (const object of objects) {
    addContents(object as Record<string, unknown>, contents);
    // Marks where one object ends, so that a value cannot move to the next unnoticed.
    contents.push(Object.getPrototypeOf(object), contents.length);
  }
  return contents;
}

function addContents(object: Record<string, unknown>, contents: unknown[]): void {
  if (Array.isArray(object) || object instanceof Set) for (const item of object) contents.push(item);
  else if (object instanceof Map) for (const [key, value] of object) contents.push(key, value);
  else if (object instanceof Date) contents.push(object.getTime());
  else {
    for (const name of Object.keys(object)) contents.push(name, object[name]);
    // The encoder refuses these, and has to be given the chance.
    contents.push(Object.getOwnPropertySymbols(object).length);
  }
}
