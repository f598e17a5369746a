import type { Locale } from '../../java/index.js';
import type { Class, ComponentSpecification } from '../model/index.js';
import type { Namespace } from './namespace.js';

/** What is asked for files that the search does not find. Either question may throw `NotYetLoaded`. */
export interface Delegates {
  /** The text of a `.page` or `.jwc` file, or a decorated class. */
  findSpecification?(kind: 'page' | 'component', namespace: Namespace, name: string): string | Class | null | undefined;
  findTemplate?(specification: ComponentSpecification, locale: Locale): string | null | undefined;
}
