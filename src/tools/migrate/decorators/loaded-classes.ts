import type { Class } from '../../../declarations/model/index.js';
import { AbstractComponent, BaseComponent, BasePage } from '../../../runtime/index.js';
import type { PortedClass } from '../classes/index.js';
import type { ClassShape, Compiler } from './compiler.js';
import type { DecoratedClass } from './specification-code.js';

/** The ported classes as they are without decorators: loaded, and with the declarations that loading erases. */
export class LoadedClasses {
  readonly #ported = new Map<object, PortedClass>();
  readonly #shapes: ReadonlyMap<string, ClassShape>;

  constructor(classes: readonly PortedClass[], table: Readonly<Record<string, object>>, compiler: Compiler) {
    for (const one of classes.filter(({ hasValue }) => hasValue)) this.#ported.set(table[one.javaNames[0]!]!, one);
    this.#shapes = new Map(classes.flatMap(({ source }) => [...compiler.shapesIn(source)]));
  }

  /** Undefined for one of the package's classes. */
  portedAs(type: Class): PortedClass | undefined {
    return this.#ported.get(type);
  }

  isExtended(type: Class): boolean {
    return [...this.#ported.keys()].some((other) => Object.getPrototypeOf(other) === type);
  }

  isAbstract(type: Class): boolean {
    return this.#shapeOf(type)?.abstract ?? false;
  }

  /** The class itself, as what takes the decorators. */
  itself(type: Class): DecoratedClass {
    return { ...this.subclassOf(type), fields: this.#shapeOf(type)!.fields };
  }

  /** A new subclass of it, as what takes the decorators. */
  subclassOf(type: Class): DecoratedClass {
    const declares = (level: Class | null, name: string): boolean =>
      level !== null &&
      (!!this.#shapeOf(level)?.members.has(name) || declares(Object.getPrototypeOf(level) as Class | null, name));
    return {
      has: (name) => this.#mayHideFields(type) || name in (type.prototype as object) || declares(type, name),
      fields: new Map(),
    };
  }

  /** The fields of the package's own components leave no trace at run time, so under those any name may be taken. */
  #mayHideFields(type: Class): boolean {
    if (this.#ported.has(type)) return this.#mayHideFields(Object.getPrototypeOf(type) as Class);
    return (
      ![AbstractComponent, BaseComponent, BasePage].some((base) => base === type) &&
      !(type.prototype instanceof BasePage)
    );
  }

  #shapeOf(type: Class): ClassShape | undefined {
    const ported = this.#ported.get(type);
    return ported && this.#shapes.get(ported.className);
  }
}
