import { LRUCache } from 'lru-cache';

const CACHE_SIZE = 500;

/** Remembers the latest results of a pure function. The bound matters because clients choose locales. */
export function memoize<Args extends (string | number)[], Result extends object | string>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  let cache: LRUCache<string | number, Result> | undefined;
  return (...args) => {
    cache ??= new LRUCache({ max: CACHE_SIZE });
    const key = args.length === 1 ? args[0]! : args.join('\0');
    let result = cache.get(key);
    if (result === undefined) {
      result = compute(...args);
      cache.set(key, result);
    }
    return result;
  };
}
