import { libraryOptionsOf } from '../decorators/index.js';
import type { Class, ClassRegistry } from '../model/index.js';
import { Answers } from './suspension.js';

const BUNDLED = [
  { path: '/org/apache/tapestry/contrib/Contrib.library', module: 'nest-tapestry/contrib', name: 'ContribLibrary' },
  { path: '/org/apache/tapestry/wml/WML.library', module: 'nest-tapestry/wml', name: 'WmlLibrary' },
];

/** The libraries that ship with the package. Each is imported when its old path or one of its classes is first named. */
export class BundledLibraries {
  readonly #imports = new Answers();

  constructor(private readonly classes: ClassRegistry) {}

  /** May suspend. */
  atPath(path: string): Class | undefined {
    const library = BUNDLED.find((bundled) => bundled.path === path);
    return library && this.#load(library);
  }

  /** Makes the classes of the library that a Java name belongs to resolvable. May suspend. */
  provide(javaName: string): void {
    const folder = `/${javaName.split('.').slice(0, 4).join('/')}/`;
    const library = BUNDLED.find(({ path }) => path.slice(0, path.lastIndexOf('/') + 1) === folder);
    if (library) this.#load(library);
  }

  #load({ module, name }: (typeof BUNDLED)[number]): Class {
    return this.#imports.get(module, async () => {
      const library = ((await import(module)) as Record<string, Class>)[name]!;
      this.classes.registerBuiltIn(libraryOptionsOf(library).options.classes ?? []);
      return library;
    });
  }
}
