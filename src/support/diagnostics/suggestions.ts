import { distance } from 'fastest-levenshtein';

const MOST_SUGGESTED = 3;
const MOST_LISTED = 12;

/** A fix for an unknown name: the nearest of the known ones, else a list of them if it is short. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const names = [...new Set(known)].sort();
  const reach = Math.max(2, Math.floor(name.length / 3));
  const nearest = names
    .filter((candidate) => Math.abs(candidate.length - name.length) <= reach)
    .map((candidate) => ({ candidate, gap: distance(name.toLowerCase(), candidate.toLowerCase()) }))
    .filter(({ gap }) => gap <= reach && gap < name.length)
    .sort((a, b) => a.gap - b.gap)
    .slice(0, MOST_SUGGESTED)
    .map(({ candidate }) => candidate);
  if (nearest.length > 0) return `Did you mean ${quoteAll(nearest, 'disjunction')}?`;
  return names.length > 0 && names.length <= MOST_LISTED ? `Choose from ${quoteAll(names, 'conjunction')}.` : undefined;
}

/** Joins the parts of a fix that apply. */
export function sentences(...parts: (string | false | undefined)[]): string | undefined {
  return parts.filter(Boolean).join(' ') || undefined;
}

function quoteAll(names: string[], type: Intl.ListFormatType): string {
  return new Intl.ListFormat('en-GB', { type }).format(names.map((name) => `"${name}"`));
}
