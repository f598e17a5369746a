// The public API of `nest-tapestry/testing`.

export type { Choice, Name } from './choosing.js';
export type { TestFile } from './form-state.js';
export { PageTester, type PageTesterOptions } from './page-tester.js';
export { Visitor, type VisitorOptions } from './visitor.js';
