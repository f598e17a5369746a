import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, install, node, REPOSITORY, transpile, useFolders } from '../support.js';

const FERRY = join(REPOSITORY, 'test/tools/migrate/java/fixtures/ferry');

/** Tapestry refuses this, and here it is a warning. */
const ACCEPTED = 'A service that is declared under another name than its own is refused';

const newFolder = useFolders();

test('a recorded application with Java classes answers as before when it has been migrated', async () => {
  const project = newFolder();
  const migration = await node(CLI, 'migrate', join(FERRY, 'webapp'), '--java', join(FERRY, 'java'), '--out', project);
  expect(migration).toMatchObject({ status: 0 });
  const recorded = JSON.parse(readFileSync(join(FERRY, 'cases.json'), 'utf8')) as { name: string }[];
  const cases = recorded.filter(({ name }) => name !== ACCEPTED);
  writeFileSync(join(project, 'cases.json'), JSON.stringify(cases));
  writeFileSync(join(project, 'expected.json'), readFileSync(join(FERRY, 'expected.json')));
  install(project);
  transpile(project);
  const serve = `'${process.execPath}' '${CLI}' serve {root} --port {port} --dev --classes '${join(project, 'dist/classes.js')}'`;
  const replay = await node(join(REPOSITORY, 'test/conformance/replay.mjs'), '--serve', serve, project);
  expect(replay.output).toBe(`${cases.length} passed, 0 failed\n`);
}, 180_000);
