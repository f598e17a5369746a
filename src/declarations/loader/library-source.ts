import { libraryOptionsOf, type LocatedOptions, readLibraryOptions } from '../decorators/index.js';
import { attempt, Location, type Report } from '../../support/diagnostics/index.js';
import {
  type Class,
  type ExtensionSource,
  type LibraryDeclaration,
  LibrarySpecification,
  type MergeRules,
  type ReferenceDeclaration,
} from '../model/index.js';
import type { Resource } from '../../support/resources/index.js';
import { readLibraryDeclaration } from '../xml/index.js';
import type { Deployment, Servlet } from './deployment.js';
import { fault } from './errors.js';
import { FRAMEWORK_ID, Namespace } from './namespace.js';

export interface LibrarySourceOptions {
  readonly deployment: Deployment;
  readonly servlet: Servlet;
  /** The decorated library of the framework's own components and pages. */
  readonly framework: Class;
  /** What the module's options add to the application's XML. */
  readonly contributions: readonly LibraryDeclaration[];
  readonly extensions: ExtensionSource;
}

/** Reads the specifications of an application and of its libraries into namespaces. */
export class LibrarySource {
  readonly application: Namespace;
  readonly framework: Namespace;
  readonly rules: MergeRules;
  readonly #deployment: Deployment;
  readonly #extensions: ExtensionSource;

  constructor({ deployment, servlet, framework, contributions, extensions }: LibrarySourceOptions) {
    this.#deployment = deployment;
    this.#extensions = extensions;
    this.rules = {
      report: deployment.report,
      canonical: (attribute, value) =>
        typeof value === 'string' && /class$/i.test(attribute) ? (deployment.classes.resolve(value) ?? value) : value,
    };
    const own = contributions.filter((one) => (one.servlet ?? servlet.name) === servlet.name);
    const basePath = own.find((one) => one.basePath !== undefined)?.basePath;
    const file =
      basePath === undefined ? deployment.applicationFileOf(servlet) : deployment.fileAt(basePath, '.application');
    const xml =
      basePath === undefined && file.exists()
        ? readLibraryDeclaration(file, 'application', deployment.readerOptions)
        : readLibraryOptions({ options: {}, location: new Location(file.displayName) });
    const application = this.#specify([{ ...xml, resource: file }, ...own], servlet.name);
    const read = this.#readLibrary.bind(this);
    this.application = new Namespace(null, null, application, read);
    this.framework = new Namespace(
      FRAMEWORK_ID,
      null,
      this.#specify([readLibraryOptions(libraryOptionsOf(framework))]),
      read,
    );
  }

  /** The application and all its libraries, outermost first. One that cannot be read is reported. May throw `NotYetLoaded`. */
  namespaces(report: Report, from: Namespace = this.application): Namespace[] {
    const children = from.childIds.flatMap((id) => attempt(report, () => from.getChildNamespace(id)) ?? []);
    return [from, ...children.flatMap((child) => this.namespaces(report, child))];
  }

  #readLibrary(reference: ReferenceDeclaration, parent: Namespace): LibrarySpecification {
    const type = reference.class ?? this.#deployment.bundled.atPath(reference.path!);
    const declaration = type ? this.#readClass(type, reference) : this.#readFile(this.#locate(reference, parent));
    for (let outer: Namespace | null = parent; outer; outer = outer.parentNamespace) {
      if (outer.id !== null && String(outer.specification.location) === String(declaration.location)) {
        throw fault('library-circular', reference.location, reference.name);
      }
    }
    return this.#specify([declaration]);
  }

  #readClass(type: Class, reference: ReferenceDeclaration): LibraryDeclaration {
    const library: LocatedOptions = libraryOptionsOf(type, reference.location);
    this.#deployment.classes.registerBuiltIn(library.options.classes ?? []);
    const { basePath } = library.options;
    const resource = basePath === undefined ? undefined : this.#deployment.fileAt(basePath, '.library');
    return { ...readLibraryOptions(library), resource };
  }

  #readFile(resource: Resource): LibraryDeclaration {
    return { ...readLibraryDeclaration(resource, 'library', this.#deployment.readerOptions), resource };
  }

  #locate({ name, path, location }: ReferenceDeclaration, parent: Namespace): Resource {
    const beside = parent.specificationLocation?.relative(path!);
    const places = [beside ?? [], path!.startsWith('/') ? this.#deployment.classpath.resource(path!) : []].flat();
    const file = places.find((place) => place.exists());
    if (file) return file;
    throw fault(
      'specification-missing',
      location,
      `the library "${name}"`,
      places.map((place) => place.displayName),
    );
  }

  #specify(sources: LibraryDeclaration[], name?: string): LibrarySpecification {
    return new LibrarySpecification(sources, this.rules, this.#extensions, name);
  }
}
