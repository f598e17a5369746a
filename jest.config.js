import { availableParallelism } from 'node:os';

/** @type {import('jest').Config} */
export default {
  testMatch: ['<rootDir>/test/**/*.spec.ts', '<rootDir>/modules/**/*.spec.ts'],
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  extensionsToTreatAsEsm: ['.ts'],
  transform: { '\\.ts$': ['ts-jest', { useESM: true, tsconfig: 'test/tsconfig.json' }] },
  moduleNameMapper: {
    '^nest-tapestry$': '<rootDir>/src/index.ts',
    '^nest-tapestry/java$': '<rootDir>/src/nest/ported-code/index.ts',
    '^nest-tapestry/testing$': '<rootDir>/src/testing/index.ts',
    '^nest-tapestry/(contrib|wml)$': '<rootDir>/modules/$1/index.ts',
    '^#tree-sitter/(.*)$': '<rootDir>/node_modules/@vscode/tree-sitter-wasm/wasm/$1',
    // Fastify's middleware plugin requires version 9, an ES module, which Jest cannot do before Node 24.9.
    '^path-to-regexp$': '<rootDir>/node_modules/path-to-regexp/dist/index.js',
    '^(\\.{1,2}/.*)\\.js$': '$1',
  },
  testEnvironment: '<rootDir>/test/harness/environment.js',
  reporters: ['default', '<rootDir>/test/harness/skipped-reporter.js'],
  testTimeout: 60_000,
  // Node never frees the ES modules of a finished test file, so tests run in workers that can be replaced.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  workerIdleMemoryLimit: '1GB',
};
