/** Classes and the others that they use at run time. */
export interface Dependencies<T> {
  uses(type: T): readonly T[];
  /** Those of them that must exist before it is defined: its superclass, and what its decorators name. */
  needs(type: T): readonly T[];
}

/**
 * Modules that import each other run in an order that depends on which is imported first. That is harmless unless one
 * needs another to be defined. So in such a circle a class that is needed imports only what it needs itself; this
 * tells, for each of those, the other classes of the circle that it uses.
 */
export function lateClasses<T>(classes: readonly T[], { uses, needs }: Dependencies<T>): Map<T, T[]> {
  const users = new Map(classes.map((type): [T, T[]] => [type, []]));
  for (const type of classes) for (const used of uses(type)) users.get(used)!.push(type);
  const late = new Map<T, T[]>();
  const placed = new Set<T>();
  for (const start of postOrder(classes, uses, new Set()).reverse()) {
    const circle = new Set(postOrder([start], (type) => users.get(type)!, placed));
    const needed = [...circle].flatMap((type) => needs(type).filter((other) => other !== type && circle.has(other)));
    for (const type of new Set(needed)) {
      const imported = postOrder([type], needs, new Set());
      late.set(
        type,
        uses(type).filter((other) => circle.has(other) && !imported.includes(other)),
      );
    }
  }
  return late;
}

/** A depth-first walk that lists each item after those that it leads to. It skips what is in `seen`, and adds the rest. */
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
