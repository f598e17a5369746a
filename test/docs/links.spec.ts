import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { anchorOf, PAGES } from './manual.js';

const withoutFences = (page: string) => readFileSync(page, 'utf8').replace(/^```.*?^```/gms, '');

function relativeLinksOf(page: string): { file: string; anchor: string | undefined }[] {
  const prose = withoutFences(page).replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/(?:\]\(|<img src=")(?!https?:)([^)#"]*)(?:#([^)]*))?[)"]/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
}

function anchorsOf(page: string): string[] {
  return [...withoutFences(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => anchorOf(heading!));
}

describe('the links of the manual', () => {
  it.each(PAGES)('lead from %s to a file and a heading', (page) => {
    const broken = relativeLinksOf(page).filter(
      ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor)),
    );
    expect(broken).toEqual([]);
  });

  it('lead from the README to every page', () => {
    const linked = ['README.md', ...relativeLinksOf('README.md').map(({ file }) => file)];
    expect(PAGES.filter((page) => !linked.includes(join(page)))).toEqual([]);
  });
});
