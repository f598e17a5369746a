/** The order in which a Palette lists its options. */
export class SortMode {
  /** As the model has them. */
  static readonly NONE = new SortMode('NONE');
  /** By their labels. */
  static readonly LABEL = new SortMode('LABEL');
  /** By the values that the form sends. */
  static readonly VALUE = new SortMode('VALUE');
  /** The visitor orders the chosen ones. */
  static readonly USER = new SortMode('USER');

  private constructor(readonly name: string) {}

  toString(): string {
    return `SortMode[${this.name}]`;
  }
}
