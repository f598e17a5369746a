import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { CLI, filesIn, install, node, REPOSITORY, transpile, useFolders } from './support.js';

type Case = { name: string; steps: { get?: string }[] };
type Recording = Record<string, { at?: string[] }[]>;

const CONFORMANCE = join(REPOSITORY, 'test/conformance');
const APPLICATIONS = readdirSync(CONFORMANCE).filter((name) => existsSync(join(CONFORMANCE, name, 'cases.json')));

/** These pages are refused because the class shop.Missing does not exist, and a migration writes that class. */
const MENDED_BY_A_STUB: Record<string, RegExp> = { ognl: /page\/(NoBeanClass|BadType|NoExtensionClass|NoClass)$/ };

const newFolder = useFolders();

/**
 * A recording may expect an error to name a line of an XML file that has become a class. The error must then name the
 * file of that class, at any line. Every other place, in a template or in XML that stays, must be named as recorded.
 */
function withMovedPlaces(recording: Recording, project: string): Recording {
  const sources = Object.entries(filesIn(join(project, 'src')));
  const remaining = Object.keys(filesIn(join(project, 'webapp'))).map((path) => basename(path));
  const placesOf = (place: string): string[] => {
    const [, stem, extension] = /^(.*)\.(page|jwc|application|library):\d+$/.exec(place) ?? [];
    if (!stem) return [place];
    // The module's options are placed where `serve` passes them on.
    const holders =
      extension === 'application'
        ? ['serve.ts']
        : sources.flatMap(([path, text]) =>
            text.includes(`/${stem}',`) || text.includes(`/${stem}' }`) ? basename(path) : [],
          );
    return [
      ...(remaining.includes(`${stem}.${extension}`) ? [place] : []),
      ...holders.map((name) => name.replace(/\.ts$/, '.js')),
    ];
  };
  const moved = Object.entries(recording).map(([name, responses]) => [
    name,
    responses.map((response) => (response.at ? { ...response, at: response.at.flatMap(placesOf) } : response)),
  ]);
  return Object.fromEntries(moved) as Recording;
}

test.each(APPLICATIONS)(
  'the recorded application "%s" answers as before when its XML has become decorators',
  async (name) => {
    const read = <T>(file: string): T => JSON.parse(readFileSync(join(CONFORMANCE, name, file), 'utf8')) as T;
    const project = newFolder();
    const migration = await node(CLI, 'migrate', join(CONFORMANCE, name, 'webapp'), '--out', project, '--decorators');
    expect(migration).toEqual({ status: 0, output: expect.stringContaining('The model is unchanged.') });
    for (const path of Object.keys(filesIn(join(project, 'webapp'))).filter((one) =>
      /\.(page|jwc|application|library)$/.test(one),
    )) {
      expect(migration.output).toContain(`${path.replace(/^webapp\//, '')}:`);
    }

    const [cases, recording] = [read<Case[]>('cases.json'), read<Recording>('expected.json')];
    for (const one of cases) {
      const applies = one.steps.map(({ get = '' }) => !MENDED_BY_A_STUB[name]?.test(get));
      one.steps = one.steps.filter((_, index) => applies[index]);
      recording[one.name] = recording[one.name]!.filter((_, index) => applies[index]);
    }
    writeFileSync(join(project, 'cases.json'), JSON.stringify(cases));
    writeFileSync(join(project, 'expected.json'), JSON.stringify(withMovedPlaces(recording, project)));
    install(project);
    transpile(project);
    const serve = `'${process.execPath}' '${CLI}' serve {root} --port {port} --dev --classes '${join(project, 'dist/classes.js')}'`;
    const replay = await node(join(CONFORMANCE, 'replay.mjs'), '--serve', serve, project);
    expect(replay.output).toBe(`${cases.length} passed, 0 failed\n`);
  },
  180_000,
);
