import { load } from 'cheerio';
import { type Answer, textOfAnswer } from '../client.js';
import { ancestorsOf, type Element } from '../dom.js';
import { fault } from '../errors.js';
import type { Gesture, Placement, Screen } from '../screen.js';
import type { Exchange } from './library.js';

const STREAM = 'text/vnd.turbo-stream.html';
const ACTIONS = new Map<string, Placement>([
  ['replace', 'outerHTML'],
  ['update', 'innerHTML'],
  ['append', 'beforeend'],
  ['prepend', 'afterbegin'],
  ['before', 'beforebegin'],
  ['after', 'afterend'],
  ['remove', 'delete'],
]);

/** Takes over links and forms as Turbo does, with its frames and streams. */
export function turbo(screen: Screen, gesture: Gesture): Exchange | undefined {
  const { element, form } = gesture;
  const setting = (name: string, holders: readonly Element[]): string | undefined =>
    holders.map(({ attribs }) => attribs[name]).find((value) => value !== undefined);
  const around = ancestorsOf(form ?? element);
  const acting = [element, form ?? []].flat();
  const plain = setting('data-turbo', [...acting, ...around]) === 'false' ? undefined : screen.requestFor(gesture);
  if (!plain) return undefined;

  const enclosing = around.find(({ name }) => name === 'turbo-frame');
  const id = setting('data-turbo-frame', acting) ?? enclosing?.attribs.target ?? enclosing?.attribs.id;
  const frame = screen.all('turbo-frame').find(({ attribs }) => attribs.id === id);
  const takesStream = plain.body !== undefined || setting('data-turbo-stream', acting) !== undefined;
  const headers = { ...(frame && { 'turbo-frame': id }), ...(takesStream && { accept: `${STREAM}, text/html` }) };

  const receive = (answer: Answer): 'swapped' | 'page' => {
    if (answer.headers.get('content-type')?.startsWith(STREAM)) applyStream(screen, textOfAnswer(answer));
    else if (frame) fillFrame(screen, frame, answer);
    else if (answer.request.body && answer.status === 200) throw fault('tester-turbo-not-redirected', undefined);
    else return 'page';
    return 'swapped';
  };
  return { request: { ...plain, headers }, receive };
}

function fillFrame(screen: Screen, frame: Element, answer: Answer): void {
  const { id } = frame.attribs;
  const sent = load(textOfAnswer(answer))('turbo-frame').filter((_, { attribs }) => attribs.id === id);
  if (sent.length === 0) throw fault('tester-turbo-frame-missing', undefined, id!, answer.status);
  screen.put(sent.html()!, 'innerHTML', frame);
}

function applyStream(screen: Screen, markup: string): void {
  const $ = load(markup);
  for (const stream of $('turbo-stream')) {
    const { action = '', target: id, targets: selector } = stream.attribs;
    const placement = ACTIONS.get(action);
    if (!placement) throw fault('tester-attribute-unsupported', undefined, 'action', action);
    const targets = selector ? screen.all(selector) : screen.all('[id]').filter(({ attribs }) => attribs.id === id);
    for (const target of targets) screen.put($(stream).children('template').html() ?? '', placement, target);
  }
}
