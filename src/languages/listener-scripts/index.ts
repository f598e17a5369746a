import { javascript } from './javascript/language.js';
import { jython } from './jython/language.js';
import type { ListenerLanguage } from './listener-language.js';

export type { ListenerContext, ListenerLanguage, ListenerScope } from './listener-language.js';

/** The built-in languages, by the name that the `language` attribute gives. */
export const listenerLanguages: Readonly<Record<string, ListenerLanguage>> = Object.freeze({ javascript, jython });
