import { Locale } from '../../../java/index.js';
import { type Definition, type Servlet, untilLoaded } from '../../../declarations/loader/index.js';
import { type SurveyedApplication, definitionsOf, reading, type Survey, withLibraries } from '../survey.js';

/** What the files of a page and of all its components name. */
export interface PageUse {
  /** With the prefix of its library. */
  readonly name: string;
  readonly servlet: Servlet;
  /** Its own, those of its components and beans, and those that every request of its application meets. */
  readonly classes: ReadonlySet<string>;
  /** The classes of the visit and the global object, by those words. */
  readonly stateClasses: Readonly<Record<string, string | undefined>>;
  /** The names and the words of text in its expressions. */
  readonly words: ReadonlySet<string>;
}

/** What one page or component type names by itself. */
interface OwnUse {
  readonly classes: readonly string[];
  readonly words: readonly string[];
  readonly children: readonly Definition[];
}

export function wordsIn(text: string): string[] {
  return text.match(/[\p{L}_$][\p{L}\d_$]*/gu) ?? [];
}

export async function pageUsesOf({ servlets }: Survey): Promise<PageUse[]> {
  const pages: PageUse[] = [];
  for (const { servlet, application } of servlets) {
    if (application.value) pages.push(...(await untilLoaded(() => pagesOf(application.value, servlet))));
  }
  return pages;
}

function pagesOf(application: SurveyedApplication, servlet: Servlet): PageUse[] {
  const known = new Map<Definition, OwnUse>();
  const useOf = (definition: Definition): OwnUse => {
    if (!known.has(definition)) known.set(definition, ownUseOf(definition, application));
    return known.get(definition)!;
  };
  const everywhere = sharedClassesOf(application);
  const stateClasses = { visit: application.setting('visit-class'), global: application.setting('global-class') };
  return definitionsOf(application)
    .filter(({ specification }) => specification.kind === 'page')
    .map((page) => {
      const parts = new Set([page]);
      for (const part of parts) for (const child of useOf(part).children) parts.add(child);
      const uses = [...parts].map(useOf);
      return {
        name: page.namespace.constructQualifiedName(page.specification.name),
        servlet,
        classes: new Set([...everywhere, ...uses.flatMap(({ classes }) => classes)]),
        stateClasses,
        words: new Set(uses.flatMap(({ words }) => words)),
      };
    });
}

/** The engine, the services that stand in for the framework's, and the extensions that are made at once. */
function sharedClassesOf({ contents, source, setting }: SurveyedApplication): string[] {
  const libraries = withLibraries(contents).map(({ namespace }) => namespace.specification);
  const { serviceNames } = source.libraries.framework.specification;
  const services = libraries.flatMap((library) => [...library.services.values()]);
  const extensions = libraries.flatMap((library) => [...library.extensions.values()]);
  return [
    libraries[0]!.engineClass ?? setting('engine-class'),
    ...services.filter(({ name }) => serviceNames.includes(name)).map((service) => service.class),
    ...extensions
      .filter(({ name, immediate }) => immediate || name.startsWith('org.apache.tapestry.'))
      .map((one) => one.class),
  ].filter((name) => typeof name === 'string');
}

function ownUseOf(definition: Definition, { outlines, defaultPageClass }: SurveyedApplication): OwnUse {
  const { kind, componentClassName, beans, properties, parameters, location } = definition.specification;
  const outline = reading(() => outlines.outlineOf(definition, Locale.getDefault(), location)).value;
  const children = [...(outline?.children.values() ?? [])];
  const bindings = [
    ...children.flatMap((child) => [...child.bindings.values()]),
    ...[...beans.values()].flatMap((bean) => bean.initializers),
  ];
  const expressions = [
    ...bindings
      .filter((binding) => binding.kind === 'expression' || binding.kind === 'listener')
      .map(({ value }) => value),
    ...[...properties.values()].map(({ initialValue }) => initialValue ?? ''),
    ...[...parameters.values()].map(({ defaultValue }) => defaultValue ?? ''),
  ];
  const className = componentClassName ?? (kind === 'page' ? defaultPageClass : undefined);
  return {
    classes: [className, ...[...beans.values()].map((bean) => bean.class)].filter((name) => typeof name === 'string'),
    words: expressions.flatMap(wordsIn),
    children: children.map((child) => child.definition),
  };
}
