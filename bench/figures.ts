import { median } from './load.js';

export interface Figure {
  readonly name: string;
  readonly measured: number;
  readonly target?: { readonly text: string; isMetBy(value: number): boolean };
}

export const atLeast = (name: string, measured: number, least: number): Figure => ({
  name,
  measured,
  target: { text: `at least ${least}`, isMetBy: (value) => value >= least },
});

export const atMost = (name: string, measured: number, most: number): Figure => ({
  name,
  measured,
  target: { text: `at most ${most}`, isMetBy: (value) => value <= most },
});

export const noted = (name: string, measured: number): Figure => ({ name, measured });

const rounded = (value: number): number => Number(value.toFixed(2));

/** Each figure's median and range over runs that measured the same things. */
export function tableOf(runs: readonly (readonly Figure[])[]): Record<string, object> {
  const rows = runs[0]!.map(({ name, target }, index): [string, object] => {
    const values = runs.map((run) => run[index]!.measured);
    return [
      name,
      {
        median: rounded(median(values)),
        least: rounded(Math.min(...values)),
        most: rounded(Math.max(...values)),
        ...(target && { target: target.text, met: target.isMetBy(median(values)) }),
      },
    ];
  });
  return Object.fromEntries(rows);
}
