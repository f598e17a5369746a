import { type ExecutionContext, UseGuards } from '@nestjs/common';
import fc from 'fast-check';
import { BasePage, Page } from 'nest-tapestry';
import { decodePairs } from '../../src/engine/http/request-parameters.js';
import { Charset } from '../../src/support/resources/index.js';
import { start } from '../harness/test-application.js';

it('decodes any well-formed text as URLSearchParams does, up to a limit', () => {
  const token = fc.constantFrom('a', 'b', '&', '=', '+', '%26', '%3D', '%C3%A9', 'é');
  fc.assert(
    fc.property(fc.array(token, { maxLength: 16 }), fc.integer({ min: 1, max: 6 }), (tokens, most) => {
      const text = tokens.join('');
      const expected = [...new URLSearchParams(text)].slice(0, most).flat();
      expect(decodePairs(text, (escaped) => Charset.named('UTF-8').urlDecode(escaped), most)).toEqual(expected);
    }),
    { seed: 5, numRuns: 1000 },
  );
});

describe.each([
  ['Express', false],
  ['Fastify', true],
])('a form posted on %s', (_, fastify) => {
  async function post(body: string, charset = 'UTF-8') {
    const seen: { fields?: object; values?: readonly string[] | null } = {};
    @UseGuards({
      canActivate: (context: ExecutionContext) => !!(seen.fields = context.switchToHttp().getRequest().body),
    })
    @Page({ template: 'posted' })
    class Home extends BasePage {
      pageBeginRender() {
        seen.values = this.requestCycle.requestContext.getParameters('a');
      }
    }
    const { origin } = await start({ fastify, pages: [Home], limits: { fieldCount: 5 } });
    const headers = { 'content-type': `application/x-www-form-urlencoded; charset=${charset}` };
    const { status } = await fetch(`${origin}/app`, { method: 'POST', headers, body });
    return { status, ...seen };
  }

  it('shows its fields to a guard and to the page', async () => {
    const { fields, values } = await post('a=1&b=x+%C3%A9&a=2&a=3&c');
    expect({ ...fields }).toEqual({ a: ['1', '2', '3'], b: 'x é', c: '' });
    expect(values).toEqual(['1', '2', '3']);
  });

  it('keeps names that objects have as plain fields', async () => {
    const { fields } = await post('__proto__=1&__proto__=2&constructor=3&toString=4');
    expect(Object.entries(fields!)).toEqual([
      ['__proto__', ['1', '2']],
      ['constructor', '3'],
      ['toString', '4'],
    ]);
  });

  it('reaches the page in the character set that it names', async () => {
    expect((await post('a=%E9', 'ISO-8859-1')).values).toEqual(['é']);
  });

  it('is refused with one field too many', async () => {
    expect(await post('a&b&c&d&e&f')).toEqual({ status: 413 });
  });
});
