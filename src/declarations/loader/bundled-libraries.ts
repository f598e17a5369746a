import { libraryOptionsOf } from '../decorators/index.js';
import type { Class, ClassRegistry, ReferenceDeclaration } from '../model/index.js';
import { Answers } from './until-loaded.js';

const BUNDLED = [
  {
    path: '/org/apache/tapestry/contrib/Contrib.library',
    javaPackage: 'org.apache.tapestry.contrib.',
    module: 'nest-tapestry/contrib',
    name: 'ContribLibrary',
  },
  {
    path: '/org/apache/tapestry/wml/WML.library',
    javaPackage: 'org.apache.tapestry.wml.',
    module: 'nest-tapestry/wml',
    name: 'WmlLibrary',
  },
];

/** Tapestry has the pages of WMLEngine in its framework, so that an application need not declare a library for them. */
const FRAMEWORK_PAGES = /^WML(Exception|StaleLink|StaleSession)$/;

/** Whether a library is one that ships with the package. */
export function isBundled({ path, class: type }: ReferenceDeclaration): boolean {
  return BUNDLED.some((library) => library.path === path || library.name === type?.name);
}

/** The libraries that ship with the package. Each is imported when its old path or one of its classes is first named. */
export class BundledLibraries {
  readonly #imports = new Answers();

  constructor(private readonly classes: ClassRegistry) {}

  /** May throw `NotYetLoaded`. */
  atPath(path: string): Class | undefined {
    const library = BUNDLED.find((bundled) => bundled.path === path);
    return library && this.#load(library);
  }

  /** Makes the classes that a Java name or an expression refers to resolvable. May throw `NotYetLoaded`. */
  provide(text: string): void {
    for (const library of BUNDLED) if (text.includes(library.javaPackage)) this.#load(library);
  }

  /** The class of a page that counts as the framework's own. May throw `NotYetLoaded`. */
  frameworkPage(name: string): Class | undefined {
    if (!FRAMEWORK_PAGES.test(name)) return undefined;
    const javaName = `org.apache.tapestry.wml.pages.${name}`;
    this.provide(javaName);
    return this.classes.require(javaName, undefined);
  }

  #load({ module, name }: (typeof BUNDLED)[number]): Class {
    return this.#imports.get(module, async () => {
      const library = ((await import(module)) as Record<string, Class>)[name]!;
      this.classes.registerBuiltIn(libraryOptionsOf(library).options.classes ?? []);
      return library;
    });
  }
}
