import type { Code } from './literal.js';
import { type Imports, PACKAGE } from './imports.js';

const MODULES = [PACKAGE, `${PACKAGE}/contrib`, `${PACKAGE}/wml`];

/** The classes that a project can import from this package. */
export class PackageExports {
  private constructor(private readonly byValue: ReadonlyMap<unknown, readonly [name: string, module: string]>) {}

  static async load(): Promise<PackageExports> {
    const byValue = new Map<unknown, [string, string]>();
    for (const module of MODULES.toReversed()) {
      const exports = (await import(module)) as object;
      for (const [name, value] of Object.entries(exports)) byValue.set(value, [name, module]);
    }
    return new PackageExports(byValue);
  }

  get names(): string[] {
    return [...this.byValue.values()].map(([name]) => name);
  }

  /** Less those that the project's own classes hide. */
  without(names: readonly string[]): PackageExports {
    return new PackageExports(new Map([...this.byValue].filter(([, [name]]) => !names.includes(name))));
  }

  has(type: unknown): boolean {
    return this.byValue.has(type);
  }

  /** Undefined if it is not exported. */
  refer(type: unknown, imports: Imports): Code | undefined {
    const found = this.byValue.get(type);
    return found && imports.add(...found);
  }
}
