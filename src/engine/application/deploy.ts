import {
  basePathOf,
  type LocatedOptions,
  readFeatureOptions,
  readLibraryOptions,
} from '../../declarations/decorators/index.js';
import type { Report } from '../../support/diagnostics/index.js';
import { Deployment } from '../../declarations/loader/index.js';
import type { Class, ClassTable, LibraryDeclaration } from '../../declarations/model/index.js';
import { fault } from '../errors.js';
import { type ApplicationOptions, DEFAULT_LIMITS, type TapestryOptions } from '../options.js';
import type { Setup } from './sources.js';

/** The framework's own library, and the classes that have Tapestry's Java names. */
export interface Framework {
  readonly library: Class;
  readonly classes: ClassTable;
  /** The folder of its files that applications name by their old paths. */
  readonly classpath: string;
}

export interface DeployableParts {
  readonly root: LocatedOptions<TapestryOptions>;
  /** What feature modules add to the application. */
  readonly features: readonly LocatedOptions[];
  readonly framework: Framework;
}

export type Deployed = Omit<Setup, 'host'>;

type Part = LocatedOptions<ApplicationOptions> & { readonly servlet?: string };

/** Opens the files and registers the classes that options name. It runs nothing of the application. */
export function deploy({ root, features, framework }: DeployableParts, report?: Report): Deployed {
  const { options } = root;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const rootParts = withServlets(root);
  const parts = [...rootParts, ...features.flatMap(withServlets)];
  const servletNames = parts.flatMap(({ servlet }) => servlet ?? []);
  const deployment = new Deployment({
    ...options,
    classpath: [...(options.classpath ?? []), framework.classpath],
    servletNames,
    builtInClasses: framework.classes,
    limits,
    report,
  });
  const declared = deployment.servlets.map(({ name }) => name);
  const stray = parts.find(({ servlet }) => servlet !== undefined && !declared.includes(servlet));
  if (stray) throw fault('servlet-unknown', stray.location, stray.servlet!, declared);
  const contributions = parts.map((part) => declarationOf(part, rootParts.includes(part)));
  const tables = parts.map((one) => one.options.classes ?? []);
  for (const table of tables) deployment.classes.register(table);
  for (const type of [options.visit, options.global])
    if (typeof type === 'function') deployment.classes.register([type]);
  for (const { class: type } of contributions.flatMap(({ pages, componentTypes }) => [...pages, ...componentTypes])) {
    // A class with a `basePath` replaces a specification file, so a Java name must not resolve to it.
    if (type && basePathOf(type) === undefined) deployment.classes.offer(type, type.name);
  }
  const namedClasses = tables.flatMap((table) => Object.values(table));
  return { options, limits, deployment, framework: framework.library, contributions, namedClasses };
}

/** Options, and then those that they hold for single servlets. */
function withServlets(part: LocatedOptions<TapestryOptions>): Part[] {
  const servlets = Object.entries(part.options.servlets ?? {});
  return [part, ...servlets.map(([servlet, options]) => ({ options, location: part.location, servlet }))];
}

function declarationOf(part: Part, isRoot: boolean): LibraryDeclaration {
  const { name, engine } = part.options;
  const read = isRoot ? readLibraryOptions : readFeatureOptions;
  return { ...read(part), name, engineClass: engine, servlet: part.servlet };
}
