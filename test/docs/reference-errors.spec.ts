import { readFileSync, writeFileSync } from 'node:fs';
import { entriesIn, shippedEntries, filesIn } from './error-catalogs.js';
import { ERROR_REFERENCE, errorReference } from './error-reference.js';

const entries = shippedEntries();
const codes = entries.map(({ code }) => code);
const read = (file: string) => readFileSync(file, 'utf8');

describe('the index of error codes', () => {
  it('is that of the catalogs as they are; if not, run "npm run docs"', async () => {
    const generated = await errorReference(entries);
    if (process.env.npm_lifecycle_event === 'docs') writeFileSync(ERROR_REFERENCE, generated);
    expect(read(ERROR_REFERENCE)).toBe(generated);
  });

  it('misses no code, since all are worded in an errors.ts', () => {
    const elsewhere = filesIn('src', 'modules').filter((file) => /(?<!\/errors)\.ts$/.test(file));
    const makers = elsewhere.filter((file) =>
      /errorCatalog\(|new TapestryError\(|extends TapestryError/.test(read(file)),
    );
    expect(makers).toEqual(['src/runtime/api/exceptions.ts', 'src/support/diagnostics/error-catalog.ts']);
  });
});

describe('every error code', () => {
  it('has a message and a fix, whatever its details', () => {
    const lacking = entries.filter(({ messages, fixes }) => [...messages, ...fixes].includes(''));
    expect(lacking.map(({ code }) => code)).toEqual([]);
  });

  it('is defined once', () => {
    expect(codes.filter((code, index) => codes.indexOf(code) !== index)).toEqual([]);
  });

  it('is named in a test, which provokes it', () => {
    // The templates of check's fixtures say which code each line must give.
    const tests = filesIn('test').filter((file) => /\.ts$|^test\/tools\/check\/.*\.html$/.test(file));
    const words = new Set(tests.flatMap((file) => read(file).match(/[a-z]+(?:-[a-z]+)+/g) ?? []));
    expect(codes.filter((code) => !words.has(code))).toEqual([]);
  });
});

describe('the reader of catalogs', () => {
  it.each([
    ['undefined', ['']],
    ['didYouMean(className, known)', ['']],
    ['advice', ['']],
    ["sentences(didYouMean(className, known), advice && 'Ask.')", ['']],
    ["known.length > 0 ? 'Choose.' : advice", ['Choose.', '']],
    ["didYouMean(className, known) ?? 'Declare it.'", ['Declare it.']],
    ["sentences(advice, `Add ${className} to ${known.join(', ')}.`)", ['Add ‹class name› to ‹known›.']],
  ])('reads the fix %s', (fix, cases) => {
    const wording = `(className: string, known: string[], advice?: string) => ({ message: 'No.', fix: ${fix} })`;
    expect(entriesIn('errors.ts', `errorCatalog({ 'a-code': ${wording} })`)[0]!.fixes).toEqual(cases);
  });
});
