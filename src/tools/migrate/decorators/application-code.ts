import { posix } from 'node:path';
import { attempt, type TapestryError } from '../../../support/diagnostics/index.js';
import { basePathFor, type Servlet } from '../../../declarations/loader/index.js';
import type { ClassReference, ExtensionDeclaration } from '../../../declarations/model/index.js';
import type { Resource } from '../../../support/resources/index.js';
import type { Porter } from '../classes/index.js';
import { type Code, decorator, Imports, literal, type ProjectClass, tableOf, unlessEmpty } from '../code/index.js';
import type { Contents, Entry, Library, Survey } from '../survey.js';
import { metaOption } from './part-options.js';
import type { SpecificationClasses } from './specification-classes.js';

const APPLICATION_MODULE = 'application.ts';

/** Says in options what the `.application` and `.library` files say, and lists the classes of pages and components. */
export class ApplicationCode {
  /** By their paths. */
  readonly sources = new Map<string, string>();
  /** The files that are no longer needed. */
  readonly replaced: Resource[] = [];
  /** Why each of the others stays. */
  readonly kept: TapestryError[] = [];
  /** By file. */
  readonly #libraries = new Map<string, ProjectClass>();

  constructor(
    private readonly porter: Porter,
    private readonly classes: SpecificationClasses,
  ) {}

  write({ deployment, servlets }: Survey): void {
    const imports = new Imports(APPLICATION_MODULE);
    const applications = servlets.map(({ servlet, application: { value, error } }) => {
      if (error) this.kept.push(error);
      const folders = servlets.length > 1 ? ['applications', servlet.name] : [];
      return [servlet.name, value ? this.#applicationOptions(servlet, value.contents, folders, imports) : {}] as const;
    });
    // Without its .application file, a servlet may be told from the others only by its name.
    const isPlain = deployment.descriptor
      ? deployment.descriptor.servlets.length <= 1
      : servlets[0]!.servlet.name === 'app';
    const options = isPlain ? applications[0]![1] : { servlets: Object.fromEntries(applications) };
    const declaration = `export const application: TapestryOptions = ${literal(options)};`;
    imports.add('type TapestryOptions');
    this.sources.set(APPLICATION_MODULE, imports.above(declaration));
  }

  #applicationOptions(servlet: Servlet, contents: Contents, folders: readonly string[], imports: Imports): object {
    const { name, engineClass, specificationLocation } = contents.namespace.specification;
    const file = specificationLocation!;
    if (file.exists()) this.replaced.push(file);
    return {
      name: name === servlet.name ? undefined : name,
      basePath: file.exists() ? basePathFor(file) : undefined,
      engine: engineClass && this.#refer(engineClass, imports),
      ...this.#options(contents, folders, imports),
    };
  }

  #options({ namespace, entries, libraries }: Contents, folders: readonly string[], imports: Imports): object {
    const { description, meta, services, extensions } = namespace.specification;
    const registrations = (kind: Entry['kind']): object | undefined =>
      tableOf(
        entries.filter((entry) => entry.kind === kind),
        (entry) => this.#registration(entry, folders, imports),
      );
    return {
      description,
      meta: unlessEmpty(meta),
      pages: registrations('page'),
      components: registrations('component'),
      libraries: unlessEmpty(libraries.map((library) => [library.reference.name, this.#library(library, imports)])),
      services: tableOf(services.values(), (service) => this.#refer(service.class, imports)),
      extensions: tableOf(extensions.values(), (extension) => this.#extension(extension, imports)),
    };
  }

  /** What stays XML is listed by its path if it was before, and is otherwise still found by its name. */
  #registration(
    { reference, definition: { value, error } }: Entry,
    folders: readonly string[],
    imports: Imports,
  ): Code | string | undefined {
    if (error) this.kept.push(error);
    const file = value?.specification.specificationLocation;
    const isBareTemplate = !reference && !/\.(page|jwc)$/.test(file?.name ?? '');
    if (!value || isBareTemplate) return reference?.path;
    const place = attempt(
      (fault) => this.kept.push(fault),
      () => this.classes.classOf(value, folders),
    );
    if (!place) return reference?.path;
    this.replaced.push(file!);
    return imports.addClass(place);
  }

  #library({ reference, contents: { value, error } }: Library, imports: Imports): Code | string | undefined {
    if (error) this.kept.push(error);
    if (typeof value !== 'object') return this.porter.exports.refer(value, imports) ?? reference.path;
    const file = value.namespace.specificationLocation!;
    if (!this.#libraries.has(file.displayName)) this.#libraries.set(file.displayName, this.#writeLibrary(value, file));
    return imports.addClass(this.#libraries.get(file.displayName)!);
  }

  #writeLibrary(contents: Contents, file: Resource): ProjectClass {
    const { name } = posix.parse(file.name);
    const folders = ['libraries', name];
    const place = this.porter.names.claim(name, folders, 'library');
    const imports = new Imports(place.path);
    const options = { basePath: basePathFor(file), ...this.#options(contents, folders, imports) };
    const declaration = `${decorator(imports.add('Library').text, options)}\nexport class ${place.className} {}`;
    this.sources.set(place.path, imports.above(declaration));
    this.replaced.push(file);
    return place;
  }

  #extension(extension: ExtensionDeclaration, imports: Imports): object {
    return {
      class: this.#refer(extension.class, imports),
      immediate: extension.immediate || undefined,
      configure: tableOf(extension.configuration, ({ value }) => value),
      meta: metaOption(extension.meta),
    };
  }

  #refer(javaName: ClassReference, imports: Imports): Code | ClassReference {
    return this.porter.lookUpFrom(imports)(javaName as string) ?? javaName;
  }
}
