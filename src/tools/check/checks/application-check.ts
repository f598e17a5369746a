import { pagePathOf } from '../../../declarations/decorators/index.js';
import { attempt, type TapestryError } from '../../../support/diagnostics/index.js';
import { BaseEngine, engineFault, PageRoutes } from '../../../engine/index.js';
import { allDefinitions, type Definition, type Namespace } from '../../../declarations/loader/index.js';
import type { Class } from '../../../declarations/model/index.js';
import { Charset, type Resource } from '../../../support/resources/index.js';
import { Composition } from './composition.js';
import { DefinitionCheck } from './definition-check.js';
import { ExpressionCheck } from './expression-check.js';
import { LiteralCheck } from './literal-check.js';
import type { PageStatus } from '../results/page-status.js';
import { ScriptCheck } from './script-check.js';
import type { CheckedApplication } from '../application/checked-application.js';

export interface Outcome {
  readonly pages: readonly PageStatus[];
  /** How many pages and component types could be read. */
  readonly definitions: number;
  /** The number of errors in each page and component type that is only found by its file, by the name of that. */
  readonly found: ReadonlyMap<string, number>;
}

/** Errors that are only warnings where a delegate is declared: it is not run, and may supply what is missing. */
const DELEGATED = {
  'org.apache.tapestry.specification-resolver-delegate': ['component-type-unknown', 'page-unknown'],
  'org.apache.tapestry.template-source-delegate': ['template-missing'],
};

/** Checks one Tapestry application: its specification, its libraries, its scripts, and all its pages and components. */
export class ApplicationCheck {
  constructor(
    private readonly application: CheckedApplication,
    /** The files that it finds, but that belong to another application of the deployment. */
    private readonly foreign: ReadonlySet<string> = new Set(),
  ) {}

  /** May throw `NotYetLoaded`. */
  run(): Outcome {
    const { specification, findings } = this.application;
    const delegated = Object.entries(DELEGATED).flatMap(([extension, codes]) =>
      specification.checkExtension(extension) ? codes : [],
    );
    return findings.diverting([...delegated, 'project-value-unknown'], findings.warn, () => this.#checkAll());
  }

  #checkAll(): Outcome {
    const { application } = this;
    const { source, findings, servlet } = application;
    const namespaces = source.libraries.namespaces(findings.error);
    for (const library of namespaces.flatMap(({ specification }) => [...specification.libraries.values()]))
      this.#warnOfGap(library.class);
    const scripts = new ScriptCheck(application);
    const services = [source.libraries.framework, ...namespaces].flatMap(
      ({ specification }) => specification.serviceNames,
    );
    const composition = new Composition(
      application,
      new DefinitionCheck(application, new LiteralCheck(application, scripts, new Set(services))),
    );

    const definitions = this.#withoutFalsePages(allDefinitions(source, findings.error)).filter(
      (one) => !application.isShipped(one.namespace) && !this.foreign.has(unlistedFileOf(one) ?? ''),
    );
    for (const definition of definitions) {
      const file = definition.specification.specificationLocation;
      const gap = this.#warnOfGap(definition.class);
      const fault = (file && findings.firstErrorIn(file.displayName)) ?? gap;
      if (fault) source.noteMalformed(definition, fault);
    }
    const starts = [this.#checkStart(namespaces), this.#checkRoutes(definitions)].every(Boolean);
    const isPage = ({ specification }: Definition): boolean => specification.kind === 'page';
    // Pages go first, so that what a component lacks is reported where it is needed.
    const pages = definitions.filter(isPage).map((page) => {
      const { errors, needsUnported } = composition.check(page);
      const name = page.namespace.constructQualifiedName(page.specification.name);
      return { application: servlet.name, name, runs: starts && errors === 0 && !needsUnported };
    });
    const found = new Map<string, number>();
    for (const definition of definitions) {
      const [{ errors }, file] = [composition.check(definition), unlistedFileOf(definition)];
      if (file !== undefined) found.set(file, errors);
    }
    scripts.checkAll();
    return { pages: [...pages, ...this.#unreadablePages(namespaces)], definitions: definitions.length, found };
  }

  /** Gives whether the application can answer any request at all. */
  #checkStart(namespaces: readonly Namespace[]): boolean {
    const { application } = this;
    const { findings, specification, setup } = application;
    const obstacles = (): number => findings.errorsMet + setup.workList.mentions;
    let blocking = 0;
    const blocks = (step: () => void): void => {
      const before = obstacles();
      step();
      blocking += obstacles() - before;
    };
    blocks(() => this.#checkEngine());
    blocks(() =>
      attempt(findings.errorAt(specification.location), () => Charset.named(application.setting('output-encoding'))),
    );
    application.stateObject('visit');
    application.stateObject('global');
    for (const library of namespaces.map((namespace) => namespace.specification)) {
      for (const service of library.services.values())
        application.instanceOf(service.class, 'service', service.location);
      for (const extension of library.extensions.values()) {
        const check = (): void => {
          const targets = new ExpressionCheck(
            application,
            application.instanceOf(extension.class, 'extension', extension.location),
            false,
          );
          for (const { name, location } of extension.configuration)
            if (/^[\w$.]+$/.test(name)) targets.checkAt(name, location, name);
        };
        const isFrameworkPart = library === specification && extension.name.startsWith('org.apache.tapestry.');
        if (extension.immediate || isFrameworkPart) blocks(check);
        else check();
      }
    }
    return blocking === 0;
  }

  /** Gives whether the readable paths of the pages go together. */
  #checkRoutes(definitions: readonly Definition[]): boolean {
    const { findings } = this.application;
    const [routes, before] = [new PageRoutes(), findings.errorsMet];
    const namesByClass = new Map(definitions.map((one) => [one.class, one.specification.name]));
    for (const [type, name] of namesByClass) {
      if (type && pagePathOf(type)) attempt(findings.error, () => routes.add(name, type, () => ''));
    }
    return findings.errorsMet === before;
  }

  #warnOfGap(type: Class | undefined): TapestryError | undefined {
    const gap = type && this.application.setup.project?.gapIn(type);
    if (gap) this.application.findings.warn(gap);
    return gap;
  }

