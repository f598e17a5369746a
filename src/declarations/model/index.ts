export { ClassRegistry, type ClassTable } from './class-registry.js';
export {
  type BeanSpecification,
  ComponentSpecification,
  type EmbeddedSpecification,
  type ParameterSpecification,
  type PropertySpecification,
} from './component-specification.js';
export * from './declarations.js';
export { type ExtensionSource, LibrarySpecification } from './library-specification.js';
export type { MergeRules } from './merge.js';
