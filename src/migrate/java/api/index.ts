import { COLLECTIONS } from './jdk-collections.js';
import { FORMATS } from './jdk-formats.js';
import { LANGUAGE } from './jdk-language.js';
import { LIBRARIES } from './libraries.js';
import type { ApiTable } from './table.js';
import { TAPESTRY_CONTRIB } from './tapestry-contrib.js';
import { TAPESTRY_CORE } from './tapestry-core.js';
import { TAPESTRY_ENGINE } from './tapestry-engine.js';
import { TAPESTRY_FORMS } from './tapestry-forms.js';

/** All of the Java API that is translated. */
export const API: ApiTable = {
  ...LANGUAGE,
  ...COLLECTIONS,
  ...FORMATS,
  ...LIBRARIES,
  ...TAPESTRY_CONTRIB,
  ...TAPESTRY_CORE,
  ...TAPESTRY_ENGINE,
  ...TAPESTRY_FORMS,
};
