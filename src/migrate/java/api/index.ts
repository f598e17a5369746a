import { wholeApi } from '../../../java/index.js';
import type { ApiTable } from './table.js';
import { TAPESTRY_CONTRIB } from './tapestry-contrib.js';
import { TAPESTRY_CORE } from './tapestry-core.js';
import { TAPESTRY_ENGINE } from './tapestry-engine.js';
import { TAPESTRY_FORMS } from './tapestry-forms.js';

/** All of the Java API that is translated. */
export const API: ApiTable = {
  ...wholeApi(),
  ...TAPESTRY_CONTRIB,
  ...TAPESTRY_CORE,
  ...TAPESTRY_ENGINE,
  ...TAPESTRY_FORMS,
};
