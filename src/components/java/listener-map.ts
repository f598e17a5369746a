import { present } from '../../java/index.js';
import { type ListenerMap, listenerMapFactory } from '../../runtime/index.js';

const factories = new WeakMap<object, (owner: object) => ListenerMap>();

/** `new ListenerMap(owner)`: the methods of any object as listeners. */
export function listenersOf(value: unknown): ListenerMap {
  const owner = present(value) as object;
  const { constructor } = owner;
  if (!factories.has(constructor)) factories.set(constructor, listenerMapFactory(owner, Object.prototype));
  return factories.get(constructor)!(owner);
}
