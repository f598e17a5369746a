import type { LocatedOptions } from '../../../declarations/decorators/index.js';
import type { TapestryOptions } from '../../../engine/index.js';
import type { Layout } from './layout.js';

/** The options of one `TapestryModule.forRoot`, and what feature modules add to them. */
export interface Configuration {
  readonly layout: Layout;
  readonly root: LocatedOptions<TapestryOptions>;
  readonly features: readonly LocatedOptions[];
}
