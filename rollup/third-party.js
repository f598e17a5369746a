import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

const NOTICES = 'THIRD-PARTY-NOTICES.txt';
const GRAMMARS = 'node_modules/@vscode/tree-sitter-wasm';

/** The folder of the installed package that has a module; undefined for one of our own. */
export function packageFolderOf(id) {
  const path = relative('.', id.replace('\0', '')).replaceAll(sep, '/');
  return /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0];
}

/** Puts the licences of the packages in a bundle beside it. */
export const notices = {
  name: 'notices',
  generateBundle(_, { 'index.js': { modules } }) {
    const used = Object.keys(modules).filter((id) => modules[id].renderedLength > 0);
    const folders = [...new Set(used.map(packageFolderOf).filter(Boolean))].sort();
    this.emitFile({ type: 'asset', fileName: NOTICES, source: folders.map(noticeOf).join('\n\n') });
  },
};

/** Takes the parser and Java's grammar from a package of 21 MB. `#tree-sitter/*` in package.json leads to the copies. */
export const javaGrammar = {
  name: 'java-grammar',
  writeBundle() {
    mkdirSync('dist/tree-sitter');
    for (const file of ['tree-sitter.js', 'tree-sitter.wasm', 'tree-sitter-java.wasm'])
      copyFileSync(join(GRAMMARS, 'wasm', file), join('dist/tree-sitter', file));
    writeFileSync('dist/tree-sitter/package.json', '{ "type": "commonjs" }\n');
    writeFileSync(join('dist/tree-sitter', NOTICES), noticeOf(GRAMMARS));
  },
};

function noticeOf(folder) {
  const read = (file) => readFileSync(join(folder, file), 'utf8');
  const { name, version, license } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder).filter((file) => /licen[cs]e|notice/i.test(file));
  return [`${name} ${version} (${license})`, ...texts.map(read)].join('\n\n');
}
