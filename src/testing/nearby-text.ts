import { dataOf, type Element, isCheckable, isControl, isElement, isInline, isUnseen, type Node, tidy } from './dom.js';

/** Text that reads as one, in the pieces that inline tags cut it into. */
type Phrase = string[];
type Line = (Phrase | Element)[];

/** Bare text that may be a field's label, as a FieldLabel writes it. */
interface NearbyText {
  readonly likely: string;
  /** A label may have an error message or a delegate's mark beside it. */
  readonly possible: readonly string[];
}

const PHRASES_BEFORE = 2;

export function nearbyTexts(body: Element): Map<Element, NearbyText> {
  const found = new Map<Element, NearbyText>();
  let before: Phrase[] = [];
  for (const line of linesOf(body)) {
    const lastBox = line.findLastIndex((item) => !Array.isArray(item) && isCheckable(item));
    const labelsFollowBoxes = Array.isArray(line[lastBox + 1]);
    for (const [index, item] of line.entries()) {
      if (Array.isArray(item)) {
        before = [item, ...before].slice(0, PHRASES_BEFORE);
        continue;
      }
      const next = line[index + 1];
      const phrases = isCheckable(item) && labelsFollowBoxes && Array.isArray(next) ? [next, ...before] : before;
      const texts = phrases.map((phrase) => tidy(phrase.join('')));
      found.set(item, { likely: texts[0] ?? '', possible: [...texts, ...phrases.flat().map(tidy)] });
      before = [];
    }
  }
  return found;
}

/** The phrases and controls of a page, line by line. A row of a table is one line. */
function linesOf(body: Element): Line[] {
  const lines: Line[] = [[]];
  let phrase: Phrase = [];

  function endPhrase(): void {
    if (/[\p{L}\p{N}]/u.test(phrase.join(''))) lines.at(-1)!.push(phrase);
    phrase = [];
  }

  function passEdgeOf(element: Element): void {
    if (isInline(element)) return;
    endPhrase();
    if (element.name !== 'td' && element.name !== 'th') lines.push([]);
  }

  function visit(node: Node): void {
    if (!isElement(node)) return void phrase.push(dataOf(node));
    if (isUnseen(node)) return;
    if (isControl(node)) {
      endPhrase();
      lines.at(-1)!.push(node);
    } else {
      passEdgeOf(node);
      node.children.forEach(visit);
      passEdgeOf(node);
    }
  }

  visit(body);
  return lines;
}
