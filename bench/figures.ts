export interface Figure {
  readonly figure: string;
  readonly measured: number;
  readonly target: string;
  readonly met: boolean | '';
}

const rounded = (value: number): number => Number(value.toFixed(2));

export const atLeast = (figure: string, measured: number, least: number): Figure => ({
  figure,
  measured: rounded(measured),
  target: `at least ${least}`,
  met: measured >= least,
});

export const atMost = (figure: string, measured: number, most: number): Figure => ({
  figure,
  measured: rounded(measured),
  target: `at most ${most}`,
  met: measured <= most,
});

export const noted = (figure: string, measured: number): Figure => ({
  figure,
  measured: rounded(measured),
  target: '',
  met: '',
});
