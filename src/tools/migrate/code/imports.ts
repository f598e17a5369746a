import { posix } from 'node:path';
import { Code, literal } from './literal.js';

/** A class of the project. */
export interface ProjectClass {
  readonly className: string;
  /** Of its file, from `src`. */
  readonly path: string;
}

export const PACKAGE = 'nest-tapestry';

/** What one generated file imports. */
export class Imports {
  readonly #names = new Map<string, Set<string>>();

  /** `path` is that of the file, from `src`. */
  constructor(private readonly path: string) {}

  add(name: string, module = PACKAGE): Code {
    this.#names.set(module, (this.#names.get(module) ?? new Set<string>()).add(name));
    return new Code(name);
  }

  addClass({ className, path }: ProjectClass): Code {
    if (path === this.path) return new Code(className);
    const relative = posix.relative(posix.dirname(this.path), path).replace(/\.ts$/, '.js');
    return this.add(className, relative.startsWith('../') ? relative : `./${relative}`);
  }

  /** Packages first. */
  get byModule(): Record<string, string[]> {
    const rank = (module: string): string => `${Number(module.startsWith('.'))}${module}`;
    const modules = [...this.#names].sort(([a], [b]) => (rank(a) < rank(b) ? -1 : 1));
    return Object.fromEntries(modules.map(([module, names]) => [module, [...names].sort()]));
  }

  /** The text of the file: its imports, and then these parts. */
  above(...parts: string[]): string {
    const lines = Object.entries(this.byModule).map(
      ([module, names]) => `import { ${names.join(', ')} } from ${literal(module)};`,
    );
    return `${[lines.join('\n'), ...parts].filter(Boolean).join('\n\n')}\n`;
  }
}
