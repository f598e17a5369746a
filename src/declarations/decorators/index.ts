export { locationOfCall } from './call-site.js';
export { Component, Page } from './class-decorators.js';
export { ClassFolder } from './class-folder.js';
export {
  basePathOf,
  decoratedKindOf,
  decoratedNameOf,
  readClassDeclaration,
  templateSourcesOf,
} from './class-metadata.js';
export {
  Asset,
  Bean,
  Embedded,
  InjectComponent,
  InjectPage,
  Parameter,
  Persistent,
  Property,
} from './field-decorators.js';
export {
  Library,
  libraryOptionsOf,
  type LocatedOptions,
  readFeatureOptions,
  readLibraryOptions,
} from './library-decorator.js';
export { Listener, listenerArgumentTypes } from './listener-decorator.js';
export { Load, loadMethodsOf } from './load-decorator.js';
export type * from './options.js';
export { classesReachableFrom } from './reachable-classes.js';
export { textOfSource } from './source-maps.js';
export { isConvertible, parseAs, type TextType, textTypeOf } from './text-types.js';
export {
  isRoutable,
  pagePathOf,
  PathParam,
  QueryParam,
  type UrlField,
  urlFieldsOf,
  type UrlValueOptions,
} from './url-decorators.js';
export {
  hasWrittenType,
  writtenFieldsOf,
  writtenParameterTypesOf,
  type WrittenType,
  writtenTypeOf,
} from './written-types.js';
export { membersIn } from './class-members.js';
export { declaresParameterField } from './class-metadata.js';
export { type PathStep, writtenTypeAt } from './written-paths.js';
export { type WrittenChoices, writtenChoicesOf } from './written-choices.js';
