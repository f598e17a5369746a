import { Contender } from './contender.js';
import { atLeast, atMost, type Figure } from './figures.js';
import { page, post, type Request } from './load.js';
import { type Entrant, Race, type Settings } from './race.js';

function formOf(size: number): Request {
  const names = Array.from({ length: size }, (_, index) => (index === 0 ? 'f' : `f$${index - 1}`));
  return post({
    service: `direct/0/Fields${size}/form`,
    sp: 'S0',
    Form0: names.join(),
    ...Object.fromEntries(names.map((name) => [name, 'text'])),
  });
}

/** On Fastify, whose own cost hides less. */
export async function scaling(settings: Settings): Promise<Figure[]> {
  const server = await Contender.start('scaling', 'fastify');
  const entrants = [
    ...[100, 1000].flatMap((size): Entrant[] => [
      [`${size} rows`, server, page(`Rows${size}`)],
      [`${size} fields`, server, formOf(size)],
      [`${size} components`, server, page(`Components${size}`)],
    ]),
    ...['NoBlocks', 'Blocks'].map((name): Entrant => [name, server, page(name)]),
  ];
  const race = await Race.run('Scaling', entrants, settings);
  await server.stop();
  return [
    ...['rows', 'fields', 'components'].map((what) =>
      atMost(`time for 1,000 ${what} / for 100`, race.ratio(`100 ${what}`, `1000 ${what}`), 11),
    ),
    atLeast('1,000 components in unrendered Blocks / none', race.ratio('Blocks', 'NoBlocks'), 0.5),
  ];
}
