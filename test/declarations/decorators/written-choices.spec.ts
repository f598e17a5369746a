import { BasePage, Page } from 'nest-tapestry';
import { declarationIn } from '../../../src/declarations/decorators/class-members.js';
import { writtenChoicesOf } from '../../../src/declarations/decorators/index.js';
import { type Colour as Renamed, Size, SORTS } from './fixtures/choices.js';

enum Flags {
  Read = 1 << 0,
  Write = 1 << 1,
}

type Side =
  // A comment may stand here.
  'left|top' | 'right';

@Page({ template: '' })
class Filter extends BasePage {
  size: Size | null = null;
  inferred = Size.Small;
  sizes: readonly Size[] = [];
  sort: (typeof SORTS)[number] = 'id';
  side: Side | '' = '';
  rows: 10 | 50 = 10;
  count = 10;
  most = SORTS.length;
  text = 'a';
  open: 'a' | string = 'a';
  flags: Flags = Flags.Read;
  renamed?: Renamed;
}

@Page({ template: '' })
class Child extends Filter {}

describe('the choices of a field', () => {
  it.each([
    ['size', [0, 5, 6]],
    ['inferred', [0, 5, 6]],
    ['sort', ['id', 'a, b']],
    ['side', ['left|top', 'right', '']],
    ['rows', [10, 50]],
  ])('%s are %j', (field, values) => {
    expect(writtenChoicesOf(Child, field)).toEqual({ values, isArray: false });
  });

  it('are those of its items', () => {
    expect(writtenChoicesOf(Child, 'sizes')).toEqual({ values: [0, 5, 6], isArray: true });
  });

  it.each(['count', 'most', 'text', 'open', 'flags', 'renamed', 'absent'])('%s are not limited', (field) => {
    expect(writtenChoicesOf(Child, field)).toBeUndefined();
  });

  it('are also found in a declaration file', () => {
    const source = 'export declare const enum A {\n B = "b"\n}\ndeclare const C: readonly ["c", "d"];';
    expect(['A', 'C'].map((name) => declarationIn(source, name))).toEqual([
      { keyword: 'enum', text: '{B="b"}' },
      { keyword: 'const', text: ':["c","d"]' },
    ]);
  });
});
