import type { Class } from '../../../declarations/model/index.js';
import type { Needs } from '../results/work-list.js';
import { accessedProperty, Shape, UNKNOWN, type Use } from './shape.js';
import { OBJECT_METHODS } from './values.js';

/** An instance of a class that is not ported. It has whatever is asked of it, and notes that down. */
export class UnportedInstance extends Shape {
  constructor(
    private readonly needs: Needs,
    /** The framework class that it must extend. */
    private readonly base: Class = Object,
  ) {
    super();
  }

  override property({ name, location, writes = false }: Use): Shape {
    if (!this.#inherits(name) && name !== 'class') this.needs.property(name, location, writes);
    return UNKNOWN;
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    const accessed = accessedProperty(use, args.length);
    if (this.#inherits(use.name) || OBJECT_METHODS.has(use.name)) return UNKNOWN;
    if (accessed) return this.property(accessed);
    this.needs.method(use.name, use.location, args.length);
    return UNKNOWN;
  }

  override listener({ name, location }: Use): void {
    this.needs.listener(name, location);
  }

  #inherits(name: string): boolean {
    return name in (this.base.prototype as object);
  }
}

/** Such a class itself, with its static members. */
export class UnportedStatics extends Shape {
  constructor(private readonly needs: Needs) {
    super();
  }

  override property({ name, location }: Use): Shape {
    if (name !== 'class') this.needs.staticField(name, location);
    return UNKNOWN;
  }

  override call({ name, location }: Use, args: readonly Shape[]): Shape {
    this.needs.staticMethod(name, location, args.length);
    return UNKNOWN;
  }
}
