import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import { sync } from '../../src/testing/jest-resolver.js';
import { useScratchFolder } from '../support/resources/support.js';

const folder = useScratchFolder();

function resolved(request: string, basedir: string, conditions = ['require']): string {
  const defaultResolver = (path: string, options: { basedir: string }): string => resolve(options.basedir, path);
  return sync(request, { basedir, rootDir: folder.at('.'), conditions, defaultResolver });
}

function load(file: string): any {
  const exports = {};
  const require = (request: string): unknown => load(resolved(request, dirname(file)));
  compileFunction(readFileSync(file, 'utf8'), ['exports', 'require'])(exports, require);
  return exports;
}

it('hands Jest an installed ES module as CommonJS, and all else as it is', () => {
  folder.write({
    'package.json': '{}',
    'own.mjs': '',
    'node_modules/old/package.json': '{}',
    'node_modules/old/index.js': '',
    'node_modules/new/package.json': '{ "type": "module" }',
    'node_modules/new/lib/word.js': 'export default "import.meta";',
    'node_modules/new/index.js': `import word from './lib/word.js';
      const require = (text) => text.toUpperCase();
      export const facts = [require(word), import.meta.dirname];`,
  });
  symlinkSync(resolve('node_modules/typescript'), folder.at('node_modules/typescript'));
  const [project, entry] = [folder.at('.'), 'node_modules/new/index.js'];

  expect(load(resolved(entry, project)).facts).toEqual(['IMPORT.META', folder.at('node_modules/new')]);
  expect(resolved(entry, project, ['import'])).toBe(folder.at(entry));
  for (const path of ['own.mjs', 'node_modules/old/index.js']) expect(resolved(path, project)).toBe(folder.at(path));
});
