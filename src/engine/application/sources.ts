import { formatError, type Location, type TapestryError } from '../../support/diagnostics/index.js';
import { writeProperty } from '../../java/index.js';
import {
  type Deployment,
  findPageName,
  type Namespace,
  OutlineSource,
  servableFiles,
  type Servlet,
  SpecificationSource,
} from '../../declarations/loader/index.js';
import type {
  Class,
  ClassReference,
  ExtensionDeclaration,
  LibraryDeclaration,
  LibrarySpecification,
} from '../../declarations/model/index.js';
import { compileExpression } from '../../languages/ognl/index.js';
import { Charset, type Resource } from '../../support/resources/index.js';
import { type EngineService, isTrue, locate, PageSource } from '../../runtime/index.js';
import { compileScript, type ClientScript } from '../../languages/client-scripts/index.js';
import { listenerLanguages } from '../../languages/listener-scripts/index.js';
import { readScript } from '../../declarations/xml/index.js';
import { atOnce } from '../at-once.js';
import { fault } from '../errors.js';
import type { ExtensionPoints } from '../extension-points.js';
import type { Host } from '../host.js';
import type { Objects } from './objects.js';
import type { Limits, TapestryOptions } from '../options.js';
import { PrivateAssets } from './private-assets.js';
import type { PageRoutes } from '../routes/page-routes.js';
import { fault as serviceFault } from '../services/errors.js';
import { declaredSettings, fromTable, Settings } from './settings.js';
import { TemplateFiles } from './template-files.js';

/** What the applications of one web application have in common. */
export interface Setup {
  readonly options: TapestryOptions;
  readonly limits: Limits;
  readonly host: Host;
  readonly deployment: Deployment;
  /** The decorated library of the framework's components, pages and services. */
  readonly framework: Class;
  readonly contributions: readonly LibraryDeclaration[];
  /** What the `classes` options list. */
  readonly namedClasses: readonly object[];
}

/** All that one application makes from its files. To reload the application is to replace this object. */
export class Sources {
  readonly specifications: SpecificationSource;
  readonly outlines: OutlineSource;
  readonly specification: LibrarySpecification;
  readonly settings: Settings;
  readonly charset: Charset;
  readonly pages: PageSource;
  readonly assets: PrivateAssets;
  /** The application's and those of its libraries. */
  readonly namespaces: readonly Namespace[];
  readonly templateFiles: TemplateFiles;
  readonly #services = new Map<string, EngineService>();
  readonly #serviceNames = new Set<string>();
  readonly #extensions = new Map<ExtensionDeclaration, object>();
  readonly #scripts = new Map<string, ClientScript>();
  readonly #pageNames = new WeakMap<Class, string | undefined>();
  readonly #warned = new Set<string>();

  /** May throw `NotYetLoaded`. */
  constructor(
    private readonly setup: Setup,
    servlet: Servlet,
    private readonly objects: Objects,
    routes: PageRoutes,
  ) {
    const { options, deployment, limits } = setup;
    const setting = (name: string): string | null => this.settings.getPropertyValue(`org.apache.tapestry.${name}`);
    this.specifications = new SpecificationSource({
      ...setup,
      servlet,
      extensions: (extension) => this.#extension(extension),
      defaultPageClass: () => setting('default-page-class'),
    });
    this.templateFiles = new TemplateFiles(this.specifications);
    const { libraries } = this.specifications;
    this.specification = libraries.application.specification;
    this.settings = new Settings([
      ...declaredSettings(() => this.specification, servlet, deployment),
      (name) => this.part('org.apache.tapestry.property-source')?.getPropertyValue(name),
      fromTable(options.settings),
    ]);
    // A library that cannot be read fails the pages that use it, and no others.
    const namespaces = libraries.namespaces((error) => setup.host.log.warn(formatError(error)));
    this.namespaces = namespaces;
    this.#declareNames([libraries.framework, ...namespaces.toReversed()]);
    this.charset = Charset.named(setting('output-encoding')!);
    const [folder, url] = [setting('asset.dir'), setting('asset.URL')];
    this.assets = new PrivateAssets(folder && url ? { folder, url } : undefined, () =>
      servableFiles(this.specifications),
    );
    this.outlines = new OutlineSource(this.specifications, (name) => this.settings.getPropertyValue(name));
    this.pages = new PageSource({
      specifications: this.specifications,
      outlines: this.outlines,
      classes: deployment.classes,
      objects,
      expressionOptions: {
        ...this.#expressionOptions,
        converter: this.part('org.apache.tapestry.ognl-type-converter'),
      },
      languages: { ...listenerLanguages, ...options.listenerLanguages },
      defaultLanguage: setting('default-script-language')!,
      limits,
      paths: routes,
      privateAsset: (resource) => this.assets.assetFor(resource),
    });
    for (const { specification } of namespaces) {
      for (const extension of specification.extensions.values()) if (extension.immediate) this.#extension(extension);
    }
  }

