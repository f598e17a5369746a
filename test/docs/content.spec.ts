import { readFileSync } from 'node:fs';
import { DEFAULT_LIMITS } from '../../src/engine/index.js';

const read = (page: string) => readFileSync(page, 'utf8');

describe("the Nest developer's way through the manual", () => {
  const [, table] = /^\*\*Building with Nest\.\*\*(.*?)^\*\*/ms.exec(read('README.md'))!;
  const pages = [...table!.matchAll(/\((docs\/[\w-]+\.md)\)/g)].map(([, page]) => page!);

  it.each(pages)('meets neither XML nor Java in %s', (page) => {
    const lines = read(page).split('\n');
    expect(lines.filter((line) => /\b(xml|java|jdk|classpath|servlet)\b/i.test(line))).toEqual([]);
  });
});

describe('the page of limits', () => {
  it('has a row for each limit that can be set', () => {
    const names = [...read('docs/limits.md').matchAll(/^\| `(\w+)`/gm)].map(([, name]) => name);
    expect(names).toEqual(Object.keys(DEFAULT_LIMITS));
  });
});
