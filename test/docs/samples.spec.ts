import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { RedisServer } from '../harness/redis-server.js';
import { filesOf, SAMPLES } from './manual.js';

/** Inside the package, so that the samples can import it by its name. */
const FOLDER = resolve('.samples');

const typeScript = SAMPLES.filter(({ language }) => language === 'ts');
const pages = [...new Set(typeScript.map(({ page }) => page))];
const folderOf = (page: string) => join(FOLDER, basename(page, '.md'));

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}

describe('the TypeScript samples of the manual', () => {
  let compilation: { status: number | null; output: string };

  function node(script: string, cwd: string, redisUrl?: string) {
    const env = { ...process.env, TAPESTRY_SECRET: 'a secret for the samples alone', REDIS_URL: redisUrl };
    const { status, stdout, stderr } = spawnSync(process.execPath, [resolve(script)], { cwd, env, encoding: 'utf8' });
    return { status, output: stdout + stderr };
  }

  beforeAll(() => {
    rmSync(FOLDER, { recursive: true, force: true });
    for (const page of pages) {
      const files = filesOf(SAMPLES.filter((sample) => sample.page === page));
      for (const [title, code] of Object.entries(files)) write(join(folderOf(page), title), code);
    }
    const compilerOptions = { rootDir: '.', outDir: '.', declaration: false, useDefineForClassFields: true };
    const project = { extends: '../tsconfig.json', compilerOptions, include: ['**/*.ts'], exclude: [] };
    write(join(FOLDER, 'tsconfig.json'), JSON.stringify(project));
    compilation = node('node_modules/typescript/bin/tsc', FOLDER);
  }, 300_000);

  afterAll(() => rmSync(FOLDER, { recursive: true, force: true }));

  it('each have a file name of their own', () => {
    expect(typeScript.filter(({ title }) => !title)).toEqual([]);
    const paths = SAMPLES.flatMap(({ page, title }) => (title ? [`${page}: ${title}`] : []));
    expect(paths).toEqual([...new Set(paths)]);
  });

  it('compile', () => {
    expect(compilation).toEqual({ status: 0, output: '' });
  });

  it.each(pages)('run, in %s', async (page) => {
    const needsRedis = typeScript.some((sample) => sample.page === page && sample.code.includes('REDIS_URL'));
    const redis = needsRedis ? await RedisServer.start() : undefined;
    const { status, output } = node('test/docs/run-samples.mjs', folderOf(page), redis?.url);
    await redis?.stop();
    if (status !== 0) throw new Error(output);
    expect(output).toMatch(/^Ran [1-9]\d* modules\.$/m);
  });
});
