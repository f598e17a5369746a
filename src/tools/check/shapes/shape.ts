import type { Location } from '../../../support/diagnostics/index.js';

/** One step of an expression: the member that it names, where, and whether it assigns to it. */
export interface Use {
  readonly name: string;
  readonly location: Location;
  readonly writes?: boolean;
}

/**
 * What is known of a value without running anything. Each step checks itself, and gives the shape of its result.
 * This class knows nothing, and so lets everything pass.
 */
export class Shape {
  /** Of a number whose Java type is known. */
  get numberKind(): 'whole' | 'floating' | undefined {
    return undefined;
  }

  /** Of a string or a number. */
  get javaType(): string | undefined {
    return undefined;
  }

  /** Of a string literal. */
  get text(): string | undefined {
    return undefined;
  }

  /** What a loop over it gives. */
  get item(): Shape {
    return UNKNOWN;
  }

  /** What a For over it gives: an item, or for a map an entry. */
  get row(): Shape {
    return this.item;
  }

  property(_use: Use): Shape {
    return UNKNOWN;
  }

  call(_use: Use, _args: readonly Shape[]): Shape {
    return UNKNOWN;
  }

  /** `value[key]`. With a literal name that is a property, except on a map. */
  element(key: Shape, use: Omit<Use, 'name'>): Shape {
    return key.text === undefined ? UNKNOWN : this.property({ ...use, name: key.text });
  }

  /** A method that is used as a listener. */
  listener(_use: Use): void {}

  /** The shape of a property that it may lack, without any complaint. */
  peek(_name: string): Shape {
    return UNKNOWN;
  }

  /** Whether the application's class has its own member in place of the framework's. */
  overrides(_name: string): boolean {
    return false;
  }
}

export const UNKNOWN = new Shape();

/** `title` for `getTitle()`, `isTitle()` and `setTitle(value)`; undefined for any other call. */
export function accessedProperty(use: Use, argumentCount: number): Use | undefined {
  const [, verb, rest] = /^(get|is|set)(\p{Lu}.*)$/u.exec(use.name) ?? [];
  if (rest === undefined || argumentCount !== (verb === 'set' ? 1 : 0)) return undefined;
  // As in JavaBeans, the property of `getURL` is `URL`.
  const name = /^.\p{Lu}/u.test(rest) ? rest : rest.charAt(0).toLowerCase() + rest.slice(1);
  return { name, location: use.location, writes: verb === 'set' };
}

/** The Java-style methods that can stand for a property. */
export function accessorNames({ name, writes }: Omit<Use, 'location'>): string[] {
  return (writes ? ['set'] : ['get', 'is']).map((verb) => verb + name.charAt(0).toUpperCase() + name.slice(1));
}
