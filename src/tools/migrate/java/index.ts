export { type ClassFacts, type FactsOf, factsOf, type MethodFacts, type TypedName } from './class-facts.js';
export type {
  ClassAdditions,
  DeclaredProperties,
  DeclaredProperty,
  StubPlace,
  TranslatedClass,
  TranslatedMethod,
  TranslationContext,
  UsedExpression,
} from './contracts.js';
export { JavaProgram } from './java-program.js';
