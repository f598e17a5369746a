import { Location, TapestryError } from '../../../src/support/diagnostics/index.js';
import { type ClassResolver, declareTypes, jdkClasses } from '../../../src/java/index.js';
import { listenerLanguages } from '../../../src/languages/listener-scripts/index.js';

export class Redirect extends Error {
  constructor(readonly target: string) {
    super(target);
  }
}

export class Page {
  result: unknown = null;
  note: string | null = null;
  count = 7;
  flag = false;
  weight = 5;
  tags = ['a', 'b'];
  prices = new Map([['tea', 3]]);
  readonly failure = new TypeError('from the application');
  #title = 'Shop';

  getTitle(): string {
    return this.#title;
  }

  setTitle(title: string): void {
    this.#title = title;
  }

  fail(): never {
    throw this.failure;
  }

  async failLater(): Promise<never> {
    throw this.failure;
  }

  async load(): Promise<number> {
    await Promise.resolve();
    return ++this.count;
  }
}
declareTypes(Page, { weight: 'double' });

const classes: ClassResolver = {
  ...jdkClasses,
  resolve: (name) => (name === 'com.shop.GoElsewhere' ? Redirect : jdkClasses.resolve(name)),
};

/** Helpers for scripts that start at line 10, column 30 of a specification. */
export function scriptsIn(language: string) {
  const compile = (source: string) => {
    const listener = listenerLanguages[language]!.compile(source, {
      location: new Location('Home.page', 10, 30),
      classes,
    });
    return (page = new Page()) => listener({ page, component: page, cycle: {} });
  };
  const thrownBy = (source: string, page?: Page): unknown => {
    try {
      compile(source)(page);
    } catch (error) {
      return error;
    }
    throw new Error('The script did not fail.');
  };
  return {
    compile,
    thrownBy,
    resultOf(source: string): unknown {
      const page = new Page();
      if (compile(source)(page) !== undefined) throw new Error('The script did not stay synchronous.');
      return page.result;
    },
    faultOf(source: string): { code: string; line?: number; column?: number } {
      const error = thrownBy(source);
      if (!(error instanceof TapestryError)) throw error;
      return { code: error.code, line: error.location?.line, column: error.location?.column };
    },
  };
}
