import type { Location } from '../../support/diagnostics/index.js';
import { declareStrict } from '../../java/index.js';
import type { Resource } from '../../support/resources/index.js';
import type {
  Class,
  ClassReference,
  ExtensionDeclaration,
  LibraryDeclaration,
  ReferenceDeclaration,
  ServiceDeclaration,
} from './declarations.js';
import { fault } from './errors.js';
import { byName, merge, type MergeRules } from './merge.js';

/** Gives the one instance of an extension. */
export type ExtensionSource = (extension: ExtensionDeclaration) => object;

/** All that is known of an application or a library: its XML and its options or decorators, merged. */
export class LibrarySpecification {
  readonly location: Location;
  /** Of an application. */
  readonly name: string | undefined;
  /** Of an application. */
  readonly engineClass: ClassReference | undefined;
  readonly description: string | undefined;
  /** The file that relative paths start from. */
  readonly specificationLocation: Resource | undefined;
  readonly pages: ReadonlyMap<string, ReferenceDeclaration>;
  readonly componentTypes: ReadonlyMap<string, ReferenceDeclaration>;
  readonly libraries: ReadonlyMap<string, ReferenceDeclaration>;
  readonly services: ReadonlyMap<string, ServiceDeclaration>;
  readonly extensions: ReadonlyMap<string, ExtensionDeclaration>;
  readonly meta: ReadonlyMap<string, string>;
  readonly #extensionSource: ExtensionSource;

  /** @internal */
  constructor(sources: readonly LibraryDeclaration[], rules: MergeRules, extensions: ExtensionSource, name?: string) {
    const stated = merge('the application or library', sources, rules);
    this.location = stated.location;
    this.name = stated.name ?? name;
    this.engineClass = stated.engineClass;
    this.description = stated.description;
    this.specificationLocation = stated.resource;
    this.pages = byName(stated.pages, (page) => page);
    this.componentTypes = byName(stated.componentTypes, (type) => type);
    this.libraries = byName(stated.libraries, (library) => library);
    this.services = byName(stated.services, (service) => service);
    this.extensions = byName(stated.extensions, (extension) => extension);
    this.meta = byName(stated.meta, (meta) => meta.value);
    this.#extensionSource = extensions;
  }

  get pageNames(): string[] {
    return [...this.pages.keys()].sort();
  }

  get libraryIds(): string[] {
    return [...this.libraries.keys()].sort();
  }

  get serviceNames(): string[] {
    return [...this.services.keys()].sort();
  }

  get extensionNames(): string[] {
    return [...this.extensions.keys()].sort();
  }

  /** The names of the meta properties. */
  get propertyNames(): string[] {
    return [...this.meta.keys()].sort();
  }

  /** The value of a meta property. */
  getProperty(name: string): string | null {
    return this.meta.get(name) ?? null;
  }

  /** Whether an extension of this name is declared. */
  checkExtension(name: string): boolean {
    return this.extensions.has(name);
  }

  /** The extension's one instance, made and configured on first use. With `type`, it must be of that class. */
  getExtension<T = unknown>(name: string, type?: Class<T>): T {
    const declaration = this.extensions.get(name);
    if (!declaration) throw fault('extension-unknown', undefined, name, this.extensions.keys());
    const extension = this.#extensionSource(declaration);
    if (typeof type === 'function' && !(extension instanceof type)) {
      throw fault('extension-wrong-type', declaration.location, name, type.name);
    }
    return extension as T;
  }
}
declareStrict(LibrarySpecification);
