import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];

/** The package test follows the tutorial step by step, in a project of its own. */
const PAGES_TESTED_ELSEWHERE = ['docs/tutorial.md'];

export interface Sample {
  readonly page: string;
  readonly line: number;
  readonly language: string;
  /** The file that the sample is. One without is a fragment. */
  readonly title: string | undefined;
  readonly code: string;
}

export const SAMPLES = PAGES.filter((page) => !PAGES_TESTED_ELSEWHERE.includes(page)).flatMap(samplesOf);

function samplesOf(page: string): Sample[] {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(\w+)(?: title="([^"]+)")?\n(.*?)^```/gms)].map((fence) => ({
    page,
    line: text.slice(0, fence.index).split('\n').length,
    language: fence[1]!,
    title: fence[2],
    code: fence[3]!,
  }));
}

/** The text of each sample that is a file, by its path. */
export function filesOf(samples: readonly Sample[]): Record<string, string> {
  return Object.fromEntries(samples.flatMap(({ title, code }) => (title ? [[title, code]] : [])));
}

/** As GitHub makes it. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}
