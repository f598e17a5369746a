import { readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The rooms of src/, lowest first. A room is a folder with an index.ts, and imports only from the rows above its own. */
const ROOMS = [
  ['support/diagnostics', 'support/flow'],
  ['support/resources'],
  ['java'],
  ['java/translated-code'],
  ['languages/template', 'languages/ognl', 'languages/listener-scripts'],
  ['languages/client-scripts'],
  ['declarations/model'],
  ['declarations/xml', 'declarations/decorators'],
  ['declarations/loader'],
  ['state'],
  ['runtime'],
  ['engine'],
  ['components'],
  ['nest'],
  ['index.ts', 'testing', 'nest/ported-code'],
  ['tools/check', 'tools/scaffold'],
  ['tools/migrate'],
  ['cli'],
];

/** Java's grammar is recursive, and so are the functions that translate it. They only call each other once loaded. */
const RECURSIVE_DESCENT = 'src/tools/migrate/java/code/';

/** The only files that may import each other in a circle, each group by the starts of its paths. */
const INHERENT_CIRCLES: readonly (readonly string[])[] = [
  [RECURSIVE_DESCENT],
  // A Java class has members, whose types are classes, which the table of classes resolves as it reads the members.
  ['src/tools/migrate/java/model/'],
  // A page has components, which know their page, their request cycle and the plan that makes them.
  ['src/runtime/'],
  // In the public types a field has its form, a form has its delegate, and a delegate is given fields.
  ['src/components/forms/', 'src/components/validation/'],
  // In the public types a link has a renderer, which is given the link.
  ['src/components/links/abstract-link-component.ts', 'src/components/links/link-renderers.ts'],
];

interface Import {
  readonly from: string;
  readonly specifier: string;
  /** The file that a relative specifier names. */
  readonly to: string | undefined;
  /** Whether the file is loaded along with its importer, and not for its types or on demand. */
  readonly eager: boolean;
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

function isTypeOnly(statement: ts.ImportDeclaration | ts.ExportDeclaration): boolean {
  const clause = ts.isImportDeclaration(statement) ? statement.importClause : statement;
  if (!clause) return false;
  if (clause.isTypeOnly) return true;
  if (ts.isImportClause(clause) && clause.name) return false;
  const names = ts.isImportClause(clause) ? clause.namedBindings : clause.exportClause;
  return !!names && 'elements' in names && names.elements.every((element) => element.isTypeOnly);
}

function importsOf(from: string): Import[] {
  const text = readFileSync(from, 'utf8');
  const eager = ts
    .createSourceFile(from, text, ts.ScriptTarget.Latest)
    .statements.filter((statement) => ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
    .filter((statement) => !isTypeOnly(statement))
    .map((statement) => (statement.moduleSpecifier as ts.StringLiteral | undefined)?.text);
  return ts.preProcessFile(text).importedFiles.map(({ fileName: specifier }) => ({
    from,
    specifier,
    to: specifier.startsWith('.') ? join(dirname(from), specifier).replace(/\.js$/, '.ts') : undefined,
    eager: eager.includes(specifier),
  }));
}

function cyclesAmong(imports: readonly Import[]): string[] {
  const cycles: string[] = [];
  const finished = new Set<string>();
  const visit = (file: string, trail: readonly string[]): void => {
    if (trail.includes(file)) return void cycles.push([...trail.slice(trail.indexOf(file)), file].join(' > '));
    if (finished.has(file)) return;
    for (const { from, to } of imports) if (from === file && to) visit(to, [...trail, file]);
    finished.add(file);
  };
  for (const { from } of imports) visit(from, []);
  return cycles;
}

function isWithin(group: readonly string[], { from, to }: Import): boolean {
  return [from, to].every((file) => group.some((start) => file?.startsWith(start)));
}

describe('imports', () => {
  const filesIn = (folder: string) => ts.sys.readDirectory(folder, ['.ts']).map((file) => relative('.', file));
  const sources = filesIn('src').flatMap(importsOf);
  const modules = filesIn('modules').flatMap(importsOf);

  const rooms = ROOMS.flat().map((room) => `src/${room}`);
  const roomOf = (file: string) =>
    rooms.findLast((room) => file.startsWith(`${room}/`)) ?? file.split('/', 2).join('/');
  const rowOf = (file: string) => ROOMS.findIndex((row) => row.some((room) => `src/${room}` === roomOf(file)));
  const leavesRoom = ({ from, to }: Import) => to !== undefined && roomOf(from) !== roomOf(to);
  const listed = (imports: Import[]) => imports.map(({ from, specifier }) => `${from} imports ${specifier}`);

  it('form no cycle at run time', () => {
    const atRunTime = [...sources, ...modules].filter((one) => one.eager && !isWithin([RECURSIVE_DESCENT], one));
    expect(cyclesAmong(atRunTime)).toEqual([]);
  });

  it('form no cycle of types either, but for the inherent ones', () => {
    const isInherent = (one: Import) => INHERENT_CIRCLES.some((group) => isWithin(group, one));
    expect(cyclesAmong([...sources, ...modules].filter((one) => !isInherent(one)))).toEqual([]);
  });

  it('still form each circle that is listed as inherent', () => {
    const hasCycle = (group: readonly string[]) =>
      cyclesAmong(sources.filter((one) => isWithin(group, one))).length > 0;
    expect(INHERENT_CIRCLES.filter((group) => !hasCycle(group))).toEqual([]);
  });

  it('are ordered as docs/architecture.md lists the rooms', () => {
    const documented = readFileSync('docs/architecture.md', 'utf8').matchAll(/^\| `src\/([\w/.-]+?)\/?`/gm);
    expect([...documented].map(([, room]) => room)).toEqual(ROOMS.flat());
  });

  it('are ordered by a table that names every room', () => {
    expect([...new Set(filesIn('src').map(roomOf))].sort()).toEqual(rooms.toSorted());
  });

  it('point one way between rooms', () => {
    expect(listed(sources.filter(leavesRoom).filter(({ from, to }) => rowOf(to!) >= rowOf(from)))).toEqual([]);
  });

  it('enter another room through its index.ts', () => {
    const isFace = (file: string) => file === 'src/index.ts' || file === `${roomOf(file)}/index.ts`;
    expect(listed(sources.filter(leavesRoom).filter(({ to }) => !isFace(to!)))).toEqual([]);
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

  it('shows no `any`, written or inferred, in an export or in a type of ours that it names', () => {
    const places: string[] = [];
    const seen = new Set<ts.Node>();
    const follow = (symbol: ts.Symbol | undefined): void => {
      const declarations = (symbol && original(symbol).declarations) ?? [];
      declarations.filter((node) => !node.getSourceFile().isDeclarationFile).forEach(visit);
    };
    const visit = (node: ts.Node): void => {
      if (seen.has(node) || isHidden(node)) return;
      seen.add(node);
      if (node.kind === ts.SyntaxKind.AnyKeyword || /\bany\b/.test(inferredTypeOf(node))) places.push(placeOf(node));
      if (ts.isTypeReferenceNode(node)) follow(checker.getSymbolAtLocation(node.typeName));
      if (ts.isExpressionWithTypeArguments(node)) follow(checker.getSymbolAtLocation(node.expression));
      ts.forEachChild(node, visit);
    };
    const inferredTypeOf = (node: ts.Node): string => {
      const declares = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isParameter(node);
      return declares && !node.type ? checker.typeToString(checker.getTypeAtLocation(node)) : '';
    };
    for (const { symbol } of exported) follow(symbol);
    expect(places).toEqual([]);
  });
});

/** Whether the node is left out of the published declarations. */
function isHidden(node: ts.Node): boolean {
  if (ts.isBlock(node) || ts.isDecorator(node)) return true;
  if (!ts.isClassElement(node)) return false;
  return (
    (!!node.name && ts.isPrivateIdentifier(node.name)) ||
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0 ||
    ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal')
  );
}

function placeOf(node: ts.Node): string {
  const file = node.getSourceFile();
  return `${relative('.', file.fileName)}:${file.getLineAndCharacterOfPosition(node.getStart()).line + 1}`;
}
