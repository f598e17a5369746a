// Node spends longer finding and linking a small module than running it, so a folder is joined into its index.js.
import { rmSync } from 'node:fs';
import { isAbsolute, resolve, sep } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { parse } from 'acorn';
import { notices, packageFolderOf } from './third-party.js';

const inPlace = {
  name: 'in-place',
  writeBundle(_, { 'index.js': { moduleIds, facadeModuleId } }) {
    for (const file of moduleIds) if (file !== facadeModuleId && file.startsWith(resolve('dist'))) rmSync(file);
  },
};

/** V8 keeps a module's source, at two bytes a character if one of them needs it. */
const inAscii = {
  name: 'in-ascii',
  renderChunk: (code) =>
    code.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
};

/** For the same reason, comments go and indentation becomes tabs. The declarations keep their comments. */
const compact = {
  name: 'compact',
  renderChunk(code) {
    const tokens = [];
    parse(code, { ecmaVersion: 'latest', sourceType: 'module', onToken: tokens });
    const gapBefore = (index) => {
      const gap = code.slice(tokens[index - 1]?.end ?? 0, tokens[index].start);
      const indent = /\n( *)[^\n]*$/.exec(gap)?.[1];
      return indent === undefined ? gap && ' ' : `\n${'\t'.repeat(indent.length / 4)}`;
    };
    return tokens.map(({ start, end }, index) => gapBefore(index) + code.slice(start, end)).join('');
  },
};

export function joined(name) {
  return { ...optionsFor(name, []), treeshake: false, plugins: [inPlace, compact, inAscii] };
}

/** Joins in what the folder uses of some packages too, so that users need not install them. */
export function joinedWithPackages(name, packages, plugins = []) {
  // Cheerio's build for browsers is the one without an HTTP client.
  const resolver = nodeResolve({ exportConditions: ['browser'] });
  return { ...optionsFor(name, packages), plugins: [inPlace, resolver, commonjs(), notices, ...plugins] };
}

function optionsFor(name, packages) {
  const folder = resolve('dist', name) + sep;
  const isJoined = (id, importer = '', isResolved) => {
    if (id.startsWith('node:')) return false;
    if (id.startsWith('\0') || packageFolderOf(importer)) return true;
    if (isResolved) return id.startsWith(folder) || packageFolderOf(id) !== undefined;
    return id.startsWith('.') || isAbsolute(id) || packages.includes(id.split('/')[0]);
  };
  return {
    input: `${folder}index.js`,
    external: (...question) => !isJoined(...question),
    // The compiler's decorator helpers mention it.
    context: 'this',
    output: { dir: folder },
    // test/architecture.spec.ts knows which circles are harmless.
    onwarn: (warning, warn) =>
      warning.code === 'CIRCULAR_DEPENDENCY' || packageFolderOf(warning.id ?? '') || warn(warning),
  };
}
