import { createRequire } from 'node:module';
import { viewsFrom } from './views.js';

const pug = createRequire(import.meta.url)('pug') as {
  compileFile(path: string, options: object): (locals: object) => string;
};

export const views = viewsFrom((name) => pug.compileFile(`bench/everyday/views/${name}.pug`, { compileDebug: false }));
