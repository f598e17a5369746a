// Express changes the prototype of each request and response. Before version 13 (Node 24), V8 then gives such an object a new
// hidden class for every property that is added to it. No lookup on it is cached, and the classes fill the old generation of
// the heap. Objects that are kept as hash tables share one class, whatever middleware adds to them.

/** Later versions share the classes by themselves, and there a hash table is slower. */
export const HAS_SHAPE_PER_REQUEST = Number.parseInt(process.versions.v8, 10) < 13;

const FIRST = Symbol('first');
const SECOND = Symbol('second');

/** Gives an object the prototype that Express is about to give it, and has V8 keep it as a hash table. */
export function shareShape(object: object, prototype: object): void {
  const marked = object as { [FIRST]?: true; [SECOND]?: true };
  // V8 changes to a hash table when a property other than the last is deleted.
  marked[FIRST] = true;
  marked[SECOND] = true;
  Object.setPrototypeOf(marked, prototype);
  delete marked[FIRST];
  delete marked[SECOND];
}
