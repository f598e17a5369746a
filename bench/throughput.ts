import { Contender, type Platform, type Target } from './contender.js';
import { atLeast, atMost, type Figure, noted } from './figures.js';
import { fetchOnce, page, post, type Request } from './load.js';
import { assertSamePage, type Entrant, Race, type Settings } from './race.js';

export const HOME: Request = { path: '/app' };
export const CATALOG = page('Catalog');

const FIELDS = {
  nameField: 'Ada',
  streetField: '1 Mill Lane',
  cityField: 'Leeds',
  zipField: 'LS1',
  countryField: 'UK',
  quantityField: '3',
  giftField: 'on',
  noteField: 'Ring twice',
};
export const ORDER = post({ service: 'direct/0/Order/order', sp: 'S0', Form0: Object.keys(FIELDS).join(), ...FIELDS });

/** The three pages of the recorded application, against the floor, the view engines and the original. */
export async function throughput(
  platform: Platform,
  settings: Settings,
  original: Target | undefined,
): Promise<Figure[]> {
  const engines = platform === 'express' ? ['pug', 'ejs', 'hbs'] : [];
  const started: Contender[] = [];
  const targets = new Map<string, Target>(original ? [['original', original]] : []);
  const modules = { floor: 'by-hand', xml: 'from-xml', decorators: 'decorated', 'async hook': 'async-hook' };
  for (const [name, module] of [
    ...Object.entries(modules),
    ...engines.map((engine) => [engine, 'view-engine'] as const),
  ]) {
    started.push(await Contender.start(module, platform, module === 'view-engine' ? name : ''));
    targets.set(name, started.at(-1)!);
  }
  for (const [name, target] of targets)
    if (name !== 'floor' && !engines.includes(name)) await fetchOnce(target, page('Fill'));

  const race = async (title: string, request: Request, others: string[]): Promise<Race> => {
    const names = ['floor', 'xml', ...others, ...(original ? ['original'] : [])];
    const entrants = names.map((name): Entrant => [name, targets.get(name)!, request]);
    await assertSamePage(entrants);
    return Race.run(`${title} on ${platform}`, entrants, settings);
  };
  // The race that all are in comes first, since a server that has run another is a little faster.
  const catalog = await race('Catalog', CATALOG, ['decorators', 'async hook', ...engines]);
  const home = await race('Home', HOME, []);
  const order = await race('Order POST', ORDER, []);
  const [floorMemory, ourMemory] = (await Promise.all(started.map((one) => one.memory('resident')))) as [
    number,
    number,
  ];
  console.log(
    `Resident memory: floor ${Math.round(floorMemory / 2 ** 20)} MiB, xml ${Math.round(ourMemory / 2 ** 20)} MiB`,
  );
  await Promise.all(started.map((one) => one.stop()));

  const races = Object.entries({ Home: home, Catalog: catalog, 'Order POST': order });
  return [
    atLeast(`${platform}: Home / floor`, home.ratio('xml', 'floor'), 0.9),
    atLeast(`${platform}: Catalog / floor`, catalog.ratio('xml', 'floor'), platform === 'express' ? 0.8 : 0.7),
    ...engines.map((engine) => atLeast(`${platform}: Catalog / ${engine}`, catalog.ratio('xml', engine), 1)),
    atLeast(`${platform}: Order POST / floor`, order.ratio('xml', 'floor'), 0.7),
    atLeast(`${platform}: Catalog, decorators / XML`, catalog.ratio('decorators', 'xml'), 0.95),
    atLeast(`${platform}: Catalog, async hook / none`, catalog.ratio('async hook', 'decorators'), 0.9),
    atMost(`${platform}: resident memory / floor`, ourMemory / floorMemory, 1.25),
    ...(original
      ? races.map(([name, one]) => noted(`${platform}: ${name} / original`, one.ratio('xml', 'original')))
      : []),
  ];
}
