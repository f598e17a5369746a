import { readdirSync } from 'node:fs';
import { join, resolve, sep } from 'node:path';
import { attempt } from '../../../support/diagnostics/index.js';
import { filesUnder, FileSystem, isFolder, type Resource } from '../../../support/resources/index.js';

/** Where the parts of an application are. All paths are absolute. */
export interface Layout {
  /** `code` is a TypeScript project without a context root. */
  readonly kind: 'root' | 'war' | 'maven' | 'ant' | 'code';
  readonly contextRoot: string | undefined;
  /** What is searched after WEB-INF/classes: the folders that were asked for, then those of the layout. */
  readonly classpath: readonly string[];
  /** The folders that hold the packages of the Java sources. */
  readonly javaSources: readonly string[];
}

const MAVEN_WEBAPP = join('src', 'main', 'webapp');
const ANT_SOURCES = ['src/java', 'src/main/java', 'JavaSource', 'java', 'source', 'src'];
const ANT_RESOURCES = ['src/resources', 'src/main/resources', 'src/conf', 'resources', 'conf', 'config'];
/** These hold what a build has made or fetched, and so at most a copy of the context root. */
const DERIVED_FOLDERS = /^(\..*|node_modules|target|build|dist|out|bin|classes|tmp|temp|tests?)$/;
const DEEPEST_CONTEXT_ROOT = 3;

/** Tells a context root, a `.war`, a Maven project and an Ant project apart. Anything else is taken for a context root. */
export function recognizeLayout(root: string, extraClasspath: readonly string[] = []): Layout {
  const layout = layoutOf(resolve(root));
  return { ...layout, classpath: [...new Set([...extraClasspath.map((path) => resolve(path)), ...layout.classpath])] };
}

/** Whether the context root is known for one, and not merely assumed to be. */
export function isDeployable({ kind, contextRoot }: Layout): boolean {
  return kind !== 'root' || isFolder(join(contextRoot!, 'WEB-INF'));
}

function layoutOf(root: string): Layout {
  const plain = { contextRoot: root, classpath: [], javaSources: [] };
  if (!isFolder(root)) return { kind: 'war', ...plain };
  if (root.endsWith(sep + MAVEN_WEBAPP)) return mavenLayout(root.slice(0, -MAVEN_WEBAPP.length));
  if (isFolder(join(root, 'WEB-INF'))) return { kind: 'root', ...plain };
  if (isFolder(join(root, MAVEN_WEBAPP))) return mavenLayout(root);
  const isBuilt = readdirSync(root).some((name) => /^(build|pom|project)\.xml$/.test(name));
  const contextRoot = isBuilt ? findContextRoot([root], DEEPEST_CONTEXT_ROOT) : undefined;
  if (contextRoot === undefined) return { kind: 'root', ...plain };
  return contextRoot.endsWith(sep + MAVEN_WEBAPP) ? layoutOf(contextRoot) : antLayout(root, contextRoot);
}

function mavenLayout(project: string): Layout {
  const javaSources = foldersOf(project, ['src/main/java']);
  const classpath = [...foldersOf(project, ['src/main/resources']), ...javaSources];
  return { kind: 'maven', contextRoot: join(project, MAVEN_WEBAPP), classpath, javaSources };
}

function antLayout(project: string, contextRoot: string): Layout {
  const javaSources = foldersOf(project, ANT_SOURCES).slice(0, 1);
  const classpath = [...javaSources, ...foldersOf(project, ANT_RESOURCES), ...componentJarsOf(project)];
  return { kind: 'ant', contextRoot, classpath, javaSources };
}

/** The jars in `lib` that hold a library of components, which the build would put into WEB-INF/lib. */
function componentJarsOf(project: string): string[] {
  return foldersOf(project, ['lib'])
    .flatMap((folder) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => join(folder, path)))
    .filter((path) => path.endsWith('.jar') && holdsLibrary(path))
    .sort();
}

function holdsLibrary(jar: string): boolean {
  const isLibrary = ({ path }: Resource): boolean =>
    path.endsWith('.library') && !path.startsWith('/org/apache/tapestry/');
  const files = attempt(
    () => undefined,
    () => filesUnder(new FileSystem().open(jar, 'classpath'), '/'),
  );
  return files?.some(isLibrary) ?? false;
}

/** The shallowest folder that has a WEB-INF. */
function findContextRoot(parents: readonly string[], levels: number): string | undefined {
  if (levels === 0) return undefined;
  const folders = parents.flatMap((parent) =>
    foldersOf(
      parent,
      readdirSync(parent).filter((name) => !DERIVED_FOLDERS.test(name)),
    ).sort(),
  );
  return folders.find((folder) => isFolder(join(folder, 'WEB-INF'))) ?? findContextRoot(folders, levels - 1);
}

function foldersOf(parent: string, paths: readonly string[]): string[] {
  return paths.map((path) => join(parent, path)).filter(isFolder);
}
