import { FRAMEWORK } from '../../components/index.js';
import { attempt, Location, type TapestryError } from '../../support/diagnostics/index.js';
import { declaredSettings, deploy, Settings, type TapestryOptions } from '../../engine/index.js';
import {
  type Definition,
  type Deployment,
  isBundled,
  type Namespace,
  OutlineSource,
  type Servlet,
  SpecificationSource,
  untilLoaded,
} from '../../declarations/loader/index.js';
import type { Class, ReferenceDeclaration } from '../../declarations/model/index.js';

/** What was read, or else why it could not be. */
export type Reading<T> =
  { readonly value: T; readonly error?: undefined } | { readonly value?: undefined; readonly error: TapestryError };

/** A page or a component type, under one of its names. */
export interface Entry {
  readonly kind: 'page' | 'component';
  readonly name: string;
  /** Undefined for one that is found by its file's name alone. */
  readonly reference: ReferenceDeclaration | undefined;
  readonly definition: Reading<Definition>;
}

export interface Contents {
  readonly namespace: Namespace;
  readonly entries: readonly Entry[];
  readonly libraries: readonly Library[];
}

export interface Library {
  readonly reference: ReferenceDeclaration;
  /** For one that ships with the package, its class. */
  readonly contents: Reading<Contents | Class>;
}

export interface SurveyedApplication {
  readonly source: SpecificationSource;
  readonly outlines: OutlineSource;
  readonly defaultPageClass: string;
  /** A setting of Tapestry's. `name` is what follows `org.apache.tapestry.`. */
  readonly setting: (name: string) => string | undefined;
  readonly contents: Contents;
}

/** Every specification of a deployment, as the engine would find it. */
export interface Survey {
  readonly deployment: Deployment;
  readonly servlets: readonly { readonly servlet: Servlet; readonly application: Reading<SurveyedApplication> }[];
}

/** Reads all that the options lead to, and runs none of it. A class that is not ported is no fault. */
export async function survey(options: TapestryOptions): Promise<Survey> {
  const root = { options, location: new Location('(options)') };
  const deployed = deploy({ root, features: [], framework: FRAMEWORK }, (error) => {
    // Checking reports these, and the rest of the application can be read without the faulty part.
    if (!error.location?.file.endsWith('web.xml') && !error.code.startsWith('archive-')) throw error;
  });
  const { deployment } = deployed;

  const applicationOf = (servlet: Servlet): SurveyedApplication => {
    const settings = new Settings(
      declaredSettings(() => source.libraries.application.specification, servlet, deployment),
    );
    const setting = (name: string) => settings.getPropertyValue(`org.apache.tapestry.${name}`) ?? undefined;
    const defaultPageClass = (): string => setting('default-page-class')!;
    const source: SpecificationSource = new SpecificationSource({
      ...deployed,
      servlet,
      defaultPageClass,
      toleratesUnported: true,
      extensions: () => ({}),
    });
    return {
      source,
      outlines: new OutlineSource(source, (name) => settings.getPropertyValue(name)),
      defaultPageClass: defaultPageClass(),
      setting,
      contents: contentsOf(source, source.libraries.application),
    };
  };

  const servlets = await untilLoaded(() =>
    deployment.servlets.map((servlet) => ({ servlet, application: reading(() => applicationOf(servlet)) })),
  );
  return { deployment, servlets };
}

export function applicationsOf({ servlets }: Survey): SurveyedApplication[] {
  return servlets.flatMap(({ application }) => application.value ?? []);
}

/** The application or library itself, and then its own libraries at any depth. */
export function withLibraries(contents: Contents): Contents[] {
  const inner = contents.libraries.flatMap(({ contents: { value } }) => (typeof value === 'object' ? value : []));
  return [contents, ...inner.flatMap(withLibraries)];
}

export function definitionsOf({ contents }: SurveyedApplication): Definition[] {
  return withLibraries(contents).flatMap(({ entries }) => entries.flatMap(({ definition }) => definition.value ?? []));
}

export function reading<T>(read: () => T): Reading<T> {
  const errors: TapestryError[] = [];
  const value = attempt((fault) => errors.push(fault), read);
  const [error] = errors;
  return error ? { error } : { value: value as T };
}

function contentsOf(source: SpecificationSource, namespace: Namespace): Contents {
  const { pages, componentTypes, libraries, location } = namespace.specification;
  const entriesOf = (kind: Entry['kind'], listed: typeof pages, find: (name: string) => Definition): Entry[] =>
    source
      .namesIn(kind, namespace)
      .map((name) => ({ kind, name, reference: listed.get(name), definition: reading(() => find(name)) }));
  const libraryAt = (reference: ReferenceDeclaration): Contents | Class =>
    isBundled(reference)
      ? (reference.class ?? source.deployment.bundled.atPath(reference.path!)!)
      : contentsOf(source, namespace.getChildNamespace(reference.name));
  return {
    namespace,
    entries: [
      ...entriesOf('page', pages, (name) => source.findPage(namespace.constructQualifiedName(name))),
      ...entriesOf('component', componentTypes, (name) => source.findComponent(namespace, name, location)),
    ],
    libraries: [...libraries.values()].map((reference) => ({
      reference,
      contents: reading(() => libraryAt(reference)),
    })),
  };
}
