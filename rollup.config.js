// Works on what the compiler has written to dist/.
import { declarations } from './rollup/declarations.js';
import { joined, joinedWithPackages } from './rollup/joined-folders.js';
import { javaGrammar } from './rollup/third-party.js';

const SERVER_FOLDERS = [
  ...['diagnostics', 'flow', 'resources'].map((name) => `support/${name}`),
  'java',
  ...['template', 'ognl', 'listener-scripts', 'client-scripts'].map((name) => `languages/${name}`),
  ...['model', 'xml', 'decorators', 'loader'].map((name) => `declarations/${name}`),
  'state',
  'runtime',
  'engine',
  'components',
  'nest',
];

export default [
  ...SERVER_FOLDERS.map((name) => joined(name)),
  // The tools use a small part of these packages, which weigh 25 MB when installed. What a server loads stays a
  // dependency, so that its users get its updates.
  joinedWithPackages('testing', ['cheerio', 'tough-cookie']),
  joinedWithPackages('tools/migrate', ['prettier'], [javaGrammar]),
  declarations(['index', 'testing/index', 'testing/jest-preset', 'nest/ported-code/index']),
];
