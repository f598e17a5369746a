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
import type { Definition, Kind } from './definition.js';
import type { Delegates } from './delegates.js';
import type { Deployment } from './deployment.js';
import { fault } from './errors.js';
import { LibrarySource, type LibrarySourceOptions } from './library-source.js';
import { builtInDeclarationOf, yieldingToXml } from './own-specification.js';
import { FRAMEWORK_ID, type Namespace } from './namespace.js';
import {
  EXTENSIONS,
  isProper,
  listingOf,
  LONGEST_NAME,
  namesEndingIn,
  SearchPaths,
  TEMPLATE_ASSET,
} from './search-paths.js';

interface SpecificationSourceOptions extends LibrarySourceOptions {
  /** Whether a page or component may name a class that is not registered. */
  readonly toleratesUnported?: boolean;
  /** The class of pages that name none. It is asked for late, since the application's specification can set it. */
  defaultPageClass?(): string | null | undefined;
}

/** With the name of a component type, a meta property by which a library says why it lacks that type. */
const NOT_INCLUDED = 'nest-tapestry.not-included.';
/** A delegate may answer to any name that a client makes up. */
const MOST_DEFINITIONS = 20_000;

/** Finds pages and component types by name, as XML, as decorated classes or as both. Any lookup may throw `NotYetLoaded`. */
export class SpecificationSource {
  readonly deployment: Deployment;
  readonly libraries: LibrarySource;
  readonly paths: SearchPaths;

  readonly #options: SpecificationSourceOptions;
  readonly #bareTemplates: BareTemplates;
  readonly #definitions = new LRUCache<string, Definition>({ maxSize: MOST_DEFINITIONS, sizeCalculation: () => 1 });

  constructor(options: SpecificationSourceOptions) {
    this.#options = options;
    this.deployment = options.deployment;

    this.libraries = new LibrarySource(options);
    this.paths = new SearchPaths(options.deployment, this.libraries, options.servlet);
    this.#bareTemplates = new BareTemplates(this.paths, (kind, namespace, name) =>
      kind === 'page'
        ? this.findPage(namespace.constructQualifiedName(name))
        : this.findComponent(namespace, name, namespace.specification.location),
    );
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
    const template = namespace === application ? this.paths.bareTemplateOf(name) : undefined;
    const owner = template && this.#bareTemplates.ownerOf(template);
    if (owner) throw fault('template-not-a-page', undefined, name, owner);
    const shown = name.slice(0, LONGEST_NAME);
    const known = this.namesIn('page', namespace);
    throw fault('page-unknown', undefined, shown, known, this.paths.placesSearched('page', namespace, shown));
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
    throw fault('component-type-unknown', usedAt, name, known, this.paths.placesSearched('component', namespace, name));
  }

  /** Every page or component type that a namespace lists or has a file for. */
  namesIn(kind: Kind, namespace: Namespace): string[] {
    const declared = this.paths.declaredNamesIn(kind, namespace);
    if (kind !== 'page' || !namespace.applicationNamespace) return declared;
    const bare = namesEndingIn(
      this.deployment.context.list(this.paths.rootFolder),
      `.${this.paths.templateExtensionOf(namespace)}`,
    );
    const isPage = (name: string): boolean =>
      declared.includes(name) || this.#bareTemplates.ownerOf(this.paths.templateInRoot(namespace, name)) === undefined;
    return [...new Set([...declared, ...bare.filter(isPage)])].sort();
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
      const file = this.paths.listedFile(namespace, listed.path);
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
    const candidates = this.paths.specificationCandidates(kind, namespace, name);
    const file = candidates.find((candidate) => candidate.exists());
    if (listed && !file) candidates.forEach(warnIfMisspelt);
    if (file || listed) return this.#define(kind, namespace, name, file, listed?.class);
    if (kind !== 'page' || !namespace.applicationNamespace) return undefined;
    const template = this.paths.templateInRoot(namespace, name);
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
    const builtIn = xml && type && builtInDeclarationOf(type, this.deployment.classes);
    if (!builtIn) return this.#complete(namespace, name, home, [xml ?? [], decorated ?? []].flat());
    const hasOwnTemplate = this.#hasOwnTemplate(namespace, file, xml);
    const definition = this.#complete(namespace, name, home, yieldingToXml([xml, decorated!], builtIn, hasOwnTemplate));
    if (hasOwnTemplate && !definition.templated)
      throw fault('template-not-rendered', xml.location, name, (builtIn.class as Class).name);
    return definition;
  }

  #hasOwnTemplate(namespace: Namespace, file: Resource, { kind, assets }: ComponentDeclaration): boolean {
    const base = file.name.replace(/\.\w+$/, '');
    const places = [
      file.relative(`${base}.${this.paths.templateExtensionOf(namespace)}`),
      ...(kind === 'page' ? [this.paths.templateInRoot(namespace, base)] : []),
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
   * The properties whose `type` names no class, in an application that has no classes at all: there it is a mistake, as in
   * Tapestry. In one that has classes the type may be an interface, which cannot be found, so the property is untyped.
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

/** A class works without a specification, but one whose name differs in case was probably meant for it. */
function warnIfMisspelt(wanted: Resource): void {
  const found = inOtherCase(wanted);
  if (found) wanted.root.warn?.(fault('file-name-misspelt', new Location(found.displayName), found.path, wanted.path));
}

function keyOf(kind: Kind, namespace: Namespace, name: string): string {
  return `${kind} ${namespace.extendedId ?? ''}:${name}`;
}

function splitPrefix(name: string): [prefix: string | undefined, name: string] {
  const colon = name.indexOf(':');
  return colon > 0 ? [name.slice(0, colon), name.slice(colon + 1)] : [undefined, name];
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
