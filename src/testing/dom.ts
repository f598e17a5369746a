import type { CheerioAPI } from 'cheerio';

export type Node = ReturnType<CheerioAPI['root']>[number]['children'][number];
export type Element = Extract<Node, { attribs: unknown }>;

const UNSEEN = new Set(['head', 'script', 'style', 'template', 'noscript']);
const INLINE = new Set(
  `a abbr b bdi bdo big cite code data del dfn em font i img ins kbd label mark nobr q s samp small span strike strong
  sub sup time tt u var wbr`.split(/\s+/),
);
const BUTTON_TYPES = new Set(['submit', 'image', 'reset', 'button']);

export function isElement(node: Node): node is Element {
  return 'attribs' in node;
}

/** The characters of a text node; nothing for any other. */
export function dataOf(node: Node): string {
  return node.nodeType === 3 ? node.data : '';
}

export function has(element: Element, attribute: string): boolean {
  return element.attribs[attribute] !== undefined;
}

/** Nearest first. */
export function ancestorsOf(element: Element): Element[] {
  const parent = element.parent as Node | null;
  return parent && isElement(parent) ? [parent, ...ancestorsOf(parent)] : [];
}

/** The `type` of an input or a button, with HTML's defaults; the tag of any other element. */
export function typeOf({ name, attribs }: Element): string {
  if (name !== 'input' && name !== 'button') return name;
  return attribs.type?.toLowerCase() ?? (name === 'input' ? 'text' : 'submit');
}

export function isControl({ name }: Element): boolean {
  return ['input', 'select', 'textarea', 'button'].includes(name);
}

export function isButton(element: Element): boolean {
  return BUTTON_TYPES.has(typeOf(element));
}

export function isCheckable(element: Element): boolean {
  return ['checkbox', 'radio'].includes(typeOf(element));
}

export function isInline({ name }: Element): boolean {
  return INLINE.has(name);
}

export function isDisabled(element: Element): boolean {
  const groups = ancestorsOf(element).filter(({ name }) => name === 'fieldset' || name === 'optgroup');
  return element.name !== 'a' && [element, ...groups].some((one) => has(one, 'disabled'));
}

/** By the markup alone: stylesheets are not read. */
export function isUnseen(element: Element): boolean {
  return (
    UNSEEN.has(element.name) ||
    has(element, 'hidden') ||
    typeOf(element) === 'hidden' ||
    /(^|;)\s*display\s*:\s*none\b/i.test(element.attribs.style ?? '')
  );
}

export function tidy(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** The text as it reads. `replace` may give other text for an element inside. */
export function textOf(root: Element, replace?: (element: Element) => string | undefined): string {
  const read = (node: Node): string => {
    if (!isElement(node)) return dataOf(node);
    if (isUnseen(node)) return '';
    const text = replace?.(node) ?? node.children.map(read).join('');
    return isInline(node) ? text : ` ${text} `;
  };
  return tidy(root.children.map(read).join(''));
}
