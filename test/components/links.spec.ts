import {
  type AbstractComponent,
  AbstractLinkComponent,
  AbstractService,
  BasePage,
  Component,
  type LinkMaker,
  type MarkupWriter,
  Page,
  Persistent,
  type RequestCycle,
} from 'nest-tapestry';
import { later, start, type TestSetup } from '../harness/test-application.js';

const link = (body: string, attributes = 'parameters="ognl:row"') =>
  `<a jwcid="go@DirectLink" listener="ognl:listeners.go" ${attributes}>${body}</a>`;

/** Gives the markup of each row. */
async function rowsOf(source: string, row: string, setup: TestSetup = {}) {
  @Page({ template: `<p jwcid="@Foreach" source="ognl:${source}" value="ognl:row">${row}|</p>` })
  class Home extends BasePage {
    @Persistent() kept = 0;
    row: unknown;
    slow = (value: unknown) => later(value);
    go() {}
    startSession = () => void (this.kept = 1);
  }
  const { visitor } = await start({ pages: [Home], ...setup });
  return (await visitor.get('/app')).text.split('|').slice(0, -1);
}

const markupOf = (query: string) => `<a href="/app?service=${query.replaceAll('&', '&amp;')}">x</a>`;

class Plain extends AbstractService {
  readonly name = 'direct';
  service() {}
}

describe('a link in a loop', () => {
  it('has the parameters of each row, be they one, several or none', async () => {
    const rows = await rowsOf("{1, 'a&amp;b', {2, 3}, null, 4}", link('x'));
    expect(rows).toEqual(
      ['&amp;sp=1', '&amp;sp=Sa%26b', '&amp;sp=2&amp;sp=3', '', '&amp;sp=4'].map(
        (query) => `<a href="/app?service=direct/0/Home/go${query}">x</a>`,
      ),
    );
  });

  it.each([
    ['row', ['&sp=1', '&sp=2']],
    ['{row, 2.0}', ['&sp=1&sp=d2.0', '&sp=2&sp=d2.0']],
    ["row == 1 ? null : {'a', row}", ['', '&sp=Sa&sp=2']],
  ])("carries each row's own %s", async (parameters, ends) => {
    const rows = await rowsOf('{1, 2}', link('x', `parameters="ognl:${parameters}"`));
    expect(rows).toEqual(ends.map((end) => markupOf(`direct/0/Home/go${end}`)));
  });

  it('is stateful from the row on where a session has begun', async () => {
    const rows = await rowsOf('{1, 2, 3}', link('<i jwcid="@Insert" value="ognl:row == 2 ? startSession() : null"/>'));
    expect(rows.map((row) => /direct\/(\d)/.exec(row)![1])).toEqual(['0', '0', '1']);
  });

  it.each([
    ['parameters="ognl:row"', ''],
    ['parameters="ognl:row" class="ognl:slow(\'c\')"', ' class="c"'],
  ])('waits for its body, with %s', async (attributes, written) => {
    const rows = await rowsOf('{1, 2}', link('<i jwcid="@Insert" value="ognl:slow(row)"/>', attributes));
    expect(rows).toEqual(
      [1, 2].map((row) => `<a href="/app?service=direct/0/Home/go&amp;sp=${row}"${written}>${row}</a>`),
    );
  });

  it('is made by the service that replaces `direct`', async () => {
    class Mine extends Plain {
      override getLink(cycle: RequestCycle, _: AbstractComponent | null, parameters: readonly unknown[] | null) {
        return this.constructLink(cycle, 'mine', [], parameters);
      }
    }
    const rows = await rowsOf('{1, 2}', link('x'), { services: { direct: Mine } });
    expect(rows).toEqual([1, 2].map((row) => `<a href="/app?service=mine&amp;sp=${row}">x</a>`));
  });

  it('is made by a service that has no `getLink` of its own', async () => {
    const rows = await rowsOf('{1, 2}', link('x'), { services: { direct: Plain } });
    expect(rows).toEqual(['direct&sp=1', 'direct&sp=2'].map(markupOf));
  });

  it('comes from one link maker, where the service offers it', async () => {
    let makers = 0;
    class Prepared extends Plain {
      linkMakerFor(cycle: RequestCycle): LinkMaker {
        const context = [`maker${++makers}`];
        return (parameters, types) => this.constructLink(cycle, this.name, context, parameters, types);
      }
    }
    const rows = await rowsOf('{1, 2}', link('x', 'parameters="ognl:{row}"'), { services: { direct: Prepared } });
    expect(rows).toEqual(['direct/maker1&sp=1', 'direct/maker1&sp=2'].map(markupOf));
  });

  it.each(['renderAdditionalAttributes', 'renderInformalParameters'])(
    'has what an override of %s writes',
    async (method) => {
      @Component()
      class Marked extends AbstractLinkComponent {
        getLink(cycle: RequestCycle) {
          return this.linkTo(cycle, 'home');
        }
      }
      Object.assign(Marked.prototype, { [method]: (writer: MarkupWriter) => writer.attribute('rel', 'next') });
      const rows = await rowsOf('{1}', '<a jwcid="@Marked">x</a>', { components: [Marked] });
      expect(rows).toEqual(['<a href="/app?service=home" rel="next">x</a>']);
    },
  );
});