  /** A part of the framework that the application supplies, by a binding in the container or by an extension. */
  part<Name extends keyof ExtensionPoints>(name: Name): ExtensionPoints[Name] | undefined {
    return this.objects.named(name) as ExtensionPoints[Name] | undefined;
  }

  /** An unknown name is the client's fault if it came in a URL. */
  service(name: string, statusIfUnknown = 500): EngineService {
    return this.#services.get(name) ?? this.#createService(name, statusIfUnknown);
  }

  /** The qualified name of the page that has this class. */
  pageNameOf(type: Class): string | undefined {
    if (!this.#pageNames.has(type)) this.#pageNames.set(type, findPageName(this.specifications, type));
    return this.#pageNames.get(type);
  }

  getScript(location: Resource): ClientScript {
    let script = this.#scripts.get(location.displayName);
    if (script) return script;
    const { classes, classpath, readerOptions } = this.setup.deployment;
    script = compileScript(readScript(location, readerOptions), {
      ...this.#expressionOptions,
      classes,
      classpath,
      isTrue,
    });
    this.#scripts.set(location.displayName, script);
    return script;
  }

  get #expressionOptions(): { maxDepth: number; warn: ((error: TapestryError) => void) | undefined } {
    const { options, limits, host } = this.setup;
    const warn = (error: TapestryError): void => {
      const place = String(error.location);
      if (!this.#warned.has(place)) host.log.warn(formatError(error, 'warning'));
      this.#warned.add(place);
    };
    return { maxDepth: limits.expressionDepth, warn: options.development ? warn : undefined };
  }

  /** Of two services with one name, that of the later namespace is bound. */
  #declareNames(namespaces: readonly Namespace[]): void {
    const suppliers = new Map<string, () => unknown>();
    for (const { name, class: type, location } of namespaces.flatMap((one) => [
      ...one.specification.services.values(),
    ])) {
      this.#serviceNames.add(name);
      suppliers.set(`service:${name}`, () => this.#create(type, location));
    }
    for (const extension of this.specification.extensions.values())
      suppliers.set(extension.name, () => this.#extension(extension));
    this.objects.declareNamed(suppliers);
  }

  #create(type: ClassReference, location: Location): object {
    return this.objects.factoryOf(this.specifications.requireClass(type, location))(undefined);
  }

  #createService(name: string, statusIfUnknown: number): EngineService {
    const service = this.objects.named(`service:${name}`) as EngineService | undefined;
    if (!service) throw fault('service-unknown', undefined, name, this.#serviceNames, statusIfUnknown);
    if (service.name !== name)
      this.setup.host.log.warn(formatError(serviceFault('service-misnamed', undefined, name, service.name), 'warning'));
    this.#services.set(name, service);
    return service;
  }

  #extension(declaration: ExtensionDeclaration): object {
    if (this.#extensions.has(declaration)) return this.#extensions.get(declaration)!;
    const { classes } = this.setup.deployment;
    const extension = this.#create(declaration.class, declaration.location);
    for (const { name, value, location } of declaration.configuration) {
      try {
        if (name.includes('.')) void atOnce(name, compileExpression(name, { classes, location }).set(extension, value));
        else writeProperty(extension, name, value);
      } catch (error) {
        throw locate(error, location, `extension ${declaration.name}`);
      }
    }
    this.#extensions.set(declaration, extension);
    return extension;
  }
}
