import { framework } from './framework.js';
import { collections } from './jdk-collections.js';
import { exceptions } from './jdk-exceptions.js';
import { files } from './jdk-files.js';
import { formats } from './jdk-formats.js';
import { functions } from './jdk-functions.js';
import { language } from './jdk-language.js';
import { maps } from './jdk-maps.js';
import { numbers } from './jdk-numbers.js';
import { streams } from './jdk-streams.js';
import { system } from './jdk-system.js';
import { texts } from './jdk-texts.js';
import { libraries } from './libraries.js';
import { logging } from './logging.js';
import type { ApiTable } from './notation.js';
import { ownCollections } from './own-collections.js';
import { stringUtils } from './string-utils.js';
import { thirdParty } from './third-party.js';

export { ApiType, Description } from './description.js';
export { javascript } from './javascript.js';
export { type ApiMember, listIn, nameIn, parseMember } from './members.js';
export * from './notation.js';

/** What expressions and scripts may name and make. It leads to no file, process or class. */
export const jdkApi = (): ApiTable => ({
  ...language(),
  ...exceptions(),
  ...texts(),
  ...numbers(),
  ...collections(),
  ...maps(),
  ...functions(),
  ...formats(),
  ...streams(),
  ...stringUtils(),
});

/** With the classes whose instances the framework hands them. */
export const frameworkApi = (): ApiTable => ({ ...jdkApi(), ...framework() });

/** With what only translated code may use. */
export const wholeApi = (): ApiTable => ({
  ...frameworkApi(),
  ...system(),
  ...files(),
  ...ownCollections(),
  ...logging(),
  ...libraries(),
  ...thirdParty(),
});
