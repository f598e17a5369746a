import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The folders of src/, lowest first. A room imports only from the rows above its own. */
const ROOMS = [
  ['diagnostics', 'flow'],
  ['java', 'template', 'scaffold'],
  ['resources', 'ognl', 'scripting', 'state', 'java-compat'],
  ['model', 'script-specification'],
  ['xml', 'decorators'],
  ['loader'],
  ['runtime'],
  ['engine'],
  ['components'],
  ['nest'],
  ['index.ts', 'testing'],
  ['check'],
  ['migrate'],
  ['cli'],
];

interface Import {
  readonly from: string;
  readonly specifier: string;
  /** The file that a relative specifier names. */
  readonly to: string | undefined;
}

const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as {
  name: string;
  exports: Record<string, string | { default: string }>;
};

/** The source file of each entry point, by the name that users import. */
const entryPoints = new Map(
  Object.entries(manifest.exports).flatMap(([path, target]): [string, string][] =>
    typeof target === 'string' ? [] : [[join(manifest.name, path), sourceOf(target.default)]],
  ),
);

function sourceOf(built: string): string {
  const path = relative('dist', built).replace(/\.js$/, '.ts');
  return path.startsWith('modules/') ? path : join('src', path);
}

function importsOf(from: string): Import[] {
  const text = readFileSync(from, 'utf8');
  return ts.preProcessFile(text).importedFiles.map(({ fileName: specifier }) => ({
    from,
    specifier,
    to: specifier.startsWith('.') ? join(dirname(from), specifier).replace(/\.js$/, '.ts') : undefined,
  }));
}

describe('imports', () => {
  const filesIn = (folder: string) => ts.sys.readDirectory(folder, ['.ts']).map((file) => relative('.', file));
  const sources = filesIn('src').flatMap(importsOf);
  const modules = filesIn('modules').flatMap(importsOf);

  const roomOf = (file: string) => file.split('/', 2).join('/');
  const rowOf = (file: string) => ROOMS.findIndex((row) => row.some((room) => `src/${room}` === roomOf(file)));
  const leavesRoom = ({ from, to }: Import) => to !== undefined && roomOf(from) !== roomOf(to);
  const listed = (imports: Import[]) => imports.map(({ from, specifier }) => `${from} imports ${specifier}`);

  it('are ordered by a table that names every room', () => {
    const rooms = new Set(filesIn('src').map((file) => relative('src', roomOf(file))));
    expect(ROOMS.flat().sort()).toEqual([...rooms].sort());
  });

  it('point one way between rooms', () => {
    expect(listed(sources.filter(leavesRoom).filter(({ from, to }) => rowOf(to!) >= rowOf(from)))).toEqual([]);
  });

  it('enter another room through its index.ts', () => {
    expect(listed(sources.filter(leavesRoom).filter(({ to }) => !/^src\/([^/]+\/)?index\.ts$/.test(to!)))).toEqual([]);
  });

  it('of modules/ reach only the public API', () => {
    const isPrivate = ({ specifier }: Import) => specifier.startsWith(manifest.name) && !entryPoints.has(specifier);
    expect(listed(modules.filter((each) => leavesRoom(each) || isPrivate(each)))).toEqual([]);
  });
});

describe('the public API', () => {
  let checker: ts.TypeChecker;
  let exported: { name: string; symbol: ts.Symbol }[];

  const original = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  beforeAll(() => {
    const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, resolve());
    const paths = Object.fromEntries([...entryPoints].map(([name, file]) => [name, [resolve(file)]]));
    const program = ts.createProgram([...entryPoints.values()], { ...options, paths });
    checker = program.getTypeChecker();
    exported = [...entryPoints].flatMap(([entry, file]) =>
      checker
        .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
        .map((symbol) => ({ name: `${symbol.name} of ${entry}`, symbol: original(symbol) })),
    );
  });

  it('has a doc comment on every export', () => {
    const isDocumented = (node: ts.Node) => ts.getJSDocCommentsAndTags(node).length > 0;
    const bare = exported.filter(({ symbol }) => !symbol.declarations?.some(isDocumented));
    expect(exported).not.toEqual([]);
    expect(bare.map(({ name }) => name)).toEqual([]);
  });
});
