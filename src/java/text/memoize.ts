const MOST_KEPT = 500;

/**
 * Remembers the latest results of a pure function. The bound matters because clients choose locales. The oldest result
 * goes first: keeping the order of use, as an LRUCache does, costs more than formatting a date.
 */
export function memoize<Args extends (string | number)[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  const kept = new Map<string | number, Result>();
  return (...args) => {
    const key = args.length === 1 ? args[0]! : args.join('\0');
    const known = kept.get(key);
    if (known !== undefined) return known;
    const result = compute(...args);
    if (result === undefined) return result;
    if (kept.size >= MOST_KEPT) kept.delete(kept.keys().next().value!);
    kept.set(key, result);
    return result;
  };
}
