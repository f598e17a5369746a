import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkApplication } from '../../../src/tools/check/index.js';

interface Visit {
  readonly page: string;
  readonly refused: boolean;
}

/** By application, the pages that fail only on the values or the nesting that they meet while they render. */
const REFUSED_WHILE_RENDERING: Record<string, string> = {
  assets: 'NullImage NoLink NoBody',
  bench: '',
  components: 'NullNumber NotAList',
  contrib: 'NoSource NoColumns TextSource NotAColumn LooseRows LooseValues LooseWhen',
  forms: 'Outside NestedForms LoneRadio NoBody',
  libraries: '',
  links: 'LinkInLink',
  listeners: '',
  localization: 'BadPattern',
  ognl: 'NullProperty NullMethod NullIndex NullEntry PastList PastArray ByZero PastString NotANumber BadFormat NoExtension NoExtensionClass',
  scripts: 'Absent Null WrongClass WrongInterface NoBody Failing',
  state: '',
  templates: 'BadFormat BadBlock NoElement BodyTwice LoopOver',
  validation: 'NoDelegate LoneLabel Nameless',
  wml: 'NestedCards NestedSelects LoosePostfield',
};

/** These are shown, and the recording is refused one step later: when the form is submitted or the link followed. */
const REFUSED_WHEN_USED: Record<string, string[]> = { forms: ['Literal'], links: ['Dangling'] };

const pathOf = (path: string): string => fileURLToPath(new URL(`../../conformance/${path}`, import.meta.url));
const readJson = (path: string): any => JSON.parse(readFileSync(pathOf(path), 'utf8'));

/** The requests of the page service. */
function visitsOf(application: string): Visit[] {
  const expected = readJson(`${application}/expected.json`);
  return readJson(`${application}/cases.json`).flatMap(({ name, steps }: any) =>
    steps.flatMap((step: any, index: number) => {
      const page = /^\/(?:app|plain)\?service=page\/([\w:.]+)$/.exec(step.get ?? '')?.[1];
      return page ? { page, refused: 'refused' in expected[name][index] } : [];
    }),
  );
}

describe.each(Object.keys(REFUSED_WHILE_RENDERING))('the recorded application %s', (application) => {
  it('has faults in the pages that the original refuses to load, and in no working page', async () => {
    const { pages, diagnostics } = await checkApplication({ root: pathOf(`${application}/webapp`) });
    const visits = visitsOf(application);
    const statusOf = (name: string): boolean | undefined => pages.find((page) => page.name === name)?.runs;
    const named = (wanted: (visit: Visit) => boolean): string[] =>
      [...new Set(visits.filter(wanted).map(({ page }) => page))].sort();
    const working = named(({ refused }) => !refused);

    expect(working.filter((page) => statusOf(page) === false)).toEqual(REFUSED_WHEN_USED[application] ?? []);
    expect(named(({ page, refused }) => refused && statusOf(page) === true && !working.includes(page))).toEqual(
      REFUSED_WHILE_RENDERING[application]!.split(' ').filter(Boolean).sort(),
    );
    const blamed = diagnostics
      .filter(({ severity }) => severity === 'error')
      .map(({ error }) => basename(error.location!.file).split('.')[0]);
    expect(working.filter((page) => blamed.includes(page))).toEqual(REFUSED_WHEN_USED[application] ?? []);
  });
});
