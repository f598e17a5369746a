import { LRUCache } from 'lru-cache';
import { basePathOf, decoratedNameOf, readClassDeclaration } from '../decorators/index.js';
import { Location } from '../../support/diagnostics/index.js';
import {
  type Class,
  type ClassReference,
  type ComponentDeclaration,
  ComponentSpecification,
  type PropertySpecification,
} from '../model/index.js';
import { inOtherCase, type Resource } from '../../support/resources/index.js';
import { readComponentDeclaration } from '../xml/index.js';
import { BareTemplates } from './bare-templates.js';
import type { Delegates } from './delegates.js';
import { type Deployment, rootFolderOf } from './deployment.js';
import { fault } from './errors.js';
import { LibrarySource, type LibrarySourceOptions } from './library-source.js';
import { TEMPLATE_ASSET, TEMPLATE_EXTENSION } from './localized-files.js';
import { stockDeclarationOf, yieldingToXml } from './own-specification.js';
import { FRAMEWORK_ID, type Namespace } from './namespace.js';

/** A page or a component type, and the namespace in which the names that it uses are resolved. */
export interface Definition {
  readonly namespace: Namespace;
  readonly specification: ComponentSpecification;
  /** Undefined only for a class that is not ported, where those are tolerated. */
  readonly class: Class | undefined;
  /** Whether the class renders a template; undefined if it is not ported. */
  readonly templated: boolean | undefined;
}

interface SpecificationSourceOptions extends LibrarySourceOptions {
  /** Whether a page or component may name a class that is not registered. */
  readonly toleratesUnported?: boolean;
  /** The class of pages that name none. It is asked for late, since the application's specification can set it. */
  defaultPageClass?(): string | null | undefined;
}

export type Kind = ComponentDeclaration['kind'];

const EXTENSIONS = { page: '.page', component: '.jwc' };
/** With the name of a component type, a meta property by which a library says why it lacks that type. */
const NOT_INCLUDED = 'nest-tapestry.not-included.';
/** Names that give one file several spellings, or that reach into private folders. */
const IMPROPER_NAME = /(^|\/)(\.|\/|$|(WEB|META)-INF\/)|[\\\0]/i;
const LONGEST_NAME = 255;
/** A delegate may answer to any name that a client makes up. */
const MOST_DEFINITIONS = 20_000;

/** Finds pages and component types by name, as XML, as decorated classes or as both. Any lookup may throw `NotYetLoaded`. */
export class SpecificationSource {
  readonly deployment: Deployment;
  readonly libraries: LibrarySource;
  /** The folder of the context root that holds the application's templates. */
  readonly rootFolder: string;
  readonly #options: SpecificationSourceOptions;
  readonly #bareTemplates = new BareTemplates(this);
  readonly #definitions = new LRUCache<string, Definition>({ maxSize: MOST_DEFINITIONS, sizeCalculation: () => 1 });

  constructor(options: SpecificationSourceOptions) {
    this.#options = options;
    this.deployment = options.deployment;
    this.rootFolder = rootFolderOf(options.servlet);
    this.libraries = new LibrarySource(options);
  }

