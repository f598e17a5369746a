import { fileURLToPath } from 'node:url';

/** `"preset": "nest-tapestry"` lets the tests of a CommonJS project load this package, which is an ES module. */
export default { resolver: fileURLToPath(new URL('jest-resolver.js', import.meta.url)) };
