import fc from 'fast-check';
import { MarkupWriter } from 'nest-tapestry';

const LONG = 'x'.repeat(50_000);

function written(write: (writer: MarkupWriter) => void, writer = new MarkupWriter()) {
  write(writer);
  writer.close();
  return writer;
}

describe('a markup writer', () => {
  it('writes tags with no, one and several attributes', () => {
    const writer = written((out) => {
      out.begin('p');
      out.beginEmpty('br');
      out.beginEmpty('img');
      out.attribute('src', 'a"b');
      out.attribute('width', 2);
      out.begin('a');
      out.attribute('href', '?a&b');
      out.print('<');
      out.end();
      out.begin('a');
      out.attribute('name', null);
    });
    expect(String(writer)).toBe(
      '<p><br/><img src="a&quot;b" width="2"/><a href="?a&amp;b">&lt;</a><a name=""></a></p>',
    );
  });

  it('counts and shows a tag that is still taking attributes', () => {
    const writer = new MarkupWriter();
    writer.begin('p');
    expect([String(writer), writer.length]).toEqual(['<p>', 3]);
    writer.attribute('id', 'a');
    expect([String(writer), writer.length]).toEqual(['<p id="a">', 10]);
  });

  it('refuses an attribute once the tag is finished', () => {
    const writer = new MarkupWriter();
    writer.begin('p');
    writer.print('');
    expect(() => writer.attribute('id', 'late')).toThrow(expect.objectContaining({ code: 'writer-no-open-tag' }));
  });

  it('takes attributes while a nested writer holds a long body', () => {
    const writer = written((out) => {
      out.printRaw(LONG);
      out.begin('a');
      const body = out.getNestedWriter();
      for (const text of [LONG, 'y', LONG, 'z']) body.print(text);
      out.attribute('id', 'late');
      body.close();
    });
    expect(String(writer)).toBe(`${LONG}<a id="late">${LONG}y${LONG}z</a>`);
  });

  it('gives the same bytes part by part as whole, however the text is cut and nested', () => {
    const piece = fc.constantFrom(LONG, `${LONG}\ud83d`, '\ude00', '\ud83d', 'é', '', '(', ')');
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
        const open = [new MarkupWriter()];
        for (const one of pieces) {
          if (one === '(') open.push(open.at(-1)!.getNestedWriter());
          else if (one !== ')') open.at(-1)!.printRaw(one);
          else if (open.length > 1) open.pop()!.close();
        }
        for (const writer of open.toReversed()) writer.close();
        const expected = pieces.join('').replace(/[()]/g, '');
        const { parts, length } = open[0]!;
        const bytes = Buffer.concat(parts.map((part) => Buffer.from(part)));
        return String(open[0]) === expected && length === expected.length && bytes.equals(Buffer.from(expected));
      }),
      { seed: 5, numRuns: 300 },
    );
  });

  it('lets a subclass have the last word on a long page', () => {
    class Loud extends MarkupWriter {
      override toString() {
        return super.toString().toUpperCase();
      }
    }
    const writer = written((out) => [LONG, 'y'].forEach((text) => out.print(text)), new Loud());
    expect(writer.parts).toEqual([`${LONG}y`.toUpperCase()]);
  });
});