  findPage(qualifiedName: string, delegates: Delegates = {}): Definition {
    const { application, framework } = this.libraries;
    const [prefix, name] = splitPrefix(qualifiedName);
    const namespace =
      prefix === undefined ? application : prefix === FRAMEWORK_ID ? framework : application.getChildNamespace(prefix);
    const found =
      this.#find('page', namespace, name) ??
      (namespace === application ? this.#find('page', framework, name) : undefined) ??
      this.#askDelegate('page', namespace, name, delegates);
    if (found) return found;
    const template = namespace === application ? this.bareTemplateOf(name) : undefined;
    const owner = template && this.#bareTemplates.ownerOf(template);
    if (owner) throw fault('template-not-a-page', undefined, name, owner);
    const shown = name.slice(0, LONGEST_NAME);
    const known = this.namesIn('page', namespace);
    throw fault('page-unknown', undefined, shown, known, this.#places('page', namespace, shown));
  }

  findComponent(from: Namespace, type: string | Class, usedAt: Location, delegates: Delegates = {}): Definition {
    if (typeof type !== 'string') return this.#findClass(from, type);
    const { framework } = this.libraries;
    const [prefix, name] = splitPrefix(type);
    const namespace = prefix === undefined ? from : from.getChildNamespace(prefix, usedAt);
    const found =
      this.#find('component', namespace, name) ??
      this.#find('component', framework, name) ??
      this.#askDelegate('component', namespace, name, delegates);
    if (found) return found;
    const reason = namespace.specification.getProperty(NOT_INCLUDED + name);
    if (reason !== null) throw fault('component-type-not-included', usedAt, name, reason);
    const known = [namespace, framework].flatMap((one) => this.namesIn('component', one));
    throw fault('component-type-unknown', usedAt, name, known, this.#places('component', namespace, name));
  }

  /** Every page or component type that a namespace lists or has a file for. */
  namesIn(kind: Kind, namespace: Namespace): string[] {
    const declared = this.declaredNamesIn(kind, namespace);
    if (kind !== 'page' || !namespace.applicationNamespace) return declared;
    const bare = namesEndingIn(
      this.deployment.context.list(this.rootFolder),
      `.${this.templateExtensionOf(namespace)}`,
    );
    const isPage = (name: string): boolean =>
      declared.includes(name) || this.#bareTemplates.ownerOf(this.#bareTemplate(namespace, name)) === undefined;
    return [...new Set([...declared, ...bare.filter(isPage)])].sort();
  }

  /** Those of them that have a specification or a class, and not just a template. */
  declaredNamesIn(kind: Kind, namespace: Namespace): string[] {
    const files = this.#candidates(kind, namespace, 'any').flatMap((file) =>
      namesEndingIn(file.root.list(folderOf(file)), EXTENSIONS[kind]),
    );
    return [...new Set([...listingOf(kind, namespace).keys(), ...files])].sort();
  }

  /** The template of a page of the application that has neither a specification nor a class. */
  bareTemplateOf(name: string): Resource | undefined {
    const { application } = this.libraries;
    if (!isProper(name) || application.specification.pages.has(name)) return undefined;
    const template = this.#bareTemplate(application, name);
    return template.exists() && !this.specificationFileOf('page', application, name) ? template : undefined;
  }

  /** The XML of a page or component type, if it has any. */
  specificationFileOf(kind: Kind, namespace: Namespace, name: string): Resource | undefined {
    const listed = listingOf(kind, namespace).get(name);
    if (listed?.path !== undefined) return this.#listedFile(namespace, listed.path);
    if (listed?.class && basePathOf(listed.class) !== undefined) return undefined;
    return this.#candidates(kind, namespace, name).find((candidate) => candidate.exists());
  }

  templateExtensionOf(namespace: Namespace, specification?: ComponentSpecification): string {
    return (
      specification?.getProperty(TEMPLATE_EXTENSION) ??
      namespace.specification.getProperty(TEMPLATE_EXTENSION) ??
      'html'
    );
  }

  /** The folders, in order, that hold a namespace's specification files, each as a file of that name in it. */
  searchPath(namespace: Namespace, fileName: string): Resource[] {
    const beside = namespace.specificationLocation?.relative(fileName);
    const folders = namespace.applicationNamespace
      ? [`/WEB-INF/${this.#options.servlet.name}/`, '/WEB-INF/', this.rootFolder]
      : [];
    return [beside ?? [], folders.map((folder) => this.deployment.context.resource(folder + fileName))].flat();
  }

  /** The class that a `class=` attribute names. May throw `NotYetLoaded`. */
  requireClass(reference: ClassReference, location: Location): Class {
    if (typeof reference === 'string') this.deployment.bundled.provide(reference);
    return this.deployment.classes.require(reference, location);
  }

  #find(kind: Kind, namespace: Namespace, name: string): Definition | undefined {
    const key = keyOf(kind, namespace, name);
    const found = this.#definitions.get(key) ?? this.#search(kind, namespace, name);
    if (found) this.#definitions.set(key, found);
    return found;
  }

  #search(kind: Kind, namespace: Namespace, name: string): Definition | undefined {
    const listed = listingOf(kind, namespace).get(name);
    if (listed?.path !== undefined) {
      const file = this.#listedFile(namespace, listed.path);
      if (!file.exists())
        throw fault('specification-missing', listed.location, `the ${kind} "${name}"`, [file.displayName]);
      return this.#define(kind, namespace, name, file, listed.class);
    }
    const bundled =
      kind === 'page' && namespace === this.libraries.framework && this.deployment.bundled.frameworkPage(name);
    if (bundled) return this.#define(kind, namespace, name, undefined, bundled);
    if (listed?.class && basePathOf(listed.class) !== undefined)
      return this.#define(kind, namespace, name, undefined, listed.class);
    if (!listed && !isProper(name)) return undefined;
    const candidates = this.#candidates(kind, namespace, name);
    const file = candidates.find((candidate) => candidate.exists());
    if (listed && !file) candidates.forEach(warnIfMisspelt);
    if (file || listed) return this.#define(kind, namespace, name, file, listed?.class);
    if (kind !== 'page' || !namespace.applicationNamespace) return undefined;
    const template = this.#bareTemplate(namespace, name);
    if (!template.exists()) return undefined;
    this.#bareTemplates.requireNoSpecification(template, candidates);
    if (this.#bareTemplates.ownerOf(template) !== undefined) return undefined;
    return this.#complete(namespace, name, template, [blankDeclaration(kind, new Location(template.displayName))]);
  }

  #findClass(from: Namespace, type: Class): Definition {
    const { framework } = this.libraries;
    for (const namespace of [from, framework, ...this.libraries.namespaces(() => undefined)]) {
      const listed = [...namespace.specification.componentTypes.values()].find((one) => one.class === type);
      if (listed) return this.#find('component', namespace, listed.name)!;
    }
    return this.#define('component', from, decoratedNameOf(type), undefined, type);
  }

