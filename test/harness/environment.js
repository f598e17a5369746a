import { TestEnvironment } from 'jest-environment-node';

/** Turns a test that failed for want of Chromium or Redis into a skipped one, which skipped-reporter.js lists. */
export default class extends TestEnvironment {
  handleTestEvent({ name, test }) {
    if (name !== 'test_done' || !test.errors.flat().some((error) => error?.name === 'MissingProgram')) return;
    test.errors = [];
    test.status = 'skip';
  }
}
