import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { everyday } from './everyday.js';
import { type Figure, tableOf } from './figures.js';
import { memory } from './memory.js';
import { scaling } from './scaling.js';
import { startUp } from './start-up.js';
import { throughput } from './throughput.js';

const FULL = { runs: '3', rounds: '21', seconds: '0.25', 'warm-up': '8' };
const QUICK = { only: 'everyday', runs: '1', rounds: '9', seconds: '0.25', 'warm-up': '3' };

const text = { type: 'string' } as const;
const { values: given } = parseArgs({
  options: {
    quick: { type: 'boolean' },
    original: text,
    only: text,
    runs: text,
    rounds: text,
    seconds: text,
    'warm-up': text,
  },
});
const values = { ...(given.quick ? QUICK : FULL), ...given };
const settings = {
  rounds: Number(values.rounds),
  seconds: Number(values.seconds),
  warmUpSeconds: Number(values['warm-up']),
};
const original = values.original === undefined ? undefined : new URL(values.original);
if (original && !/^(127(\.\d+){3}|localhost|\[::1\])$/.test(original.hostname)) {
  throw new Error('The original must run on this machine: a network would be measured too, and would get the load.');
}

const parts: Record<string, () => Promise<Figure[]>> = {
  everyday: () => everyday(settings),
  express: () => throughput('express', settings, original),
  fastify: () => throughput('fastify', settings, original),
  scaling: () => scaling(settings),
  start: () => startUp(settings.rounds),
  memory,
};
const chosen = values.only?.split(',') ?? Object.keys(parts);
if (!chosen.every((name) => name in parts)) throw new Error(`--only takes some of: ${Object.keys(parts).join()}.`);

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
// Two processes of one program can differ by a twentieth for as long as they live, so each run starts its own.
const runs = Array.from({ length: Number(values.runs) }, (): Figure[] => []);
for (const figures of runs) for (const name of chosen) figures.push(...(await parts[name]!()));
console.log('\nFigures');
console.table(tableOf(runs));
