import { sep } from 'node:path';
import { templateSourcesOf } from '../decorators/index.js';
import type { Location, TapestryError } from '../../support/diagnostics/index.js';
import type { Locale } from '../../java/index.js';
import type { AssetDeclaration, Class } from '../model/index.js';
import { catalogFiles, localize, type Resource } from '../../support/resources/index.js';
import { ClassFiles } from './class-files.js';
import type { Definition } from './definition.js';
import { fault } from './errors.js';
import { MisnamedTranslations } from './misnamed-translations.js';
import { type SearchPaths, TEMPLATE_ASSET } from './search-paths.js';

/** A file as it is named, and the variant of it for a locale. */
export interface LocalizedFile {
  readonly base: Resource;
  readonly resource: Resource;
  /** Of the variant's name, such as `_fr`; empty for the base. */
  readonly suffix: string;
}

/** Where the template, the catalog and the assets of a page or component are, for a locale. */
export class LocalizedFiles {
  readonly #misnamed = new MisnamedTranslations();
  readonly #classFiles: ClassFiles;

  constructor(private readonly paths: SearchPaths) {
    this.#classFiles = new ClassFiles(paths.deployment);
  }

  template(definition: Definition, locale: Locale): LocalizedFile | undefined {
    const asset = definition.specification.assets.get(TEMPLATE_ASSET);
    if (asset?.kind === 'external') throw fault('template-external', asset.location);
    // The encoding of a template asset does not go by its locale.
    if (asset) return { ...this.asset(definition, asset, locale), suffix: '' };
    const places = this.#templatePlaces(definition);
    this.#misnamed.warnOf(places);
    const found = firstLocalized(places, locale);
    return found && { ...found, resource: this.#classFiles.asWritten(found.base, found.resource) };
  }

  /** Whether a class states its template's text or has an HTML file beside it, which takes no specification to tell. */
  plainlyHasTemplate(type: Class): boolean {
    const { template, homes = [] } = templateSourcesOf(type);
    if (template) return 'text' in template || this.paths.deployment.files.file(template.file).exists();
    return homes.slice(0, 1).some((home) => this.#classFiles.hasTemplateBesideCode(home));
  }

  /** The warning about a template that the build has not copied, so that it is found only among the sources. */
  uncopiedTemplate(definition: Definition, locale: Locale): TapestryError | undefined {
    const base = firstLocalized(this.#templatePlaces(definition), locale)?.base;
    if (!base || !this.#classFiles.isLastResort(base)) return undefined;
    return fault('template-not-copied', definition.specification.location, base.displayName);
  }

  /** Where the base file of the template may be, in order. */
  templateBases(definition: Definition): Resource[] {
    const asset = definition.specification.assets.get(TEMPLATE_ASSET);
    if (!asset) return this.#templatePlaces(definition);
    return asset.kind === 'external' ? [] : [this.assetBase(definition, asset)];
  }

  missingTemplate(definition: Definition, usedAt: Location): TapestryError {
    const { kind, name, location } = definition.specification;
    const places = this.#templatePlaces(definition).map((place) => place.displayName);
    return fault(
      'template-missing',
      usedAt,
      `the ${kind} ${name}`,
      places,
      location,
      places.some((place) => place.includes(`${sep}dist${sep}`)),
    );
  }

  /** The base file of the catalog; it may exist only in translations, or not at all. */
  catalog(definition: Definition, locale: Locale): Resource | undefined {
    return this.catalogPlaces(definition).find((place) => catalogFiles(place, locale).length > 0);
  }

  /** Where the base file of the catalog may be, in order. */
  catalogPlaces(definition: Definition): Resource[] {
    const file = definition.specification.specificationLocation;
    const places = [
      file?.relative(`${file.name.split('.')[0]}.properties`) ?? [],
      this.#besideClass(definition, 'properties'),
      file ? [] : this.#onSearchPath(definition, 'properties'),
    ].flat();
    this.#misnamed.warnOf(places);
    return places;
  }

  /** For a context or private asset. */
  asset(definition: Definition, asset: AssetDeclaration, locale: Locale): LocalizedFile {
    const base = this.assetBase(definition, asset);
    this.#misnamed.warnOf([base]);
    const found = firstLocalized([base], locale);
    if (!found) throw fault('asset-missing', asset.location, asset.name, base.displayName);
    return found;
  }

  assetBase({ specification }: Definition, { kind, path, classFile, location }: AssetDeclaration): Resource {
    const { context, classpath } = this.paths.deployment;
    if (path.startsWith('/')) return (kind === 'context' ? context : classpath).resource(path);
    if (kind === 'context') return context.resource(this.paths.rootFolder + path);
    if (classFile !== undefined) return firstExisting(this.#classFiles.at({ file: classFile, location }, path));
    return specification.specificationLocation?.relative(path) ?? classpath.resource(`/${path}`);
  }

  /** A path from the specification; failing that from the class, or for an absolute one on the classpath. */
  beside({ specification: { specificationLocation, homes } }: Definition, path: string): Resource {
    const { context, classpath } = this.paths.deployment;
    const others = path.startsWith('/')
      ? [context.resource(path), classpath.resource(path)]
      : [...homes.flatMap((home) => this.#classFiles.at(home, path)), context.resource(`/WEB-INF/${path}`)];
    const places = specificationLocation ? [specificationLocation.relative(path), ...others] : others;
    return firstExisting(places);
  }

  /** Equal for two locales if they find the same files. */
  fingerprint(definition: Definition, locale: Locale): string {
    const assets = [...definition.specification.assets.values()].filter(({ kind }) => kind !== 'external');
    const catalog = this.catalog(definition, locale);
    return [
      firstLocalized(this.#templatePlaces(definition), locale)?.resource,
      ...assets.map((asset) => localize(this.assetBase(definition, asset), locale)?.resource),
      ...(catalog ? catalogFiles(catalog, locale) : []),
    ]
      .map((file) => file?.displayName)
      .join('|');
  }

  #templatePlaces(definition: Definition): Resource[] {
    const { namespace, specification } = definition;
    const { context } = this.paths.deployment;
    const { template, specificationLocation: file } = specification;
    if (template) return 'file' in template ? this.#classFiles.ofTemplate(template) : [];
    const extension = this.paths.templateExtensionOf(namespace, specification);
    if (!file) return [...this.#besideClass(definition, extension), ...this.#onSearchPath(definition, extension)];
    const name = `${file.name.slice(0, file.name.lastIndexOf('.'))}.${extension}`;
    const inRoot = specification.kind === 'page' && namespace.applicationNamespace;
    return [
      file.relative(name),
      inRoot ? context.resource(this.paths.rootFolder + name) : [],
      this.#besideClass(definition, extension),
    ].flat();
  }

  #besideClass({ specification: { homes, name } }: Definition, extension: string): Resource[] {
    return homes.flatMap((home, index) =>
      this.#classFiles.namedAfter(home, index === 0 ? name : home.className, extension),
    );
  }

  #onSearchPath({ namespace, specification }: Definition, extension: string): Resource[] {
    const hasContext = this.paths.deployment.context.list('/').length > 0;
    return hasContext ? this.paths.searchPath(namespace, `${specification.name}.${extension}`) : [];
  }
}

function firstExisting(places: readonly Resource[]): Resource {
  return places.find((place) => place.exists()) ?? places[0]!;
}

function firstLocalized(places: Resource[], locale: Locale): LocalizedFile | undefined {
  for (const base of places) {
    const found = localize(base, locale);
    if (found) return { base, ...found };
  }
  return undefined;
}
