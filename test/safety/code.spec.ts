import { start, textOf, xml } from '../harness/test-application.js';
import { send } from './support.js';

const insert = (expression: string) => `<p jwcid="@Insert" value="ognl:${expression}"/>`;
const INPUT = "requestCycle.requestContext.getParameter('q')";

it('lets no expression reach a constructor, a prototype or a global, even by a name from the request', async () => {
  const expressions = ['constructor', "'a'.constructor", 'page.__proto__', '{1}.constructor.prototype', 'globalThis'];
  expressions.push('@process@env', "new Function('')", `page[${INPUT}]`, `'a'[${INPUT}]`, `getProperty(${INPUT})`);
  const files = Object.fromEntries(expressions.map((one, n) => [`P${n}.html`, insert(one)]));
  const { visitor } = await start({ files });
  for (const [n, expression] of expressions.entries()) {
    const { status, text } = await visitor.get(`/app?service=page/P${n}&q=constructor`);
    expect([expression, status, text.includes(`P${n}.html:1:`)]).toEqual([expression, 500, true]);
  }
});

it('shows request data as text, whatever it looks like', async () => {
  const { origin } = await start({
    files: {
      'WEB-INF/Home.page': xml('<page-specification/>'),
      'Home.html': `${insert(INPUT)}<i jwcid="@Any" title="ognl:${INPUT}"/>`,
    },
  });
  for (const text of ['ognl:1+1', '${1+1}', '<b jwcid="@Insert" value="x"/>', '"><script>x</script>']) {
    const reply = await send(origin, `/app?q=${encodeURIComponent(text)}`);
    expect(textOf(reply)).toBe(text);
    const failed = await send(origin, `/app?service=page/${encodeURIComponent(text.replaceAll('/', ''))}`);
    expect(reply.text + failed.text).not.toMatch(/<script>x|<b jwcid/);
  }
});

it('keeps the text of a template out of the code that is generated from it', async () => {
  const texts = ['`${1}`', "');throw 1;('", '\\', '*/ /*', '\\u0041 \\"', '$& $1', 'a\u2028b'];
  const pageOf = (text: string) => {
    const attribute = text.replaceAll('"', '');
    const literal = JSON.stringify(text).replaceAll('"', '&quot;');
    return `${text}|<p jwcid="@Insert" value="${attribute}"/>|${insert(literal)}`;
  };
  const { visitor } = await start({ files: Object.fromEntries(texts.map((text, n) => [`P${n}.html`, pageOf(text)])) });
  for (const [n, text] of texts.entries()) {
    const { text: markup } = await visitor.open(`P${n}`);
    const shown = markup
      .replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code))
      .replaceAll('&quot;', '"')
      .replaceAll('&amp;', '&');
    expect(shown).toBe(`${text}|${text.replaceAll('"', '')}|${text}`);
  }
});
