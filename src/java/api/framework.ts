import type { ApiTable } from './notation.js';
import { servletApi } from './servlet.js';
import { tapestryComponents } from './tapestry-components.js';
import { tapestryContrib } from './tapestry-contrib.js';
import { tapestryCore } from './tapestry-core.js';
import { tapestryEngine } from './tapestry-engine.js';
import { tapestryForms } from './tapestry-forms.js';
import { tapestrySupport } from './tapestry-support.js';
import { tapestryTables } from './tapestry-tables.js';

/** Tapestry's classes and the servlet API. */
export const framework = (): ApiTable => ({
  ...servletApi(),
  ...tapestryComponents(),
  ...tapestryContrib(),
  ...tapestryCore(),
  ...tapestryEngine(),
  ...tapestryForms(),
  ...tapestrySupport(),
  ...tapestryTables(),
});
