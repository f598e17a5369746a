import { accessedProperty, Shape, UNKNOWN, type Use } from './shape.js';

/** A table whose entries are known by name, such as `beans` or `listeners`. */
export class NamedParts extends Shape {
  constructor(
    /** The method that takes a name, such as `getBean`. */
    private readonly lookUpMethod: string,
    private readonly part: (use: Use) => Shape,
  ) {
    super();
  }

  override property(use: Use): Shape {
    return this.part(use);
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    const name = args[0]?.text;
    return use.name === this.lookUpMethod && name !== undefined ? this.part({ name, location: use.location }) : UNKNOWN;
  }
}

/** A framework object of which a few properties lead on to the application. The others are those of `rest`. */
export class PartlyKnown extends Shape {
  constructor(
    private readonly known: ReadonlyMap<string, () => Shape>,
    private readonly rest: Shape = UNKNOWN,
  ) {
    super();
  }

  override property(use: Use): Shape {
    return this.known.get(use.name)?.() ?? this.rest.property(use);
  }

  override call(use: Use, args: readonly Shape[]): Shape {
    const accessed = accessedProperty(use, args.length);
    return (accessed && this.known.get(accessed.name)?.()) ?? this.rest.call(use, args);
  }
}

/** The `listeners` of a page, a component or the engine. */
export function listenersOf(owner: Shape): Shape {
  return new NamedParts('getListener', (use) => {
    owner.listener(use);
    return UNKNOWN;
  });
}
