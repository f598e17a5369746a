export type {
  ClassAdditions,
  DeclaredProperties,
  DeclaredProperty,
  TranslatedClass,
  TranslatedMethod,
  TranslationContext,
} from './contracts.js';
export { JavaProgram } from './java-program.js';
