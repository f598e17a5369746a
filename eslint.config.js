import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Their methods give the object itself, for chaining, and it happens to have a `then`. */
const FLUENT = [{ from: 'package', package: 'fastify', name: ['FastifyInstance', 'FastifyReply'] }];

const HIDDEN_ASSIGNMENT = {
  selector:
    'AssignmentExpression:not(ExpressionStatement > AssignmentExpression, ForStatement > .init, ForStatement > .update, ForStatement > SequenceExpression > *)',
  message: 'Assign in a statement of its own.',
};

export default defineConfig(
  { ignores: ['dist', '.samples', 'bench/build', 'coverage', 'test/conformance/*/webapp'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.ts', 'modules/**/*.ts'],
    ignores: ['**/*.spec.ts'],
    languageOptions: { parserOptions: { project: ['tsconfig.json', 'modules/tsconfig.json'] } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-floating-promises': ['error', { checkThenables: true, allowForKnownSafePromises: FLUENT }],
      '@typescript-eslint/no-misused-promises': 'error',
      '@typescript-eslint/await-thenable': 'error',
      'no-restricted-syntax': ['error', HIDDEN_ASSIGNMENT],
    },
  },
  { files: ['test/**', '**/*.spec.ts'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    files: ['**/*.client.js', 'src/components/classpath/**/*.js'],
    languageOptions: { globals: globals.browser, sourceType: 'script' },
  },
);
