import { posix } from 'node:path';
import type { Definition } from '../../../declarations/loader/index.js';
import type { Class } from '../../../declarations/model/index.js';
import type { Decorate, Porter } from '../classes/index.js';
import { Imports, type ProjectClass } from '../code/index.js';
import { fault } from '../errors.js';
import { applicationsOf, definitionsOf, type Survey } from '../survey.js';
import type { LoadedClasses } from './loaded-classes.js';
import { SpecificationCode } from './specification-code.js';

/**
 * Chooses the class that takes the decorators of each specification file: the ported class, if no other file uses it.
 * Decorators are inherited, so a class that is shared or extended gets none, and each of its files gets a subclass.
 */
export class SpecificationClasses {
  /** Of the subclasses, by their paths. */
  readonly sources = new Map<string, string>();
  /** The files that use a class. */
  readonly #users = new Map<Class | undefined, Set<string>>();
  readonly #subclasses = new Map<string, ProjectClass>();
  readonly #decorated = new Map<string, Definition>();

  constructor(
    survey: Survey,
    private readonly porter: Porter,
    private readonly loaded: LoadedClasses,
  ) {
    for (const application of applicationsOf(survey)) {
      this.#noteUse(survey.deployment.classes.resolve(application.defaultPageClass) as Class | undefined, 'any page');
      for (const definition of definitionsOf(application)) this.#noteUse(definition.class, fileOf(definition));
    }
  }

  /** `folders` is where a new class goes. */
  classOf(definition: Definition, folders: readonly string[]): ProjectClass {
    const { class: type, specification } = definition;
    if (!type) throw fault('class-unported', specification.location, specification.componentClassName ?? 'Its class');
    const ported = this.loaded.portedAs(type);
    if (!ported && !this.porter.exports.has(type)) throw fault('base-class-private', specification.location, type.name);
    if (ported && this.#users.get(type)!.size === 1 && !this.loaded.isExtended(type)) {
      this.#decorated.set(ported.javaNames[0]!, definition);
      return ported;
    }
    // Two servlets may give one file different default classes.
    const key = `${fileOf(definition)} ${ported?.className ?? type.name}`;
    if (!this.#subclasses.has(key)) this.#subclasses.set(key, this.#writeSubclass(definition, type, folders));
    return this.#subclasses.get(key)!;
  }

  /** Adds the decorators to the ported classes that `classOf` has given. */
  readonly decorate: Decorate = (javaName, imports, lookUp) => {
    const definition = this.#decorated.get(javaName);
    return (
      definition &&
      new SpecificationCode(definition.specification, this.loaded.itself(definition.class!), imports, lookUp).write()
    );
  };

  #noteUse(type: Class | undefined, user: string): void {
    this.#users.set(type, (this.#users.get(type) ?? new Set<string>()).add(user));
  }

  #writeSubclass({ specification }: Definition, base: Class, folders: readonly string[]): ProjectClass {
    const { porter, loaded } = this;
    const { kind, specificationLocation } = specification;
    const place = porter.names.claim(
      posix.parse(specificationLocation!.name).name,
      folders.length > 0 ? folders : [`${kind}s`],
      kind,
    );
    const imports = new Imports(place.path);
    const ported = loaded.portedAs(base);
    const baseName = ported ? imports.addClass(ported) : porter.exports.refer(base, imports)!;
    const { decorators, fields } = new SpecificationCode(
      specification,
      loaded.subclassOf(base),
      imports,
      porter.lookUpFrom(imports),
    ).write();
    const head = `export ${loaded.isAbstract(base) ? 'abstract ' : ''}class ${place.className} extends ${baseName.text}`;
    this.sources.set(place.path, imports.above([...decorators, `${head} {`, ...fields, '}'].join('\n')));
    return place;
  }
}

function fileOf({ specification }: Definition): string {
  return specification.specificationLocation?.displayName ?? specification.name;
}
