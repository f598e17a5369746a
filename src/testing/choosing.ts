import { type Element, tidy } from './dom.js';
import { fault } from './errors.js';

/** A whole label or text, or a pattern. White space, and colons and asterisks around it, do not count. */
export type Name = string | RegExp;

/** Picks one of several elements that have the same name. */
export interface Choice {
  /** A CSS selector for what encloses it, such as `nav` or `tr:contains("Dune")`. */
  readonly within?: string;
  /** Its position among them, from 0. */
  readonly nth?: number;
}

export interface Candidate {
  readonly element: Element;
  /** In ranks, the surest first. A lower rank counts only if no candidate has the name in a higher one. */
  readonly names: readonly (readonly (string | undefined)[])[];
}

/** The one candidate that has the name. `page` describes the page for a failure. */
export function choose(
  kind: string,
  name: Name,
  candidates: readonly Candidate[],
  nth: number | undefined,
  page: () => string,
): Element {
  const matches = bestMatches(name, candidates);
  if (matches.length === 0) {
    const known = candidates.flatMap(({ names }) => names.flat().find(Boolean) ?? []);
    throw fault('tester-element-missing', undefined, kind, name, known.map(plain), page());
  }
  // A page may well have the same link twice.
  const destinations = new Set(matches.map((element) => element.attribs.href ?? element));
  if (nth === undefined && destinations.size > 1)
    throw fault('tester-element-ambiguous', undefined, kind, name, matches.length, page());
  const chosen = matches[nth ?? 0];
  if (!chosen) throw fault('tester-element-too-few', undefined, kind, name, nth!, matches.length, page());
  return chosen;
}

function bestMatches(name: Name, candidates: readonly Candidate[]): Element[] {
  const fits = (text: string | undefined): boolean =>
    text !== undefined && (typeof name === 'string' ? plain(text) === plain(name) : plain(text).search(name) >= 0);
  const ranked = candidates
    .map(({ element, names }) => ({ element, rank: names.findIndex((texts) => texts.some(fits)) }))
    .filter(({ rank }) => rank >= 0);
  const best = Math.min(...ranked.map(({ rank }) => rank));
  return ranked.filter(({ rank }) => rank === best).map(({ element }) => element);
}

function plain(text: string): string {
  return tidy(text).replace(/^[* ]+|[:* ]+$/g, '') || tidy(text);
}
