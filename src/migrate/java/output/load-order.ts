/** Classes and the others that they use at run time. */
export interface Dependencies<T> {
  uses(type: T): readonly T[];
  /** Those of them that must exist before it is defined: its superclass first, then what its static fields may need. */
  needs(type: T): readonly T[];
}

/**
 * Java loads a class when it is first used, but modules that import each other run in an order that depends on which
 * is imported first. So where such a circle holds a class that needs another to be defined, its classes share one
 * module, and come in an order that works. Every other class is a module of its own.
 */
export function modulesOf<T>(classes: readonly T[], { uses, needs }: Dependencies<T>): T[][] {
  const users = new Map(classes.map((type): [T, T[]] => [type, []]));
  for (const type of classes) for (const used of uses(type)) users.get(used)!.push(type);
  const placed = new Set<T>();
  return postOrder(classes, uses, new Set())
    .reverse()
    .flatMap((start) => {
      const circle = postOrder([start], (type) => users.get(type)!, placed);
      const needed = (type: T): T[] => needs(type).filter((other) => other !== type && circle.includes(other));
      return circle.some((type) => needed(type).length > 0)
        ? [postOrder(circle, needed, new Set())]
        : circle.map((type) => [type]);
    });
}

/** Each after what it leads to. It passes over those that are in `seen`, and adds the others to it. */
export function postOrder<T>(starts: readonly T[], next: (item: T) => readonly T[], seen: Set<T>): T[] {
  const order: T[] = [];
  const path: { readonly item?: T; readonly pending: T[] }[] = [{ pending: starts.toReversed() }];
  while (path.length > 0) {
    const item = path.at(-1)!.pending.pop();
    if (item === undefined) {
      const { item: finished } = path.pop()!;
      if (finished !== undefined) order.push(finished);
    } else if (!seen.has(item)) {
      seen.add(item);
      path.push({ item, pending: next(item).toReversed() });
    }
  }
  return order;
}
