import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

const REPORT = 'nest-tapestry.api.md';
const EXTRACTOR = 'node_modules/@microsoft/api-extractor/bin/api-extractor';

const entryPoints = readFileSync('test/api/entry-points.d.ts', 'utf8');

describe('the report of the public API', () => {
  it('covers every entry point', () => {
    const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
    const built = Object.values<any>(exports).flatMap((target) => target.default ?? []);
    expect(built.filter((path) => !entryPoints.includes(`'../.${path}'`))).toEqual([]);
  });

  it('is that of the build. If the change is meant, and breaks no program, run `npm run api`', () => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [
      EXTRACTOR,
      'run',
      '-c',
      'test/api/api-extractor.json',
    ]);
    expect(readFileSync(`node_modules/.cache/api/${REPORT}`, 'utf8')).toBe(readFileSync(`test/api/${REPORT}`, 'utf8'));
    expect({ status, output: `${stdout}${stderr}` }).toMatchObject({ status: 0 });
  }, 180_000);

  it('shows none of the types with which the runtime does its own work', () => {
    const internals =
      /\b(?:class|interface) (\w+Plan|(?:Component|Page|Request)State|Application|Sessions?|Environment)\b/g;
    expect(readFileSync(`test/api/${REPORT}`, 'utf8').match(internals)).toBeNull();
  });
});