  #checkEngine(): void {
    const { application } = this;
    application.engine();
    const type = application.resolve(application.engineClass) as typeof BaseEngine | undefined;
    if (type && type !== BaseEngine && !(type.prototype instanceof BaseEngine)) {
      application.findings.error(
        engineFault('class-wrong-base', application.specification.location, type.name, 'the engine', 'BaseEngine'),
      );
    }
  }

  /** Any HTML file in the root passes for a page: also the template of a page of another name, and a static index. */
  #withoutFalsePages(definitions: readonly Definition[]): Definition[] {
    const { outlines, translations } = this.application;
    const isBare = ({ specification }: Definition): boolean =>
      specification.specificationLocation !== undefined &&
      !/\.(page|jwc)$/.test(specification.specificationLocation.name);
    const claimed = new Set(
      definitions
        .filter((definition) => !isBare(definition))
        .flatMap((definition) => outlines.files.templateBases(definition).flatMap((base) => translations.of(base)))
        .map(({ resource }) => resource.displayName),
    );
    const isFalse = (file: Resource): boolean =>
      claimed.has(file.displayName) || (file.name.startsWith('index.') && !file.read().includes('jwcid'));
    return definitions.filter((one) => !isBare(one) || !isFalse(one.specification.specificationLocation!));
  }

  /** Those whose specification is missing or malformed. */
  #unreadablePages(namespaces: readonly Namespace[]): PageStatus[] {
    const { source, servlet, findings } = this.application;
    return namespaces
      .flatMap((namespace) => source.namesIn('page', namespace).map((name) => namespace.constructQualifiedName(name)))
      .filter((name) => !attempt(findings.error, () => source.findPage(name)))
      .map((name) => ({ application: servlet.name, name, runs: false }));
  }
}

/** The file of a page or component type that the application does not list, and finds on its search path. */
function unlistedFileOf({
  namespace,
  specification: { kind, name, specificationLocation, basePath },
}: Definition): string | undefined {
  const listed = kind === 'page' ? namespace.specification.pages : namespace.specification.componentTypes;
  // A class with a `basePath` is listed only because it replaces a file, so it counts as that file would.
  const isUnlisted = !listed.has(name) || basePath !== undefined;
  return namespace.applicationNamespace && isUnlisted ? specificationLocation?.displayName : undefined;
}
