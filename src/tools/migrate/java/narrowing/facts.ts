import type { Node } from './tree.js';

/** What TypeScript has concluded of a variable or a property. */
export interface Fact {
  readonly reference: string;
  /** That it is null, that it is a certain constant, or that it is of a narrower type. */
  readonly kind: 'null' | 'constant' | 'type';
  /** The text of the constant, or the name of the type. */
  readonly value: string;
  /** The expression that was tested, and a type to which a cast of it would hide the test. */
  readonly subject: Node;
  readonly widened: string;
}

/** What is concluded at a place. It is undefined where the code cannot be reached. */
export type Facts = readonly Fact[] | undefined;

/** Where paths meet, a reference stays narrowed only if it is on each of them. */
export function joined(...paths: Facts[]): Facts {
  const reached = paths.filter((facts) => facts !== undefined);
  if (reached.length <= 1) return reached[0];
  const isOnAll = ({ reference }: Fact): boolean =>
    reached.every((facts) => facts.some((one) => one.reference === reference));
  return [...new Set(reached.flat())].filter(isOnAll);
}

export function about(facts: Facts, reference: string | undefined): Fact[] {
  return facts?.filter((fact) => fact.reference === reference) ?? [];
}

export function adding(facts: Facts, added: readonly Fact[]): Facts {
  return facts && [...facts, ...added];
}

/** An assignment ends what was concluded of its target and of the properties of that. `a += b` leaves `never` as it is. */
export function afterAssigning(facts: Facts, target: string | undefined, isCompound: boolean): Facts {
  const stays = ({ reference, kind }: Fact): boolean =>
    reference === target ? isCompound && kind !== 'constant' : !reference.startsWith(`${target}.`);
  return facts?.filter(stays);
}
