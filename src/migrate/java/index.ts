export type {
  ClassAdditions,
  DeclaredProperties,
  DeclaredProperty,
  StubPlace,
  TranslatedClass,
  TranslatedMethod,
  TranslationContext,
} from './contracts.js';
export { JavaProgram } from './java-program.js';
export type { JavaClass } from './model/members.js';
export type { JavaType } from './model/types.js';
