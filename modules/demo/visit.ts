/** What the library knows of one visitor. Changes are saved by themselves, also those made in place. */
export class Visit {
  /** The card number, once signed in. */
  member: string | null = null;
  /** The ids of the books in the basket. */
  basket = new Set<number>();
}
