import { jest } from '@jest/globals';
import { check, type CheckCommandOptions } from '../../../src/cli/check.js';
import { useScratchFolder } from '../../support/resources/support.js';
import { insert, page } from './support.js';

const folder = useScratchFolder();

async function run(
  files: Record<string, string>,
  options: CheckCommandOptions = {},
): Promise<{ output: string; status: unknown }> {
  folder.write(files);
  const log = jest.spyOn(console, 'log').mockImplementation(() => undefined);
  try {
    await check(folder.at('.'), options);
    return { output: log.mock.calls.join('\n'), status: process.exitCode ?? 0 };
  } finally {
    log.mockRestore();
    process.exitCode = undefined;
  }
}

describe('nest-tapestry check', () => {
  it('prints an error with its code, place, source line and fix, and fails', async () => {
    const { output, status } = await run({ 'Home.html': '<b jwcid="@Isnert"/>' });
    expect(output).toMatch(
      /Home.html:1:1: error component-type-unknown: .*\n +<b jwcid="@Isnert"\/>\n +\^\n +fix: Did you mean "Insert"/,
    );
    expect(status).toBe(1);
  });

  it('requests the pages, or says that it does not', async () => {
    const files = { 'Home.html': insert('visit.basket.total') };
    expect(await run(files)).toEqual({ output: expect.stringMatching(/Pages that run: 0 of 1/), status: 0 });
    expect((await run({}, { requests: false })).output).toMatch(/^No page is requested[^]*Pages that run: 1 of 1/);
  });

  it('refuses a --module that exports no root module', async () => {
    const module = folder.at('empty.mjs');
    await expect(run({ 'empty.mjs': '' }, { module })).rejects.toMatchObject({ code: 'root-module-missing' });
  });

  it('succeeds with warnings and unported classes', async () => {
    const { output, status } = await run(
      { 'WEB-INF/Home.page': page('', 'class="shop.Home"'), 'Home.html': '<span key="a"/>' },
      { json: true },
    );
    expect(JSON.parse(output)).toMatchObject({
      diagnostics: [{ severity: 'warning' }],
      unported: [{ class: 'shop.Home' }],
    });
    expect(status).toBe(0);
  });
});
