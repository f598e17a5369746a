import fc from 'fast-check';
import { TapestryError } from '../../../src/support/diagnostics/index.js';
import { Page, Redirect, scriptsIn } from './harness.js';

const { compile, faultOf, resultOf, thrownBy } = scriptsIn('jython');

describe('a Jython listener', () => {
  it.each<[string, unknown]>([
    ['page.count / 2, -7 / 2, 7 / 2.0, -7 % 3, 7.5 // 2, -2 ** 2, 010, 0x1f', [3, -4, 3.5, 2, 3, -4, 8, 31]],
    ['str(4 / 2.0), str(0.1 + 0.2), str(2 ** 70), str(1e20)', ['2.0', '0.3', '1180591620717411303424', '1e+20']],
    ['str([1, "a", None, {"k": True}]) + str((1,))', "[1, 'a', None, {'k': True}](1,)"],
    ['int(" 12 "), int(-2.7), float("1.5"), len(page.prices)', [12, -2, 1.5, 1]],
    ['[] or "" or 0.0 or {} or () or None or "last"', 'last'],
    ['page.weight / 2, str(page.getWeight())', [2.5, '5.0']],
    ['page.note and page.note.length()', null],
    ['1 < 2 <= 2, 3 > 2 > 2, 1 == 1.0, "1" == 1, None < 0, "a" < "b"', [true, false, true, false, true, true]],
    ['"a" in page.tags, "tea" not in page.prices, page.note is None, not page.flag', [true, false, true, true]],
    ['"%s|%-3d|%06.2f|%+d|%X|%r|%%" % ("a", 1, -2.5, 3, 255, "q")', "a|1  |-02.50|+3|FF|'q'|%"],
    ['"%s" % page.tags + "%(tea)d" % page.prices', "['a', 'b']3"],
    ['"a\\n" \'b\' r"\\n" """c"d""" u"\\u00e9"', 'a\nb\\nc"dé'],
    ['page.tags[-1] + page.title[0] + page.getTitle().upper() + "-" * 2', 'bSSHOP--'],
    ['",".join(" a  b ".split()), page.prices.get("x", 0), page.tags.size()', ['a,b', 0, 2]],
  ])('evaluates %s', (expression, expected) => {
    expect(resultOf(`page.result = ${expression}`)).toEqual(expected);
  });

  it.each<[string, unknown]>([
    ['a = page.count = 2; page.count *= a; page.result = page.count;', 4],
    ['page.flag = 1; page.result = page.flag', true],
    ['t = page.tags; t += ["c"]; t[0] = "z"; t.append(1.0); page.result = page.tags', ['z', 'b', 'c', 1]],
    ['page.prices["tea"] += 1; page.setResult(page.prices["tea"])', 4],
    ['from java.util import ArrayList as L, HashMap\nx = L()\nx.add(1)\npage.result = x', [1]],
    [
      '\n\t\tif page.flag:\n\t\t  pass\n# no\n\t\telif page.count:\n\t\t\tpage.result = 2\n\t\telse: page.result = 3\n\t',
      2,
    ],
    ['from java.lang import Math, Integer\npage.result = str(Math.sqrt(4)), Integer.MAX_VALUE', ['2.0', 2147483647]],
    ['a = 1\n      page.result = a\n    ', 1],
    ['if page.flag:\n      page.result = 1\n    else:\n      page.result = 2', 2],
    ['if page.flag:\n      page.result = 1\n      page.result = 2', null],
    ['\r\n  page.result = [1,\r\n 2] + \\\r\n[3]\r\n', [1, 2, 3]],
    ['  # nothing  ', null],
  ])('runs %j', (source, expected) => {
    expect(resultOf(source)).toEqual(expected);
  });

  it('waits for a call that gives a promise', async () => {
    const page = new Page();
    await compile('page.result = page.load() + page.load()')(page);
    expect(page.result).toBe(17);
  });

  it('lets deliberate errors through as they are', async () => {
    const page = new Page();
    for (const raise of ['raise GoElsewhere("Login")', 'raise GoElsewhere, "Login"']) {
      expect(thrownBy(`from com.shop import GoElsewhere\n${raise}`)).toEqual(new Redirect('Login'));
    }
    expect(thrownBy('page.fail()', page)).toBe(page.failure);
    await expect(compile('page.failLater()')(page)).rejects.toBe(page.failure);
  });

  it.each([
    ['page.note = "open', 'listener-syntax-invalid'],
    ['  a = 1', 'listener-syntax-invalid'],
    ['if 1:', 'listener-syntax-invalid'],
    ['a = (1', 'listener-syntax-invalid'],
    ['for tag in page.tags: pass', 'listener-jython-unsupported'],
    ['a = [t for t in page.tags]', 'listener-jython-unsupported'],
    ['page.tags[1:]', 'listener-jython-unsupported'],
    ['range(3)', 'listener-jython-unsupported'],
    ['process.exit()', 'listener-name-unknown'],
    ['from com.shop import Nothing', 'listener-class-unknown'],
    ['page.constructor', 'listener-member-forbidden'],
    ['page.getConstructor()', 'listener-member-forbidden'],
    ['page.__proto__.x = 1', 'listener-member-forbidden'],
    ['page["constructor"]', 'listener-operands-invalid'],
    ['page.note.strip()', 'listener-target-null'],
    ['"a" + 1', 'listener-operands-invalid'],
    ['1 / 0', 'listener-divisor-zero'],
    ['page.tags[2]', 'listener-item-missing'],
    ['int("x")', 'listener-number-invalid'],
    ['"%s %s" % 1', 'listener-format-invalid'],
    ['page()', 'listener-value-uncallable'],
  ])('locates the mistake in %s', (line, code) => {
    expect(faultOf(`\npass\n${line}`)).toMatchObject({ code, line: 12 });
  });

  it('fails only with a located error of its own, whatever the script', () => {
    const words =
      'a page.tags page.note len str int if else not in is None 1 0 2.5 "%d" "x" ( ) [ ] { } , : = += + - * / % < == . \n';
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 6 }), (tokens) => {
        try {
          compile(tokens.join(' '))();
          return true;
        } catch (error) {
          return error instanceof TapestryError && error.location !== undefined;
        }
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});
