import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { checkApplication, type CheckResult } from '../check/index.js';
import type { TapestryError } from '../diagnostics/index.js';
import { writeNewFiles } from '../scaffold/index.js';
import { classSources, ClassUses, type PortedClass, Porter } from './classes/index.js';
import { formatAll, PackageExports } from './code/index.js';
import { convertToDecorators, type Conversion } from './decorators/index.js';
import { fault } from './errors.js';
import { JavaProgram } from './java/index.js';
import { CONTEXT_ROOT, projectFiles, writeAppModule } from './project.js';
import { survey } from './survey.js';
import { webFiles } from './web-files.js';

export interface MigrateOptions {
  /** A context root, a `.war`, or a Maven or Ant project. */
  readonly root: string;
  readonly out: string;
  /** The folders of the Java sources. */
  readonly java?: readonly string[] | undefined;
  /** The character set of the Java sources. */
  readonly encoding?: string | undefined;
  /** The Java types whose methods are to return promises. */
  readonly async?: readonly string[] | undefined;
  readonly classpath?: readonly string[] | undefined;
  readonly decorators?: boolean | undefined;
}

export interface Migration {
  readonly folder: string;
  /** Of the application as it was. */
  readonly check: CheckResult;
  readonly classes: readonly PortedClass[];
  /** The Java files that could not be read. */
  readonly javaFaults: readonly TapestryError[];
  readonly conversion: Conversion | undefined;
}

const NOTHING_TO_MIGRATE = ['application-empty', 'version-unsupported'];

/** Writes a Nest project for a Tapestry application, which is only read. */
export async function migrateApplication(options: MigrateOptions): Promise<Migration> {
  const { root, java = [] } = options;
  const folder = resolve(options.out);
  const program = java.length > 0 ? await JavaProgram.read(java) : undefined;
  // A Java build copies what lies beside the sources to the classpath.
  const check = await checkApplication({ root, classpath: [...(options.classpath ?? []), ...java] });
  const { contextRoot, classpath } = check.layout;
  refuseOverlap(folder, [root, ...classpath]);
  const refusal = check.diagnostics.find(({ error }) => NOTHING_TO_MIGRATE.includes(error.code));
  if (refusal) throw refusal.error;

  const original = await survey({ contextRoot, classpath });
  const porter = new Porter({
    workList: check.unported,
    uses: await ClassUses.of(original),
    program,
    exports: await PackageExports.load(),
    builtIn: (javaName) => original.deployment.classes.resolve(javaName),
  });
  const web = webFiles(original.deployment, classpath);
  const conversion = options.decorators
    ? await convertToDecorators({ contextRoot, classpath, porter, folder, web })
    : undefined;
  for (const path of conversion?.replaced ?? []) web.delete(path);

  const sources = await formatAll({
    ...(conversion?.sources ?? classSources(porter.classes, false)),
    'app.module.ts': writeAppModule(conversion !== undefined),
  });
  writeNewFiles(folder, projectFiles(folder, sources, web));
  await conversion?.prove(sources, join(folder, CONTEXT_ROOT));
  return { folder, check, classes: porter.classes, javaFaults: program?.faults ?? [], conversion };
}

/** A source may not be one of the project's own folders either, nor lie in one. */
function refuseOverlap(folder: string, sources: readonly string[]): void {
  const contains = (outer: string, inner: string): boolean =>
    join(realPathOf(resolve(inner)), sep).startsWith(join(realPathOf(resolve(outer)), sep));
  const filled = ['src', CONTEXT_ROOT].map((name) => join(folder, name));
  const overlapping = sources.find(
    (source) => contains(source, folder) || filled.some((one) => contains(one, source) || contains(source, one)),
  );
  if (overlapping !== undefined) throw fault('output-inside-source', undefined, folder, overlapping);
}

/** Follows the links in as much of a path as exists. */
function realPathOf(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPathOf(dirname(path)), basename(path));
}
