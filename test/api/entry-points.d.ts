// All entry points of the built package, so that a type that one of them exports counts as exported in the others.
export * from '../../dist/index.js';
export * as testing from '../../dist/testing/index.js';
export * as java from '../../dist/nest/ported-code/index.js';
export * as contrib from '../../dist/modules/contrib/index.js';
export * as wml from '../../dist/modules/wml/index.js';
export * as jestPreset from '../../dist/testing/jest-preset.js';
