import { cpSync } from 'node:fs';
import { Contender } from './contender.js';
import { FIELDS, PROFILE } from './everyday/data.js';
import { atLeast, type Figure, noted } from './figures.js';
import { fetchOnce, type Request } from './load.js';
import { assertSamePage, type Entrant, Race, type Settings } from './race.js';

const SYNTAXES = ['classic', 'modern'];
const ENGINES = ['pug', 'eta', 'kita'];
const PEERS = ['by-hand', ...ENGINES];
const GUARDED = ['modern', 'by-hand'].map((name) => `${name}, guarded`);

type Workload = (name: string, contender: Contender) => Promise<Request> | Request;

const WORKLOADS: Readonly<Record<string, Workload>> = {
  List: () => ({ path: '/issues' }),
  Dashboard: async (_, { origin }) => {
    const { headers } = await fetch(`${origin}/login/Ada`);
    return { path: '/dashboard', cookie: headers.get('set-cookie')!.split(';')[0]! };
  },
  Form: () => ({ path: '/profile' }),
  'Form POST': async (name, contender) => {
    const shown = await fetchOnce(contender, { path: '/profile' });
    const form = new URLSearchParams();
    for (const [, field, value] of shown.matchAll(/type="hidden" name="([^"]*)" value="([^"]*)"/g))
      form.append(field!, value!);
    for (const { name: field, options } of FIELDS) {
      const value = String(PROFILE[field]);
      // A classic selection model sends the position of an option.
      if (value !== 'false') form.append(field, options && name === 'classic' ? String(options.indexOf(value)) : value);
    }
    return { path: '/profile', form: form.toString() };
  },
};

/** Pages of the usual kinds in both syntaxes, against three view engines and strings joined by hand, on Fastify. */
export async function everyday(settings: Settings): Promise<Figure[]> {
  cpSync('bench/everyday', 'bench/build/everyday', { recursive: true, filter: (path) => !/\.tsx?$|views$/.test(path) });
  const contenders = new Map<string, Contender>();
  for (const name of [...SYNTAXES, ...PEERS, ...GUARDED])
    contenders.set(name, await Contender.start('everyday', 'fastify', name));

  const figures: Figure[] = [];
  for (const [page, requestFor] of Object.entries(WORKLOADS)) {
    const entrants: Entrant[] = [];
    for (const [name, contender] of contenders) entrants.push([name, contender, await requestFor(name, contender)]);
    await assertSamePage(entrants.filter(([name]) => name !== 'classic'));
    await assertSamePage(entrants, { attributes: false });
    figures.push(...figuresOf(page, await Race.run(`${page} on fastify`, entrants, settings)));
  }
  await Promise.all([...contenders.values()].map((one) => one.stop()));
  return figures;
}

function figuresOf(page: string, race: Race): Figure[] {
  const [ours, controller] = ['modern', 'by-hand'].map((name) => race.ratio(`${name}, guarded`, name)) as [
    number,
    number,
  ];
  return [
    ...SYNTAXES.flatMap((syntax) => [
      atLeast(`${page}, ${syntax} / Pug`, race.ratio(syntax, 'pug'), 1),
      atLeast(`${page}, ${syntax} / by hand`, race.ratio(syntax, 'by-hand'), 0.7),
      atLeast(
        `${page}, ${syntax} / fastest engine`,
        Math.min(...ENGINES.map((engine) => race.ratio(syntax, engine))),
        0.85,
      ),
    ]),
    ...['eta', 'kita'].map((engine) => noted(`${page}, modern / ${engine}`, race.ratio('modern', engine))),
    atLeast(`${page}, modern / classic`, race.ratio('modern', 'classic'), 0.95),
    atLeast(`${page}, what a guard leaves / of a controller`, ours / controller, 0.9),
  ];
}
