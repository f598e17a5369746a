import { declareStrict } from '../../java/index.js';
import type { Binding } from '../../runtime/index.js';

/** Alternates between "even" and "odd", for the classes of table rows. */
export class EvenOdd {
  /** What `next` gives next. */
  even = true;

  /** Reading it moves on. */
  get next(): 'even' | 'odd' {
    this.even = !this.even;
    return this.even ? 'odd' : 'even';
  }
}
declareStrict(EvenOdd);

/** The value of a binding, or a default where that is unbound or null. */
export class Default {
  binding: Binding | null = null;
  defaultValue: unknown = null;

  get value(): unknown {
    return this.binding?.object ?? this.defaultValue;
  }
}
declareStrict(Default);
