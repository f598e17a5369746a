import { type ExecutionContext, UseGuards } from '@nestjs/common';
import fc from 'fast-check';
import { BasePage, Page } from 'nest-tapestry';
import { EncodedForm } from '../../src/engine/http/encoded-form.js';
import { RequestParameters } from '../../src/engine/http/request-parameters.js';
import { Charset } from '../../src/support/resources/index.js';
import { start } from '../harness/test-application.js';

it('decodes a query and a form as URLSearchParams does', () => {
  const utf8 = Charset.named('UTF-8');
  const token = fc.constantFrom('a', 'F', '2', '&', '=', '+', '%', '%2', '%26', '%3d', '%C3%A9', '%E9');
  const entriesOf = (parameters: RequestParameters) => parameters.names.map((name) => [name, parameters.all(name)]);
  fc.assert(
    fc.property(fc.array(token, { maxLength: 16 }), (tokens) => {
      const text = tokens.join('');
      const standard = new URLSearchParams(text);
      const expected = [...new Set(standard.keys())].map((name) => [name, standard.getAll(name)]);
      const query = new RequestParameters(16);
      query.addQuery(text, utf8);
      expect(entriesOf(query)).toEqual(expected);
      expect(entriesOf(new EncodedForm(Buffer.from(text), 16).parametersIn(utf8))).toEqual(expected);
    }),
    { seed: 5, numRuns: 1000 },
  );
});

describe.each([
  ['Express', false],
  ['Fastify', true],
])('a form posted on %s', (_, fastify) => {
  async function post(body: string, charset = 'UTF-8', query = '') {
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
    const { status } = await fetch(`${origin}/app${query}`, { method: 'POST', headers, body });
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

  it('takes characters that are not escaped, also as the second byte of one', async () => {
    expect((await post('a=é&a=plain')).values).toEqual(['é', 'plain']);
    expect((await post('a=%83A', 'Shift_JIS')).values).toEqual(['ア']);
  });

  it('follows the query, which a guard does not find among its fields', async () => {
    const { fields, values } = await post('a=2&a=3', 'UTF-8', '?a=1');
    expect([{ ...fields }, values]).toEqual([{ a: ['2', '3'] }, ['1', '2', '3']]);
  });

  it('is refused with one field too many', async () => {
    expect(await post('a&b&c&d&e&f')).toEqual({ status: 413 });
    expect((await post('a&b&c&d&e', 'UTF-8', '?f')).status).toBe(413);
  });
});
