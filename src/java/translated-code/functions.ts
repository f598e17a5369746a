/** A method of an object, where a plain function stands for an interface such as `Predicate`. */
export function bound<Callable>(target: object, method: string): Callable {
  return (target && (target as Record<string, () => unknown>)[method]!.bind(target)) as Callable;
}
