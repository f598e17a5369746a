import { sep } from 'node:path';
import { attempt, formatError, type Report, type TapestryError } from '../../support/diagnostics/index.js';
import { Locale } from '../../java/index.js';
import { type Definition, untilLoaded } from '../../declarations/loader/index.js';
import type { ReferenceDeclaration } from '../../declarations/model/index.js';
import type { ComponentPlan } from '../../runtime/index.js';
import type { Host } from '../host.js';
import type { Objects } from './objects.js';
import type { Sources } from './sources.js';

/** What a delegate may yet supply, when there is a request to ask it in. */
const LEFT_TO_DELEGATES = new Set(['template-missing', 'component-type-unknown']);

/** Loads every page, and gives every error once. */
export function preloadErrors(sources: Sources): ReturnType<typeof untilLoaded<TapestryError[]>> {
  const { specifications, pages } = sources;
  return untilLoaded(() => {
    const errors = new Map<string, TapestryError>();
    const report: Report = (error) => errors.set(`${error.code} ${error.location} ${error.message}`, error);
    for (const namespace of specifications.libraries.namespaces(report)) {
      for (const name of specifications.namesIn('page', namespace)) {
        const page = attempt(report, () =>
          pages.prepare(namespace.constructQualifiedName(name), Locale.getDefault(), {}),
        );
        if (page) compileBindings(page.plan.root, report);
      }
    }
    return [...errors.values()].filter(({ code }) => !hasDelegates(sources) || !LEFT_TO_DELEGATES.has(code));
  });
}

/**
 * Looks for the templates of the listed classes, and gives the errors that stop the start: those of a build that has not
 * copied its templates, unless their sources can be read. Any other missing template breaks only its own page, and is
 * logged. The template of a class with a `basePath` is not sought until it is first used.
 */
export function uncopiedTemplates(sources: Sources, log: Host['log']): TapestryError[] {
  if (hasDelegates(sources)) return [];
  const { specifications, specification, outlines } = sources;
  const doubtful = (listed: ReadonlyMap<string, ReferenceDeclaration>): ReferenceDeclaration[] =>
    [...listed.values()].filter(({ class: type }) => type && !outlines.files.plainlyHasTemplate(type));
  const { application } = specifications.libraries;
  const find = [
    ...doubtful(specification.pages).map((page) => () => specifications.findPage(page.name)),
    ...doubtful(specification.componentTypes).map(
      (type) => () => specifications.findComponent(application, type.name, type.location),
    ),
  ];
  const warn: Report = (error) => log.error(formatError(error));
  const lacksTemplate = (one: Definition): boolean =>
    one.templated === true &&
    one.specification.basePath === undefined &&
    !(one.specification.template && 'text' in one.specification.template) &&
    !attempt(warn, () => outlines.files.template(one, Locale.getDefault()));
  const definitions = find.flatMap((one) => attempt(warn, one) ?? []);
  const lacking = definitions.filter(lacksTemplate);
  const uncopied = definitions.flatMap((one) => outlines.files.uncopiedTemplate(one, Locale.getDefault()) ?? []);
  if (uncopied[0]) log.warn(formatError(uncopied[0], 'warning'));
  const isBuilt = ({ specification: { homes } }: Definition): boolean =>
    homes.some(({ file }) => file.includes(`${sep}dist${sep}`));
  const errorOf = (one: Definition): TapestryError => outlines.files.missingTemplate(one, one.specification.location);
  lacking
    .filter((one) => !isBuilt(one))
    .map(errorOf)
    .forEach(warn);
  return lacking.filter(isBuilt).map(errorOf);
}

/** As with a controller, a listed class that asks for a missing provider stops the start. */
export function missingProviders({ specification }: Sources, objects: Objects): TapestryError[] {
  const errors: TapestryError[] = [];
  for (const { class: type, location } of [...specification.pages.values(), ...specification.componentTypes.values()]) {
    if (type)
      attempt(
        (error) => errors.push(error),
        () => objects.dependenciesOf(type, location),
      );
  }
  errors.push(...objects.errorsOfBoundClasses());
  return errors;
}

function compileBindings(plan: ComponentPlan, report: Report): void {
  for (const binding of plan.bindings) attempt(report, () => binding?.compileNow());
  for (const child of plan.children) compileBindings(child, report);
}

function hasDelegates(sources: Sources): boolean {
  return !!(
    sources.part('org.apache.tapestry.template-source-delegate') ??
    sources.part('org.apache.tapestry.specification-resolver-delegate')
  );
}
