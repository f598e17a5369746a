import { readLibraryOptions } from '../decorators/index.js';
import type { Report } from '../diagnostics/index.js';
import { Deployment } from '../loader/index.js';
import type { LibraryDeclaration } from '../model/index.js';
import { DEFAULT_LIMITS } from './options.js';
import type { Setup } from './sources.js';
import type { WebApplicationParts } from './web-application.js';

export type Deployed = Omit<Setup, 'host'>;

/** Opens the files and registers the classes that options name. It runs nothing of the application. */
export function deploy(
  { root, features, framework }: Pick<WebApplicationParts, 'root' | 'features' | 'framework'>,
  report?: Report,
): Deployed {
  const { options } = root;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const deployment = new Deployment({ ...options, builtInClasses: framework.classes, limits, report });
  const contributions: LibraryDeclaration[] = [
    { ...readLibraryOptions(root), name: options.name, engineClass: options.engine },
    ...features.map(readLibraryOptions),
  ];
  const tables = [root, ...features].map((one) => one.options.classes ?? []);
  for (const table of tables) deployment.classes.register(table);
  for (const type of [options.visit, options.global])
    if (typeof type === 'function') deployment.classes.register([type]);
  for (const { class: type } of contributions.flatMap(({ pages, componentTypes }) => [...pages, ...componentTypes])) {
    if (type) deployment.classes.offer(type, type.name);
  }
  const namedClasses = tables.flatMap((table) => Object.values(table));
  return { options, limits, deployment, framework: framework.library, contributions, namedClasses };
}
