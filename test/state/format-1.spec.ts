import { readFileSync } from 'node:fs';
import { Locale } from '../../src/java/index.js';
import { DataSqueezer, MemorySessionStore, Signer } from '../../src/state/index.js';
import { codecFor, Line, requestWith, Sealed, sessionsOn, Size } from './support.js';

// Sessions and bookmarks outlive a release. These fixtures must open for ever: add new ones, never change them.
const fixture = (name: string) => JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8'));
const codec = codecFor();

it('opens a stored session of format 1', async () => {
  const { id, entries } = fixture('session-1.json');
  const store = new MemorySessionStore();
  store.create(id, new Map(Object.entries(entries)), 60);
  const session = await sessionsOn(store).open(requestWith(id));
  const value = (key: string): any => codec.decode(session.get(key)!);

  expect(session.keys()).toEqual(['count', 'scalars', 'cart', 'built-in', 'classes']);
  expect(value('count')).toBe(3);
  expect(value('scalars')).toEqual([null, true, 'été', undefined, NaN, -0, 2n ** 64n]);

  const cart = value('cart');
  expect(cart.lines).toStrictEqual([new Line('tea', 2)]);
  expect(cart.latest).toBe(cart.lines[0]);
  expect(cart.self).toBe(cart);

  const [date, map, buffer, shorts, pattern, url, locale, bare] = value('built-in');
  expect([date, map, pattern]).toEqual([new Date('2005-04-01Z'), new Map([['a', new Set([1])]]), /a+/i]);
  expect([buffer.toString(), shorts, url.href]).toEqual(['tea', new Int16Array([1, -2]), 'https://shop.example/']);
  expect(Locale.CANADA_FRENCH.equals(locale)).toBe(true);
  expect([Object.getPrototypeOf(bare), bare.a]).toEqual([null, 1]);

  const [size, sealed, again] = value('classes');
  expect(size).toBe(Size.SMALL);
  expect(sealed).toBeInstanceOf(Sealed);
  expect(sealed.toStored()).toEqual(['wax']);
  expect(again).toBe(sealed);
});

it('opens a signed link of format 1', () => {
  const { secret, link } = fixture('link-1.json');
  const parameters = new URL(link, 'https://shop.example').searchParams.getAll('sp');
  const squeezer = new DataSqueezer(codec, new Signer([secret]));
  expect(squeezer.unsqueezeAll(parameters)).toStrictEqual([7, new Line('tea', 2), ['tea'.repeat(100)]]);
});
