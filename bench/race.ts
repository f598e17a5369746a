import { deepStrictEqual } from 'node:assert';
import type { Target } from './contender.js';
import { fetchOnce, load, median, type Request, type Sample } from './load.js';

export interface Settings {
  readonly rounds: number;
  readonly seconds: number;
  readonly warmUpSeconds: number;
}

export type Entrant = readonly [name: string, target: Target, request: Request];

/** V8 optimizes after a number of calls, and a POST has the most code and the lowest rate. */
const POST_WARM_UP = 2;

const { canonical } = (await import(`${process.cwd()}/test/conformance/markup.mjs`)) as {
  canonical(markup: string): string[];
};

/** The rounds of entrants that took turns. */
export class Race {
  private constructor(private readonly samples: ReadonlyMap<string, Sample[]>) {}

  static async run(title: string, entrants: readonly Entrant[], settings: Settings): Promise<Race> {
    // They warm up in turns too, since V8 throws its compiled code away in a process that waits for long.
    const isPost = entrants.some(([, , request]) => request.form !== undefined);
    const first = -Math.ceil(((isPost ? POST_WARM_UP : 1) * settings.warmUpSeconds) / settings.seconds);
    const samples = new Map(entrants.map(([name]) => [name, [] as Sample[]]));
    for (let round = first; round < settings.rounds; round++) {
      for (const [name, target, request] of round % 2 ? entrants.toReversed() : entrants) {
        const sample = await load(target, [request], settings.seconds);
        if (round >= 0) samples.get(name)!.push(sample);
      }
    }
    console.log(`\n${title}`);
    console.table(Object.fromEntries([...samples].map(([name, rounds]) => [name, summaryOf(rounds)])));
    return new Race(samples);
  }

  /** The median over the rounds of one's rate divided by the other's, which a drift of the machine cancels out of. */
  ratio(name: string, to: string): number {
    const others = this.samples.get(to)!;
    return median(this.samples.get(name)!.map((sample, round) => sample.perSecond / others[round]!.perSecond));
  }
}

/** Compared tag by tag, with `>` escaped or not. Without `attributes`, only the tags and the text of the body count. */
export async function assertSamePage(entrants: readonly Entrant[], { attributes = true } = {}): Promise<void> {
  const pages = await Promise.all(
    entrants.map(async ([, target, request]) => {
      const markup = (await fetchOnce(target, request)).replace(/ (checked|selected)="\1"/g, ' $1');
      return canonical(
        attributes ? markup : markup.replace(/^[^]*?<body/, '<body').replace(/(<\w+) [^>]*>/g, '$1>'),
      ).map((part) => part.replaceAll('&gt;', '>'));
    }),
  );
  for (const [index, page] of pages.entries())
    deepStrictEqual({ [entrants[index]![0]]: page }, { [entrants[index]![0]]: pages[0] });
}

function summaryOf(rounds: Sample[]): object {
  const rates = rounds.map(({ perSecond }) => Math.round(perSecond));
  return {
    'requests/s': Math.round(median(rates)),
    least: Math.min(...rates),
    most: Math.max(...rates),
    'p99 ms': Number(median(rounds.map(({ p99Milliseconds }) => p99Milliseconds)).toFixed(1)),
  };
}