  #askDelegate(kind: Kind, namespace: Namespace, name: string, delegates: Delegates): Definition | undefined {
    const answer = delegates.findSpecification?.(kind, namespace, name);
    if (!answer) return undefined;
    const definition =
      typeof answer === 'string'
        ? this.#define(kind, namespace, name, this.#delegatedFile(name + EXTENSIONS[kind], answer), undefined)
        : this.#define(kind, namespace, name, undefined, answer);
    this.#definitions.set(keyOf(kind, namespace, name), definition);
    return definition;
  }

  #define(
    kind: Kind,
    namespace: Namespace,
    name: string,
    file: Resource | undefined,
    listed: Class | undefined,
  ): Definition {
    const xml = file && readComponentDeclaration(file, kind, this.deployment.readerOptions);
    const named = xml?.class === undefined ? undefined : this.#classOf(xml.class, xml.location);
    const type = listed ?? named;
    const decorated =
      type &&
      (readClassDeclaration(type, kind) ?? {
        ...blankDeclaration(kind, xml?.location ?? namespace.specification.location),
        class: type,
      });
    if (decorated && decorated.kind !== kind)
      throw fault('class-wrong-kind', (xml ?? decorated).location, type.name, kind);
    const basePath = decorated?.basePath;
    const home = file ?? (basePath === undefined ? undefined : this.deployment.fileAt(basePath, EXTENSIONS[kind]));
    const stock = xml && type && stockDeclarationOf(type, this.deployment.classes);
    if (!stock) return this.#complete(namespace, name, home, [xml ?? [], decorated ?? []].flat());
    const hasOwnTemplate = this.#hasOwnTemplate(namespace, file, xml);
    const definition = this.#complete(namespace, name, home, yieldingToXml([xml, decorated!], stock, hasOwnTemplate));
    if (hasOwnTemplate && !definition.templated)
      throw fault('template-not-rendered', xml.location, name, (stock.class as Class).name);
    return definition;
  }

  #hasOwnTemplate(namespace: Namespace, file: Resource, { kind, assets }: ComponentDeclaration): boolean {
    const base = file.name.replace(/\.\w+$/, '');
    const places = [
      file.relative(`${base}.${this.templateExtensionOf(namespace)}`),
      ...(kind === 'page' ? [this.#bareTemplate(namespace, base)] : []),
    ];
    return assets.some(({ name }) => name === TEMPLATE_ASSET) || places.some((place) => place.exists());
  }

  #complete(
    namespace: Namespace,
    name: string,
    file: Resource | undefined,
    sources: ComponentDeclaration[],
  ): Definition {
    const specification = new ComponentSpecification(name, file, sources, this.libraries.rules);
    const { kind, location } = specification;
    const [page, templated, component] = ['html.BasePage', 'BaseComponent', 'AbstractComponent'].map((base) =>
      this.requireClass(`org.apache.tapestry.${base}`, location),
    ) as [Class, Class, Class];
    const fallback = kind === 'page' ? (this.#options.defaultPageClass?.() ?? page) : templated;
    const type = this.#classOf(specification.class ?? fallback, location);
    if (type && (!extendsOrIs(type, component) || extendsOrIs(type, page) !== (kind === 'page'))) {
      throw fault('class-wrong-kind', location, type.name, kind);
    }
    const [untyped] = this.#options.toleratesUnported ? [] : this.propertiesOfUnknownType(specification);
    if (untyped) throw fault('property-type-unknown', untyped.location, untyped.name, untyped.type!);
    return { namespace, specification, class: type, templated: type && extendsOrIs(type, templated) };
  }

  /**
   * A ported application's types may be interfaces, which leave nothing to find, so there an unknown one is just untyped.
   * In an application without classes nothing could make such a value, and it is a mistake as it is in Tapestry.
   */
  propertiesOfUnknownType({ properties }: ComponentSpecification): PropertySpecification[] {
    const { classes } = this.deployment;
    const isUnknown = ({ type = '' }: PropertySpecification): boolean =>
      /^(?!javax?\.|org\.apache\.tapestry\.).*\./.test(type) && !classes.resolve(type.replace(/(\[\])+$/, ''));
    return classes.hasOwn ? [] : [...properties.values()].filter(isUnknown);
  }

  #classOf(reference: ClassReference, location: Location): Class | undefined {
    if (typeof reference !== 'string' || !this.#options.toleratesUnported)
      return this.requireClass(reference, location);
    this.deployment.bundled.provide(reference);
    return this.deployment.classes.resolve(reference) as Class | undefined;
  }

  #listedFile(namespace: Namespace, path: string): Resource {
    return namespace.specificationLocation?.relative(path) ?? this.deployment.classpath.resource(path);
  }

  #candidates(kind: Kind, namespace: Namespace, name: string): Resource[] {
    return this.searchPath(namespace, name + EXTENSIONS[kind]);
  }

  #bareTemplate(namespace: Namespace, name: string): Resource {
    return this.deployment.context.resource(`${this.rootFolder}${name}.${this.templateExtensionOf(namespace)}`);
  }

  #places(kind: Kind, namespace: Namespace, name: string): string[] {
    if (this.deployment.context.list('/').length === 0 && namespace.applicationNamespace) return [];
    const bare = kind === 'page' && namespace.applicationNamespace ? [this.#bareTemplate(namespace, name)] : [];
    return [...this.#candidates(kind, namespace, name), ...bare].map((place) => place.displayName);
  }

  /** Text from a delegate, as if it were a file in WEB-INF. */
  #delegatedFile(name: string, text: string): Resource {
    const { root, path } = this.deployment.context.resource(`/WEB-INF/${name}`);
    const relative = (to: string): Resource => root.resource(path).relative(to);
    return {
      root,
      path,
      name,
      displayName: `${name} (from the delegate)`,
      exists: () => true,
      read: () => Buffer.from(`\uFEFF${text}`),
      relative,
    };
  }
}

