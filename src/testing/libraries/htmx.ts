import { load } from 'cheerio';
import { type Answer, type PageRequest, textOfAnswer } from '../client.js';
import { ancestorsOf, type Element, isControl } from '../dom.js';
import { fault } from '../errors.js';
import type { Entry } from '../form-state.js';
import { type Gesture, type Placement, PLACEMENTS, type Screen } from '../screen.js';
import type { Exchange } from './library.js';

const METHODS = ['get', 'post', 'put', 'patch', 'delete'];
const NO_CONTENT = 204;

/** Makes the requests that the attributes of htmx ask for, and swaps their answers in. */
export function htmx(screen: Screen, gesture: Gesture): Exchange | undefined {
  const asking = [gesture.element, gesture.form ?? [], ancestorsOf(gesture.element)].flat().find(methodOf);
  // A link or a form inside an element that asks is the browser's, unless it is boosted.
  const isOwn =
    asking === gesture.element || asking === gesture.form || !(gesture.form ?? gesture.element.attribs.href);
  const source = asking && isOwn ? asking : (gesture.form ?? gesture.element);
  const isBoosted = methodOf(source) === undefined;
  if (isBoosted && inherited(source, 'boost')?.value !== 'true') return undefined;
  const plain = isBoosted ? screen.requestFor(gesture) : ownRequest(screen, source, gesture);
  if (!plain) return undefined;

  const stated = inherited(source, 'target');
  const target = stated ? targetOf(screen, stated.value, source, stated.holder) : isBoosted ? undefined : source;
  const headers = {
    'hx-request': 'true',
    'hx-current-url': screen.address.url.href,
    ...(isBoosted && { 'hx-boosted': 'true' }),
    ...(source.attribs.id && { 'hx-trigger': source.attribs.id }),
    ...(target?.attribs.id && { 'hx-target': target.attribs.id }),
  };
  return { request: { ...plain, headers }, receive: (answer) => receive(screen, source, target, answer) };
}

function ownRequest(screen: Screen, source: Element, { element }: Gesture): PageRequest {
  const { state } = screen;
  const method = methodOf(source)!;
  const hasBody = method !== 'get' && method !== 'delete';
  const form = source.name === 'form' ? source : hasBody ? state.formOf(source) : undefined;
  const entriesOf = (one: Element): Entry[] =>
    state.entriesOfControls(isControl(one) ? [one] : screen.all('input, select, textarea', one), element);
  const included = inherited(source, 'include');
  const entries = [
    form ? state.entriesOf(form, element) : isControl(source) ? entriesOf(source) : [],
    included ? elementsOf(screen, included.value, source, included.holder).flatMap(entriesOf) : [],
    valuesOf(inherited(source, 'vals')?.value),
  ];
  // Of two sources that have a name, the later counts.
  const merged = entries.reduce((all, more) => [
    ...all.filter(([name]) => !more.some(([other]) => other === name)),
    ...more,
  ]);
  const enctype = inherited(source, 'encoding')?.value ?? form?.attribs.enctype;
  const action = screen.resolve(attributeOf(source, method)!);
  const request = screen.requestWith({ action, method: hasBody ? 'post' : 'get', enctype, entries: merged });
  // Unlike a browser, htmx adds to the query that the URL has.
  if (!hasBody) request.url.search = [action.search.slice(1), request.url.search.slice(1)].filter(Boolean).join('&');
  return { ...request, method: method.toUpperCase() };
}

function receive(
  screen: Screen,
  source: Element,
  asked: Element | undefined,
  answer: Answer,
): ReturnType<Exchange['receive']> {
  const { headers, status } = answer;
  const redirect = headers.get('hx-redirect');
  if (redirect !== null) return { url: screen.resolve(redirect) };
  if (headers.get('hx-refresh') === 'true') return { url: screen.address.url };
  const retarget = headers.get('hx-retarget');
  const target = retarget === null ? asked : targetOf(screen, retarget, source, source);
  if (!target || target.name === 'body') return 'page';

  const [swap = ''] = (headers.get('hx-reswap') ?? inherited(source, 'swap')?.value ?? '').split(/\s+/);
  const placement = swap === '' || swap.includes(':') ? 'innerHTML' : swap;
  if (placement !== 'none' && !Object.hasOwn(PLACEMENTS, placement)) throw unsupported('hx-swap', swap);
  const markup = contentOf(textOfAnswer(answer), inherited(source, 'select')?.value);
  if (status !== NO_CONTENT && placement !== 'none') screen.put(markup, placement as Placement, target);
  const changesUrl = ['push-url', 'replace-url'].some((name) => inherited(source, name)?.value === 'true');
  if (changesUrl) screen.address = { url: answer.request.url };
  return 'swapped';
}

function contentOf(html: string, selector: string | undefined): string {
  const isPage = /<(?:html|body)[\s>]/i.test(html);
  if (selector === undefined) return isPage ? load(html)('body').html()! : html;
  const $ = load(html, null, isPage);
  return $.html($(selector));
}

function targetOf(screen: Screen, selector: string, source: Element, holder: Element): Element {
  const [target] = elementsOf(screen, selector, source, holder);
  if (!target) throw fault('tester-selector-unmatched', undefined, selector, screen.describe());
  return target;
}

/** `holder` has the attribute, and is what `this` means in it. */
function elementsOf(screen: Screen, selector: string, source: Element, holder: Element): Element[] {
  if (selector === 'this') return [holder];
  const [, relation, rest = ''] = /^(closest|find|next|previous)(?:\s+(.*))?$/.exec(selector) ?? [];
  if (relation === undefined) return screen.all(selector);
  if (relation === 'find') return screen.all(rest, source).slice(0, 1);
  if (relation !== 'closest') throw unsupported('hx-target', selector);
  const matches = screen.all(rest);
  return [source, ...ancestorsOf(source)].filter((one) => matches.includes(one)).slice(0, 1);
}

function valuesOf(json = '{}'): Entry[] {
  try {
    return Object.entries(JSON.parse(json) as object).map(([name, value]) => [name, String(value)]);
  } catch {
    throw unsupported('hx-vals', json);
  }
}

function methodOf(element: Element): string | undefined {
  return METHODS.find((method) => attributeOf(element, method) !== undefined);
}

function inherited(element: Element, name: string): { value: string; holder: Element } | undefined {
  for (const holder of [element, ...ancestorsOf(element)]) {
    const value = attributeOf(holder, name) ?? attributeOf(holder, `${name}:inherited`);
    if (value !== undefined) return { value: value.trim(), holder };
  }
  return undefined;
}

function attributeOf({ attribs }: Element, name: string): string | undefined {
  return attribs[`hx-${name}`] ?? attribs[`data-hx-${name}`];
}

function unsupported(attribute: string, value: string): Error {
  return fault('tester-attribute-unsupported', undefined, attribute, value);
}
