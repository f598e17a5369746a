import type { Report } from '../../support/diagnostics/index.js';
import type { Resource } from '../../support/resources/index.js';
import { type Files, projectSkeleton } from '../scaffold/index.js';
import { Imports, literal, PACKAGE, PRETTIER_OPTIONS, tableOf } from './code/index.js';
import { fault } from './errors.js';
import { CONTEXT_ROOT } from './web-files.js';

export const APP_MODULE = 'app.module.ts';

/** What the root module has beside the classes. */
export interface AppModuleParts {
  /** Whether the `.application` file has become options. */
  readonly hasApplication: boolean;
  readonly hasBeans: boolean;
  /** The beans that expressions reach through the global object. */
  readonly exposed: readonly string[];
  readonly hasFilters: boolean;
  readonly asksForRoles: boolean;
}

const USER_OF = `// Not ported: the container logged users in. Until this gives { name, roles }, what web.xml protects answers 403.
userOf: () => undefined,`;

const FILTERS = `/** Runs the filters of web.xml. One that is not ported refuses requests until it is, or is deleted there. */
configure(consumer: MiddlewareConsumer): void {
  consumer.apply(ServletFilters).forRoutes('{*path}');
}`;

export function writeAppModule({
  hasApplication,
  hasBeans,
  exposed,
  hasFilters,
  asksForRoles,
}: AppModuleParts): string {
  const imports = new Imports(APP_MODULE);
  const wanted = {
    'node:path': ['join'],
    '@nestjs/common': ['Module', hasFilters && 'type MiddlewareConsumer', hasFilters && 'type NestModule'],
    [PACKAGE]: ['TapestryModule'],
    [`${PACKAGE}/java`]: [hasFilters && 'ServletFilters'],
    './beans.js': [hasBeans && 'beans'],
    './classes.js': ['classes', hasApplication && 'application'],
  };
  for (const [module, names] of Object.entries(wanted)) for (const name of names) if (name) imports.add(name, module);
  const expose = tableOf(
    exposed.map((name) => ({ name })),
    ({ name }) => name,
  );
  const options = [
    hasApplication && '...application,',
    'classes,',
    `contextRoot: join(import.meta.dirname, '..', '${CONTEXT_ROOT}'),`,
    "development: process.argv.includes('--dev'),",
    expose && `expose: ${literal(expose)},`,
    asksForRoles && USER_OF,
  ];
  return imports.above(`@Module({
  imports: [${hasBeans ? 'beans, ' : ''}TapestryModule.forRoot({\n${options.filter(Boolean).join('\n')}\n})],
})
export class AppModule ${hasFilters ? `implements NestModule {\n${FILTERS}\n}` : '{}'}`);
}

/** `sources` go by their paths from `src`, and `web` by theirs in the context root. */
export function projectFiles(
  folder: string,
  sources: Readonly<Record<string, string>>,
  web: ReadonlyMap<string, Buffer>,
): Files {
  const check = `nest build && nest-tapestry check ${CONTEXT_ROOT} --classes dist/classes.js --module dist/app.module.js`;
  return {
    ...projectSkeleton({ folder, scripts: { check } }),
    '.prettierrc': `${JSON.stringify(PRETTIER_OPTIONS, null, 2)}\n`,
    // White space counts in a template.
    '.prettierignore': `${CONTEXT_ROOT}\n`,
    ...Object.fromEntries(Object.entries(sources).map(([path, source]) => [`src/${path}`, source])),
    ...(web.size === 0 && { [`${CONTEXT_ROOT}/.gitkeep`]: '' }),
    ...Object.fromEntries([...web].map(([path, bytes]) => [CONTEXT_ROOT + path, bytes])),
  };
}

/** One that cannot be read is reported and left out. */
export function readAll(files: ReadonlyMap<string, Resource>, report: Report): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  for (const [path, file] of files) {
    try {
      contents.set(path, file.read());
    } catch (error) {
      report(fault('file-not-copied', undefined, file.displayName, error));
    }
  }
  return contents;
}
