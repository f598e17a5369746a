import type { CheerioAPI } from 'cheerio';
import type { Candidate } from './choosing.js';
import {
  ancestorsOf,
  dataOf,
  type Element,
  isButton,
  isCheckable,
  isControl,
  isElement,
  isUnseen,
  textOf,
  tidy,
  typeOf,
} from './dom.js';
import { nearbyTexts } from './nearby-text.js';

const DEFAULT_BUTTON_TEXTS: Readonly<Record<string, string>> = { submit: 'Submit', reset: 'Reset' };

/** The links and buttons of a page, by what they say. */
export function clickablesOf($: CheerioAPI): Candidate[] {
  return visible($, 'a[href], area[href], button, input')
    .filter((element) => element.name !== 'input' || isButton(element))
    .map((element) => {
      const { value, alt, title, name } = element.attribs;
      const text =
        element.name === 'input'
          ? (value ?? DEFAULT_BUTTON_TEXTS[typeOf(element)])
          : textOf(element, (inner) => inner.attribs['aria-label'] ?? inner.attribs.alt);
      return { element, names: [[...ariaNames($, element), alt, text], [textOf(element), title], [name]] };
    });
}

/** The fields of a page, by their labels. */
export function fieldsOf($: CheerioAPI): Candidate[] {
  const labels = $('label').toArray();
  const nearby = nearbyTexts($('body')[0]!);
  return visible($, 'input, select, textarea')
    .filter((element) => !isButton(element))
    .map((element) => {
      const { id, placeholder, title, name } = element.attribs;
      const own = labels.filter((label) =>
        label.attribs.for === undefined ? ancestorsOf(element).includes(label) : label.attribs.for === id,
      );
      const stated = [
        ...ariaNames($, element),
        ...own.map((label) => textOf(label, (inner) => (isControl(inner) ? '' : undefined))),
      ];
      const bare = stated.length === 0 ? nearby.get(element) : undefined;
      const partial = [...own.flatMap(piecesOf), ...(bare?.possible ?? [])];
      return { element, names: [stated, [bare?.likely, placeholder, title], partial, [name]] };
    });
}

/** The fieldsets that hold nothing but checkboxes or radio buttons, by their legends. A field of that name comes first. */
export function groupsOf($: CheerioAPI): Candidate[] {
  return visible($, 'fieldset').flatMap((element) => {
    const controls = $(element)
      .find('input, select, textarea')
      .toArray()
      .filter((control) => !isUnseen(control));
    const legends = $(element)
      .children('legend')
      .toArray()
      .map((legend) => textOf(legend));
    const isGroup = controls.length > 0 && controls.every(isCheckable);
    return isGroup ? { element, names: [[], [], [], [], [...ariaNames($, element), ...legends]] } : [];
  });
}

function visible($: CheerioAPI, selector: string): Element[] {
  const elements = $.root().find(selector).toArray();
  return elements.filter((element) => ![element, ...ancestorsOf(element)].some(isUnseen));
}

function ariaNames($: CheerioAPI, { attribs }: Element): string[] {
  const ids = attribs['aria-labelledby']?.split(/\s+/) ?? [];
  const sources = ids.flatMap((id) =>
    $('[id]')
      .toArray()
      .filter((element) => element.attribs.id === id),
  );
  return [sources.map((source) => textOf(source)).join(' '), attribs['aria-label'] ?? ''].filter(Boolean);
}

/** A label may hold a hint or an error message too. */
function piecesOf(element: Element): string[] {
  if (isControl(element)) return [];
  return element.children.flatMap((node) => (isElement(node) ? piecesOf(node) : tidy(dataOf(node))));
}
