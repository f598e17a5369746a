// Node spends longer finding and linking a small module than running it, so each folder that a server loads is joined
// into its index.js. This works on what the compiler has written to dist/, and leaves the declarations as they are.
import { readFileSync, rmSync } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';

const SERVER_FOLDERS = [
  ...['diagnostics', 'flow', 'resources'].map((name) => `support/${name}`),
  'java',
  ...['template', 'ognl', 'listener-scripts', 'client-scripts'].map((name) => `languages/${name}`),
  ...['model', 'xml', 'decorators', 'loader'].map((name) => `declarations/${name}`),
  'state',
  'runtime',
  'engine',
  'components',
  'nest',
];

const inPlace = {
  name: 'in-place',
  load: (file) => ({ code: readFileSync(file, 'utf8'), map: readFileSync(`${file}.map`, 'utf8') }),
  writeBundle(_, { 'index.js': { moduleIds, facadeModuleId } }) {
    for (const file of moduleIds.filter((one) => one !== facadeModuleId)) {
      rmSync(file);
      rmSync(`${file}.map`);
    }
  },
};

/** V8 keeps a module's source, at two bytes a character if one of them needs it. */
const inAscii = {
  name: 'in-ascii',
  renderChunk: (code) => ({
    code: code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
    map: null,
  }),
};

function joined(name) {
  const folder = resolve('dist', name) + sep;
  return {
    input: `${folder}index.js`,
    external: (id, _, isResolved) => (isResolved ? !id.startsWith(folder) : !id.startsWith('.') && !isAbsolute(id)),
    treeshake: false,
    // The compiler's decorator helpers mention it.
    context: 'this',
    plugins: [inPlace, inAscii],
    output: { file: `${folder}index.js`, sourcemap: true, sourcemapExcludeSources: true },
  };
}

export default SERVER_FOLDERS.map(joined);
