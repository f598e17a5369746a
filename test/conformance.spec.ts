import { execFile } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = 'test/conformance';
const applications = readdirSync(FOLDER).filter((name) => existsSync(join(FOLDER, name, 'cases.json')));

/** Every component then renders itself, which must give what the compiled templates give. */
const UNCOMPILED = 'NEST_TAPESTRY_COMPILED_USES=false';

const modes = [
  ['Express in development', '--dev', [], ''],
  ['Express in production', '', ['--production'], ''],
  ['Fastify in development', '--dev --fastify', [], ''],
  ['Fastify in production', '--fastify', ['--production'], ''],
  ['Express with compiled uses off', '--dev', [], UNCOMPILED],
] as const;

describe.each(modes)('the recordings of Tapestry 3.0.4, replayed on %s', (_, flags, replayFlags, environment) => {
  it.each(applications)('%s', async (application) => {
    const folder = join(FOLDER, application);
    const serve = `env ${environment} '${process.execPath}' dist/cli/main.js serve {root} --port {port} ${flags}`;
    const output = await new Promise<string>((resolve) =>
      execFile(process.execPath, [join(FOLDER, 'replay.mjs'), '--serve', serve, ...replayFlags, folder], (_, stdout) =>
        resolve(stdout),
      ),
    );
    const cases = JSON.parse(readFileSync(join(folder, 'cases.json'), 'utf8')) as unknown[];
    expect(output).toBe(`${cases.length} passed, 0 failed\n`);
  });
});
