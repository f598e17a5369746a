import { Imports, literal, PACKAGE } from '../code/index.js';
import type { PortedClass } from './porter.js';

export const CLASSES_MODULE = 'classes.ts';

/** What the module has beside the project's classes. */
export interface ClassesModuleParts {
  readonly hasApplication: boolean;
  readonly hasBeans?: boolean;
  /** Whether web.xml names one of Spring's listeners or filters. */
  readonly usesSpring?: boolean;
}

/** The sources of the classes and of the module that registers them, by their paths from `src`. */
export function classSources(classes: readonly PortedClass[], hasApplication: boolean): Record<string, string> {
  return {
    ...Object.fromEntries(classes.flatMap(({ path, source, modules }) => [[path, source], ...Object.entries(modules)])),
    [CLASSES_MODULE]: writeClassesModule(classes, { hasApplication }),
  };
}

export function writeClassesModule(
  classes: readonly PortedClass[],
  { hasApplication, hasBeans, usesSpring }: ClassesModuleParts,
): string {
  const imports = new Imports(CLASSES_MODULE);
  const entries = classes
    .filter(({ hasValue }) => hasValue)
    .flatMap((one) => one.javaNames.map((name) => `${literal(name)}: ${imports.addClass(one).text},`));
  entries.push(`...${imports.add('storableClasses', `${PACKAGE}/java`).text},`);
  if (usesSpring) entries.push(`...${imports.add('springClasses', `${PACKAGE}/java`).text},`);
  const beans = hasBeans ? imports.add('beans', './beans.js').text : undefined;
  return imports.above(
    hasApplication ? "export { application } from './application.js';" : '',
    `/** The classes by their Java names, which specifications, expressions and stored sessions use. */
export const classes = {\n${entries.join('\n')}\n};`,
    beans
      ? `/** The modules that "serve" and "check" start along with these classes. */\nexport const imports = [${beans}];`
      : '',
  );
}
