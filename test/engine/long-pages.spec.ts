import { type CallHandler, UseInterceptors } from '@nestjs/common';
import { BasePage, Page } from 'nest-tapestry';
import { map } from 'rxjs';
import { start } from '../harness/test-application.js';

const ROWS = Array.from({ length: 12_000 }, (_, index) => `${index} é€😀`);
const EXPECTED = `<html><body>${ROWS.map((row) => `<p>${row}</p>`).join('')}</body></html>`;

@Page({
  template:
    '<html><body jwcid="@Body"><p jwcid="@Foreach" source="ognl:rows" value="ognl:row" element="p"><i jwcid="@Insert" value="ognl:row"/></p></body></html>',
})
class Home extends BasePage {
  rows = ROWS;
  row?: string;
}

describe.each([
  ['Express', false],
  ['Fastify', true],
])('a long page on %s', (_, fastify) => {
  async function fetched(page: typeof Home, encoding = 'UTF-8') {
    const { origin } = await start({
      fastify,
      pages: [page],
      meta: { 'org.apache.tapestry.output-encoding': encoding },
    });
    const answer = await fetch(`${origin}/app`);
    const bytes = await answer.arrayBuffer();
    expect(answer.headers.get('content-type')).toBe(`text/html;charset=${encoding}`);
    expect(answer.headers.get('content-length')).toBe(String(bytes.byteLength));
    return new TextDecoder(encoding === 'UTF-16' ? 'UTF-16BE' : encoding).decode(bytes).replaceAll('\n', '');
  }

  it('arrives whole', async () => {
    expect(await fetched(Home)).toBe(EXPECTED);
  });

  it.each(['ISO-8859-1', 'UTF-16'])('arrives whole in %s', async (encoding) => {
    expect(await fetched(Home, encoding)).toBe(EXPECTED.replaceAll('é€😀', '&#233;&#8364;&#128512;'));
  });

  it('is a string to an interceptor, which can change it', async () => {
    @UseInterceptors({
      intercept: (_: unknown, next: CallHandler) =>
        next.handle().pipe(map((markup) => markup.replace('<p>0', '<p>zero'))),
    })
    @Page({ name: 'Home' })
    class Changed extends Home {}
    expect(await fetched(Changed)).toBe(EXPECTED.replace('<p>0', '<p>zero'));
  });
});
