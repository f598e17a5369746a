import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { checkApplication, type CheckResult, type Layout } from '../check/index.js';
import type { Location, TapestryError } from '../../support/diagnostics/index.js';
import { isFolder, type Resource } from '../../support/resources/index.js';
import { writeNewFiles } from '../scaffold/index.js';
import {
  CLASSES_MODULE,
  classSources,
  ClassUses,
  type PortedClass,
  Porter,
  writeClassesModule,
} from './classes/index.js';
import { formatAll, PackageExports } from './code/index.js';
import { ContainerClasses } from './container.js';
import { convertToDecorators, type Conversion } from './decorators/index.js';
import { fault } from './errors.js';
import { type FactsOf, factsOf, JavaProgram } from './java/index.js';
import { APP_MODULE, projectFiles, readAll, writeAppModule } from './project.js';
import { pageUsesOf, rankRemaining, type RemainingFile, sharedObjectWarnings } from './remaining/index.js';
import { BEANS_MODULE, SpringBeans } from './spring/index.js';
import { applicationsOf, survey, type Survey } from './survey.js';
import { CONTEXT_ROOT, webFiles } from './web-files.js';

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
  /** The Java classes that nothing in the web application leads to. */
  readonly leftOut: readonly string[];
  /** The listeners and servlets of web.xml whose code the project lacks. */
  readonly notRun: readonly { readonly className: string; readonly location: Location }[];
  /** With what blocks most pages first. */
  readonly remaining: readonly RemainingFile[];
  /** Where the project may act otherwise than the Java did. */
  readonly warnings: readonly TapestryError[];
  readonly conversion: Conversion | undefined;
}

const NOTHING_TO_MIGRATE = ['application-empty', 'version-unsupported'];
const WEB_XML = '/WEB-INF/web.xml';

/** Writes a Nest project for a Tapestry application, which is only read. */
export async function migrateApplication(options: MigrateOptions): Promise<Migration> {
  const { root, java = [] } = options;
  const folder = resolve(options.out);
  // A Java build copies what lies beside the sources to the classpath.
  const check = await checkApplication({ root, classpath: [...(options.classpath ?? []), ...java] });
  const { contextRoot, classpath } = check.layout;
  refuseOverlap(folder, [root, ...classpath]);
  const refusal = check.diagnostics.find(({ error }) => NOTHING_TO_MIGRATE.includes(error.code));
  if (refusal) throw refusal.error;

  const warnings: TapestryError[] = [];
  const warn = (warning: TapestryError): void => void warnings.push(warning);
  const program = await readJava(options, check.layout);
  const facts = rememberFacts(program);
  const original = await survey({ contextRoot, classpath });
  const { deployment } = original;
  const web = webFiles(deployment, classpath);
  const container = new ContainerClasses(deployment, program);
  const spring = new SpringBeans(deployment, facts, warn);
  const porter = new Porter({
    workList: [...check.unported, ...container.stubs],
    wanted: [...container.translated, ...spring.classNames, ...namedInSpecifications(web, program)],
    async: options.async,
    uses: await ClassUses.of(original),
    program,
    exports: await PackageExports.load(),
    builtIn: (javaName) => deployment.classes.resolve(javaName),
  });
  const { classes } = porter;
  const beans = spring.write((name) => classes.find((one) => one.hasValue && one.javaNames.includes(name)));
  const conversion = options.decorators
    ? await convertToDecorators({ contextRoot, classpath, porter, folder, web })
    : undefined;
  for (const path of conversion?.replaced ?? []) web.delete(path);

  const parts = { hasApplication: conversion !== undefined, hasBeans: beans !== undefined };
  const { hasFilters, asksForRoles, usesSpring } = container;
  const exposed = beans && !hasOwnLookUp(original, program) ? beans.names : [];
  const sources = await formatAll(
    {
      ...(conversion?.sources ?? classSources(classes, false)),
      [CLASSES_MODULE]: writeClassesModule(classes, { ...parts, usesSpring }),
      [APP_MODULE]: writeAppModule({ ...parts, exposed, hasFilters, asksForRoles }),
      ...(beans && { [BEANS_MODULE]: beans.source }),
    },
    warn,
  );
  const contents = readAll(web, warn);
  if (contents.has(WEB_XML)) contents.set(WEB_XML, container.withSpecificationPaths(contents.get(WEB_XML)!));
  writeNewFiles(folder, projectFiles(folder, sources, contents));
  await conversion?.prove(conversion.sources, join(folder, CONTEXT_ROOT));

  const pages = (await pageUsesOf(original)).filter(({ name }) => check.pages.some((page) => page.name === name));
  const shared = applicationsOf(original).flatMap((application) => sharedObjectWarnings(application, classes, facts));
  return {
    folder,
    check,
    classes,
    javaFaults: program?.faults ?? [],
    leftOut: porter.leftOut,
    notRun: container.notRun,
    remaining: rankRemaining({ pages, classes, beans: beans?.unported ?? [], container, factsOf: facts }),
    warnings: [...shared, ...warnings, ...porter.warnings],
    conversion,
  };
}

async function readJava(
  { root, java = [], encoding }: MigrateOptions,
  layout: Layout,
): Promise<JavaProgram | undefined> {
  if (java.length === 0) return undefined;
  const classpath = [join(layout.contextRoot!, 'WEB-INF/classes'), ...layout.classpath].filter(isFolder);
  return JavaProgram.read(java, { encoding, classpath, libraries: librariesOf(root, layout) });
}

/** Where jars may lie, which give the signatures of the classes that have no source. */
function librariesOf(root: string, { contextRoot, classpath }: Layout): string[] {
  const besides = [root, dirname(resolve(root))].filter((folder) => existsSync(join(folder, 'build.xml')));
  return [...classpath, contextRoot!, ...besides.map((folder) => join(folder, 'lib'))].filter((path) =>
    existsSync(path),
  );
}

function rememberFacts(program: JavaProgram | undefined): FactsOf {
  const known = new Map<string, ReturnType<FactsOf>>();
  return (javaName) => {
    if (!known.has(javaName))
      known.set(javaName, program?.has(javaName) ? factsOf(program.describe(javaName)) : undefined);
    return known.get(javaName);
  };
}

/** Also in those that are broken or that only a delegate finds, since their classes are needed once they are read. */
function namedInSpecifications(web: ReadonlyMap<string, Resource>, program: JavaProgram | undefined): string[] {
  const files = new Map([...web].filter(([path]) => /\.(page|jwc|application|library)$/.test(path)));
  return [...readAll(files, () => undefined).values()]
    .flatMap((bytes) => [
      ...bytes
        .toString('latin1')
        .replace(/<!--[^]*?-->/g, '')
        .matchAll(/class\s*=\s*["']([\w$.]+)/g),
    ])
    .flatMap(([, name]) => (program?.has(name!) ? name! : []));
}

/** Whether the code that leads from the global object to the beans is translated. Otherwise an option does that. */
function hasOwnLookUp(original: Survey, program: JavaProgram | undefined): boolean {
  return applicationsOf(original).some(({ contents, setting }) => {
    const [global, engine] = [
      setting('global-class'),
      contents.namespace.specification.engineClass ?? setting('engine-class'),
    ];
    // Where the global object is a plain map, it is the engine that fills it.
    const filler = global === undefined || global.startsWith('java.') ? engine : global;
    return typeof filler === 'string' && program?.has(filler);
  });
}

/** The output may not lie in a source, and no source may overlap the folders that the project fills. */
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
