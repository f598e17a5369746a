import { framework } from './framework.js';
import { collections } from './jdk-collections.js';
import { formats } from './jdk-formats.js';
import { language } from './jdk-language.js';
import { libraries } from './libraries.js';
import type { ApiTable } from './notation.js';

export { ApiType, Description } from './description.js';
export { type ApiMember, listIn } from './members.js';
export * from './notation.js';

/** All of the Java API that is described. */
export const wholeApi = (): ApiTable => ({
  ...language(),
  ...collections(),
  ...formats(),
  ...libraries(),
  ...framework(),
});
