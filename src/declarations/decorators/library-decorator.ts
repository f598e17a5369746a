import 'reflect-metadata';
import type { Location } from '../../support/diagnostics/index.js';
import type { Class, ExtensionDeclaration, LibraryDeclaration, ReferenceDeclaration } from '../model/index.js';
import { locationOfCall } from './call-site.js';
import { decoratedKindOf, decoratedNameOf } from './class-metadata.js';
import { fault } from './errors.js';
import type { ExtensionOptions, LibraryOptions, Registrations } from './options.js';
import { fromTable, metaOf, metaWithModern } from './parts.js';

/** Options, and the place that gave them. */
export interface LocatedOptions<Options = LibraryOptions> {
  readonly options: Options;
  readonly location: Location;
}

const LIBRARY = Symbol.for('nest-tapestry.library');

/** Declares a library of components and pages, which an application lists under `libraries` with a prefix. */
export function Library(options: LibraryOptions): ClassDecorator {
  const location = locationOfCall(Library);
  return (type) => Reflect.defineMetadata(LIBRARY, { options, location } satisfies LocatedOptions, type);
}

export function isLibrary(type: Class): boolean {
  return Reflect.hasMetadata(LIBRARY, type);
}

export function libraryOptionsOf(type: Class, usedAt?: Location): LocatedOptions {
  const library = Reflect.getMetadata(LIBRARY, type) as LocatedOptions | undefined;
  if (!library) throw fault('decorator-missing', usedAt, type.name, 'Library', 'libraries');
  return library;
}

export function readLibraryOptions({ options, location }: LocatedOptions): LibraryDeclaration {
  return {
    location,
    basePath: options.basePath,
    description: options.description,
    pages: registrationsOf(options.pages, 'page', location),
    componentTypes: registrationsOf(options.components, 'component', location),
    libraries: fromTable(options.libraries, (name, target) => referenceOf(name, target, 'libraries', location)),
    services: fromTable(options.services, (name, type) => ({ name, location, class: type })),
    extensions: fromTable(options.extensions, (name, extension) => extensionOf(name, extension, location)),
    meta: metaWithModern(options, location),
  };
}

/** A feature's `modern` holds for what the feature lists, and not for the whole application. */
export function readFeatureOptions({ options: { modern, ...options }, location }: LocatedOptions): LibraryDeclaration {
  const declaration = readLibraryOptions({ options, location });
  if (modern === undefined) return declaration;
  return {
    ...declaration,
    pages: declaration.pages.map((page) => ({ ...page, modern })),
    componentTypes: declaration.componentTypes.map((type) => ({ ...type, modern })),
  };
}

function registrationsOf(
  listed: Registrations = [],
  kind: 'page' | 'component',
  location: Location,
): ReferenceDeclaration[] {
  const option = `${kind}s`;
  if (!Array.isArray(listed)) {
    return fromTable(listed as Record<string, Class | string>, (name, target) =>
      referenceOf(name, target, option, location),
    );
  }
  return listed.map((type: Class) => {
    if (typeof type !== 'function') throw fault('decorator-class-undefined', location, option);
    if (decoratedKindOf(type) !== kind) {
      throw fault('decorator-missing', location, type.name, kind === 'page' ? 'Page' : 'Component', option);
    }
    return { name: decoratedNameOf(type), location, class: type };
  });
}

function referenceOf(name: string, target: Class | string, option: string, location: Location): ReferenceDeclaration {
  if (typeof target === 'string') return { name, location, path: target };
  if (typeof target !== 'function') throw fault('decorator-class-undefined', location, option);
  return { name, location, class: target };
}

function extensionOf(name: string, extension: Class | ExtensionOptions, location: Location): ExtensionDeclaration {
  const options: ExtensionOptions = typeof extension === 'function' ? { class: extension } : extension;
  return {
    name,
    location,
    class: options.class,
    immediate: options.immediate,
    configuration: fromTable(options.configure, (property, value) => ({ name: property, value, location })),
    meta: metaOf(options.meta, location),
  };
}
