import { Contender } from './contender.js';
import { atMost, type Figure } from './figures.js';
import { fetchOnce, load, page, type Request } from './load.js';
import { CATALOG, HOME, ORDER } from './throughput.js';

/** Sends at least that many requests, and gives by how much the heap has grown. */
async function growth(
  server: Contender,
  requests: Request[],
  least: number,
): Promise<{ before: number; after: number; count: number }> {
  const before = await server.memory('heap');
  let count = 0;
  while (count < least) count += (await load(server, requests, 1)).requests;
  return { before, after: await server.memory('heap'), count };
}

export async function memory(): Promise<Figure[]> {
  const pages = await Contender.start('from-xml', 'fastify');
  await fetchOnce(pages, page('Fill'));
  await growth(pages, [HOME, CATALOG, ORDER], 50_000);
  const served = await growth(pages, [HOME, CATALOG, ORDER], 500_000);
  await pages.stop();

  // wrk keeps no cookies, so each request starts a session.
  const sessions = await Contender.start('scaling', 'express');
  await growth(sessions, [page('Remember')], 10_000);
  const remembered = await growth(sessions, [page('Remember')], 20_000);
  await sessions.stop();
  return [
    atMost('heap after 500,000 requests / before', served.after / served.before, 1.05),
    atMost(
      'bytes of heap for an idle session',
      Math.round((remembered.after - remembered.before) / remembered.count),
      1024,
    ),
  ];
}
