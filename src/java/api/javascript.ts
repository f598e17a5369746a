import type { ApiEntry, ApiTable } from './notation.js';

/** JavaScript's own methods, each with every number of arguments from `least` to `most`. */
export function natives(type: string, names: string, least: number, most = least): string[] {
  const lists = Array.from({ length: most - least + 1 }, (_, index) =>
    Array(least + index)
      .fill('Object')
      .join(', '),
  );
  return names
    .split(' ')
    .flatMap((name) =>
      lists.map((list) => `${type} ${name}(${list}) => java.callNative($0, '${name}'${list && ', $*'})`),
    );
}

function formatter(...extras: string[][]): ApiEntry {
  return { extras: extras.flat() };
}

/** The classes of JavaScript whose methods expressions may call, by their `Symbol.toStringTag`. */
export const javascript = (): ApiTable => ({
  'Intl.Collator': formatter(natives('int', 'compare', 2)),
  'Intl.DateTimeFormat': formatter(
    natives('String', 'format', 1),
    natives('String', 'formatRange', 2),
    natives('Object', 'formatToParts', 1),
  ),
  'Intl.DisplayNames': formatter(natives('String', 'of', 1)),
  'Intl.ListFormat': formatter(natives('String', 'format', 1), natives('Object', 'formatToParts', 1)),
  'Intl.NumberFormat': formatter(
    natives('String', 'format', 1),
    natives('String', 'formatRange', 2),
    natives('Object', 'formatToParts', 1),
  ),
  'Intl.PluralRules': formatter(natives('String', 'select', 1), natives('String', 'selectRange', 2)),
  'Intl.RelativeTimeFormat': formatter(natives('String', 'format', 2), natives('Object', 'formatToParts', 2)),
});
