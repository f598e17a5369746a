import { relative } from 'node:path';

const INSTALL =
  process.platform === 'darwin'
    ? 'brew install redis chromium'
    : 'sudo apt-get update && sudo apt-get install -y chromium redis-server';

/** Says which tests could not run, and what they need. With NO_SKIPPED_TESTS set, any skipped test fails the run. */
export default class {
  #isFiltered;
  #failure;

  constructor({ testNamePattern }) {
    // Jest reports the tests that a pattern leaves out as skipped too.
    this.#isFiltered = Boolean(testNamePattern);
  }

  onRunComplete(_contexts, { testResults: files, numPendingTests: count }) {
    if (count === 0 || this.#isFiltered) return;
    const lines = files.flatMap(({ testFilePath, testResults }) => {
      const skipped = testResults.filter(({ status }) => status === 'pending').map(({ fullName }) => `    ${fullName}`);
      return skipped.length === 0 ? [] : [`  ${relative('.', testFilePath)}`, ...skipped];
    });
    process.stderr.write(
      `\nThese tests did not run:\n${lines.join('\n')}\n\n` +
        `Skipped: ${count}. They need Chromium or Redis, which this installs:\n\n  ${INSTALL}\n\n`,
    );
    if (process.env.NO_SKIPPED_TESTS) this.#failure = new Error('NO_SKIPPED_TESTS is set, and tests were skipped.');
  }

  getLastError() {
    return this.#failure;
  }
}
