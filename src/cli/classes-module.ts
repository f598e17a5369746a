import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type MiddlewareConsumer, Module, type NestModule, type Type } from '@nestjs/common';
import { decoratedKindOf, type LibraryOptions } from '../declarations/decorators/index.js';
import type { Class } from '../declarations/model/index.js';
import { ServletFilters } from '../nest/index.js';
import { fault } from './errors.js';

/**
 * Reads the module of `--classes`. Its default export, or one called `classes`, is a table by Java name;
 * other exports go by their own names. Decorated pages and components among them are listed as such.
 * An export called `application` holds what an `.application` file would say, as options.
 */
export async function loadClasses(module: string | undefined): Promise<LibraryOptions> {
  if (module === undefined) return {};
  const { application, ...exports } = await importFile(module);
  if (Array.isArray(exports.imports)) delete exports.imports;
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

@Module({})
class FiltersModule implements NestModule {
  configure(consumer: MiddlewareConsumer): void {
    consumer.apply(ServletFilters).forRoutes('{*path}');
  }
}

/** The Nest modules that the classes need: those that their module exports as `imports`, and one that runs filters. */
export async function loadImports(module: string | undefined): Promise<Type[]> {
  if (module === undefined) return [];
  const [{ imports }, { classes = {} }] = [await importFile(module), await loadClasses(module)];
  const hasFilter = Object.values(classes).some(
    (type) => typeof type === 'function' && 'doFilter' in (type.prototype ?? {}),
  );
  return [...(Array.isArray(imports) ? (imports as Type[]) : []), ...(hasFilter ? [FiltersModule] : [])];
}

/** Reads the module of `--module`. */
export async function loadRootModule(module: string): Promise<Type> {
  const exports = await importFile(module);
  const root = exports.AppModule ?? exports.default;
  if (typeof root !== 'function') throw fault('root-module-missing', undefined, module);
  return root as Type;
}

async function importFile(path: string): Promise<Record<string, unknown>> {
  try {
    return (await import(pathToFileURL(resolve(path)).href)) as Record<string, unknown>;
  } catch (error) {
    throw fault('classes-unloadable', undefined, path, error);
  }
}

function entriesOf(table: object): [string, object][] {
  return Object.entries(table).flatMap(([name, value]: [string, unknown]): [string, object][] => {
    if (Object(value) !== value) return [];
    const isTable = ['default', 'classes', 'module.exports'].includes(name);
    if (typeof value === 'function') return [[isTable || Array.isArray(table) ? value.name : name, value]];
    return isTable ? entriesOf(value as object) : [[name, value as object]];
  });
}