/** A class needs no specification, but would have been given this one on Windows. */
function warnIfMisspelt(wanted: Resource): void {
  const found = inOtherCase(wanted);
  if (found) wanted.root.warn?.(fault('file-name-misspelt', new Location(found.displayName), found.path, wanted.path));
}

function isProper(name: string): boolean {
  return name.length <= LONGEST_NAME && !IMPROPER_NAME.test(name);
}

function listingOf(kind: Kind, { specification }: Namespace): Namespace['specification']['pages'] {
  return kind === 'page' ? specification.pages : specification.componentTypes;
}

function keyOf(kind: Kind, namespace: Namespace, name: string): string {
  return `${kind} ${namespace.extendedId ?? ''}:${name}`;
}

function splitPrefix(name: string): [prefix: string | undefined, name: string] {
  const colon = name.indexOf(':');
  return colon > 0 ? [name.slice(0, colon), name.slice(colon + 1)] : [undefined, name];
}

function folderOf({ path, name }: Resource): string {
  return path.slice(0, -name.length);
}

function namesEndingIn(files: readonly string[], extension: string): string[] {
  return files.filter((file) => file.endsWith(extension)).map((file) => file.slice(0, -extension.length));
}

function extendsOrIs(type: Class, base: Class): boolean {
  return type === base || (type as { prototype?: unknown }).prototype instanceof base;
}

function blankDeclaration(kind: Kind, location: Location): ComponentDeclaration {
  return {
    kind,
    location,
    parameters: [],
    reservedParameters: [],
    properties: [],
    beans: [],
    components: [],
    assets: [],
    meta: [],
  };
}
