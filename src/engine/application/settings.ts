import type { PropertySource } from '../../runtime/index.js';
import type { Deployment, Servlet } from '../../declarations/loader/index.js';
import type { LibrarySpecification } from '../../declarations/model/index.js';

const DEFAULTS: Readonly<Record<string, string>> = {
  'org.apache.tapestry.output-encoding': 'UTF-8',
  'org.apache.tapestry.default-script-language': 'jython',
  'org.apache.tapestry.engine-class': 'org.apache.tapestry.engine.BaseEngine',
  'org.apache.tapestry.default-page-class': 'org.apache.tapestry.html.BasePage',
  'org.apache.tapestry.visit-class': 'java.util.HashMap',
  'org.apache.tapestry.global-class': 'java.util.HashMap',
};

type Lookup = (name: string) => string | null | undefined;

/** Configuration values: the first of the given sources that has one, then the environment, then the defaults. */
export class Settings implements PropertySource {
  readonly #sources: readonly Lookup[];

  constructor(sources: readonly Lookup[]) {
    this.#sources = [...sources, fromEnvironment, fromTable(DEFAULTS)];
  }

  getPropertyValue(name: string): string | null {
    for (const source of this.#sources) {
      const value = source(name);
      if (value !== null && value !== undefined) return value;
    }
    return null;
  }
}

/** What an application's files say: its specification, which may not be read yet, then its servlet, then web.xml. */
export function declaredSettings(
  specification: () => LibrarySpecification,
  servlet: Servlet,
  deployment: Deployment,
): Lookup[] {
  return [
    (name) => specification().getProperty(name),
    (name) => servlet.initParameters.get(name),
    (name) => deployment.descriptor?.contextParameters.get(name),
  ];
}

export function fromTable(table: Readonly<Record<string, string | undefined>> = {}): Lookup {
  return (name) => (Object.hasOwn(table, name) ? table[name] : undefined);
}

/** Shells refuse dots and dashes in a name, so `a.b-c` is also read as `A_B_C`. */
function fromEnvironment(name: string): string | null | undefined {
  const lookUp = fromTable(process.env);
  return lookUp(name) ?? (name.includes('.') ? lookUp(name.replace(/\W/g, '_').toUpperCase()) : undefined);
}
