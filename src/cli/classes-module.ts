import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { decoratedKindOf, type LibraryOptions } from '../decorators/index.js';
import type { Class } from '../model/index.js';
import { fault } from './errors.js';

/**
 * Reads the module of `--classes`. Its default export, or one called `classes`, is a table by Java name;
 * other exports go by their own names. Decorated pages and components among them are listed as such.
 * An export called `application` holds what an `.application` file would say, as options.
 */
export async function loadClasses(module: string | undefined): Promise<LibraryOptions> {
  if (module === undefined) return {};
  const { application, ...exports } = (await import(pathToFileURL(resolve(module)).href).catch((error: unknown) => {
    throw fault('classes-unloadable', undefined, module, error);
  })) as Record<string, unknown>;
  const classes = Object.fromEntries(entriesOf(exports));
  const ownName = ([name, type]: [string, object]): boolean => !name.includes('.') && typeof type === 'function';
  const decorated = [
    ...new Set(
      Object.entries(classes)
        .filter(ownName)
        .map(([, type]) => type as Class),
    ),
  ];
  return {
    pages: decorated.filter((type) => decoratedKindOf(type) === 'page'),
    components: decorated.filter((type) => decoratedKindOf(type) === 'component'),
    ...(application as LibraryOptions | undefined),
    classes,
  };
}

function entriesOf(table: object): [string, object][] {
  return Object.entries(table).flatMap(([name, value]: [string, unknown]): [string, object][] => {
    if (Object(value) !== value) return [];
    const isTable = ['default', 'classes', 'module.exports'].includes(name);
    if (typeof value === 'function') return [[isTable || Array.isArray(table) ? value.name : name, value]];
    return isTable ? entriesOf(value as object) : [[name, value as object]];
  });
}
