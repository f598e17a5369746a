import type { Location } from '../../support/diagnostics/index.js';
import { declareStrict } from '../../java/index.js';
import type { LibrarySpecification, ReferenceDeclaration } from '../model/index.js';
import type { Resource } from '../../support/resources/index.js';
import { fault } from './errors.js';

/** Reads the specification of a library that `parent` lists. */
type LibraryReader = (reference: ReferenceDeclaration, parent: Namespace) => LibrarySpecification;

export const FRAMEWORK_ID = 'framework';

/** The scope in which names of pages and component types are resolved: the application, a library or the framework. */
export class Namespace {
  readonly #children = new Map<string, Namespace>();
  readonly #readLibrary: LibraryReader;

  /** @internal */
  constructor(
    /** The library's prefix; null for the application. */
    readonly id: string | null,
    readonly parentNamespace: Namespace | null,
    readonly specification: LibrarySpecification,
    readLibrary: LibraryReader,
  ) {
    this.#readLibrary = readLibrary;
  }

  get applicationNamespace(): boolean {
    return this.id === null;
  }

  /** The prefixes from the application down, joined with dots; null for the application. */
  get extendedId(): string | null {
    const outer = this.parentNamespace?.extendedId;
    return outer ? `${outer}.${this.id}` : this.id;
  }

  get childIds(): string[] {
    return this.specification.libraryIds;
  }

  get specificationLocation(): Resource | undefined {
    return this.specification.specificationLocation;
  }

  /** The library of this prefix, or of a dotted path of prefixes. */
  getChildNamespace(id: string, usedAt?: Location): Namespace {
    const [first, ...rest] = id.split('.') as [string, ...string[]];
    let child = this.#children.get(first);
    if (!child) {
      const reference = this.specification.libraries.get(first);
      // Without a place, the prefix came from a URL and not from a file.
      if (!reference) throw fault('library-unknown', usedAt, first, this.childIds, usedAt ? 500 : 404);
      child = new Namespace(first, this, this.#readLibrary(reference, this), this.#readLibrary);
      this.#children.set(first, child);
    }
    return rest.length > 0 ? child.getChildNamespace(rest.join('.'), usedAt) : child;
  }

  /** The name by which URLs and `cycle.getPage` know a page of this namespace. */
  constructQualifiedName(pageName: string): string {
    return this.id === null ? pageName : `${this.extendedId}:${pageName}`;
  }
}
declareStrict(Namespace);
