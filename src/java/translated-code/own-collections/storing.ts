import type { Class } from '../classes.js';

/** An instance of a subclass with the given fields. Only the constructor of the base runs, as in Java's serialization. */
export function revived(base: abstract new () => object, type: Class, fields: object): object {
  return Object.assign(Reflect.construct(base, [], type as unknown as typeof base) as object, fields);
}

/** The fields of a collection, without its elements. */
export function fieldsOf(collection: object): object {
  return Object.fromEntries(
    Object.keys(collection)
      .filter((key) => !/^\d+$/.test(key))
      .map((key) => [key, Reflect.get(collection, key)]),
  );
}
