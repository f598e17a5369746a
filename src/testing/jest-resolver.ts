import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type TypeScript from 'typescript';

// Jest cannot require an ES module, so it is handed a CommonJS copy of each. A preset cannot do that by a transformer:
// the project's own comes first, and leaves `import.meta` as it is.

interface ResolverOptions {
  readonly basedir: string;
  readonly rootDir?: string | undefined;
  readonly conditions?: readonly string[] | undefined;
  defaultResolver(request: string, options: ResolverOptions): string;
}

/** Where a linked copy of this package is, which is not under node_modules. */
const OWN_FOLDER = fileURLToPath(new URL('..', import.meta.url));
/** Each copy has a folder of its own, in which this file names the folder of the original. */
const ORIGIN = 'origin.txt';
const COPIES = join('node_modules', '.cache', 'nest-tapestry');

const copies = new Map<string, string>();
const moduleFolders = new Map<string, boolean>();

/** Jest's name for a synchronous resolver. */
export function sync(request: string, options: ResolverOptions): string {
  if (options.conditions?.includes('import')) return options.defaultResolver(request, options);
  const isInCopy = options.basedir.includes(COPIES);
  const basedir = isInCopy ? readFileSync(join(options.basedir, ORIGIN), 'utf8') : options.basedir;
  const file = resolveEitherWay(request, { ...options, basedir });
  const isInstalled = file.includes(`${sep}node_modules${sep}`) || file.startsWith(OWN_FOLDER);
  if (!isInstalled || !isEsModule(file)) return file;
  if (!copies.has(file)) copies.set(file, commonJsCopyOf(file, packageFolderOf(options.rootDir ?? process.cwd())));
  return copies.get(file)!;
}

/** Some packages export their files to `import` alone. */
function resolveEitherWay(request: string, options: ResolverOptions): string {
  try {
    return options.defaultResolver(request, options);
  } catch {
    return options.defaultResolver(request, { ...options, conditions: ['import', 'node', 'default'] });
  }
}

function isEsModule(file: string): boolean {
  if (!file.endsWith('.js')) return file.endsWith('.mjs');
  const folder = dirname(file);
  if (!moduleFolders.has(folder)) {
    const manifest = readFileSync(join(packageFolderOf(folder), 'package.json'), 'utf8');
    moduleFolders.set(folder, (JSON.parse(manifest) as { type?: string }).type === 'module');
  }
  return moduleFolders.get(folder)!;
}

function packageFolderOf(folder: string): string {
  const isTop = existsSync(join(folder, 'package.json')) || dirname(folder) === folder;
  return isTop ? folder : packageFolderOf(dirname(folder));
}

function commonJsCopyOf(file: string, project: string): string {
  const code = readFileSync(file, 'utf8');
  const folder = join(project, COPIES, createHash('sha1').update(file).update(code).digest('hex'));
  const copy = join(folder, `${basename(file)}.cjs`);
  if (existsSync(copy)) return copy;
  mkdirSync(folder, { recursive: true });
  writeWhole(join(folder, ORIGIN), dirname(file));
  writeWhole(
    copy,
    toCommonJs(code, file, createRequire(join(project, 'package.json'))('typescript') as typeof TypeScript),
  );
  return copy;
}

/** Jest's workers convert the same files at the same time. */
function writeWhole(file: string, text: string): void {
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

function toCommonJs(code: string, file: string, ts: typeof TypeScript): string {
  const { factory } = ts;
  const meta = { url: pathToFileURL(file).href, filename: file, dirname: dirname(file) };
  const isMemberName = (node: TypeScript.Node): boolean =>
    !ts.isVariableDeclaration(node.parent) && (node.parent as TypeScript.NamedDeclaration).name === node;
  const withoutModuleNames: TypeScript.TransformerFactory<TypeScript.SourceFile> = (context) => {
    const visit = (node: TypeScript.Node): TypeScript.Node => {
      if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
        return factory.createIdentifier('__importMeta');
      // A module's own `const require` would hide the one that its imports turn into.
      if (ts.isIdentifier(node) && node.text === 'require' && !isMemberName(node))
        return factory.createIdentifier('__ownRequire');
      return ts.visitEachChild(node, visit, context);
    };
    return (source) => ts.visitEachChild(source, visit, context);
  };
  const { outputText } = ts.transpileModule(code.replace(/^\/\/# sourceMappingURL=.*/m, ''), {
    fileName: 'module.js',
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ESNext, esModuleInterop: true },
    transformers: { before: [withoutModuleNames] },
  });
  // By the last line, a decorator finds the templates beside the original.
  return `'use strict'; const __importMeta = ${JSON.stringify(meta)}; ${outputText}\n//# sourceURL=${meta.url}\n`;
}
