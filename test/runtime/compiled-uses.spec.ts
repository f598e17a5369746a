import {
  AbstractComponent,
  BasePage,
  Component,
  isPromise,
  type MarkupWriter,
  Page,
  Parameter,
  type Site,
  type SiteRenderer,
} from 'nest-tapestry';
import { later, start, textOf } from '../harness/test-application.js';

let made = 0;

@Component({ allowBody: false })
class Shout extends AbstractComponent {
  @Parameter() text!: string;
  @Parameter() times = 1;
  number = ++made;

  static compile(site: Site): SiteRenderer | undefined {
    const read = site.reader('text');
    if (!read || !site.isFixed('times')) return undefined;
    const marks = '!'.repeat((site.fixedValue('times') as number | undefined) ?? 1);
    return (frame, writer) => {
      const text = read(frame);
      return isPromise(text) ? text.then((arrived) => writer.print(arrived + marks)) : writer.print(text + marks);
    };
  }

  protected override renderComponent(writer: MarkupWriter) {
    writer.print(this.text + '!'.repeat(this.times));
  }
}

async function render(template: string, ...components: (new () => AbstractComponent)[]) {
  @Page({ template })
  class Home extends BasePage {
    slow = () => later('late');
    fail() {
      throw new Error('No text today');
    }
  }
  made = 0;
  return (await start({ pages: [Home], components })).visitor.get('/app');
}

describe('a component that compiles its uses', () => {
  it('renders them without an instance, and waits for promises', async () => {
    const page = await render('<b jwcid="@Shout" text="a&b" times="2"/> <b jwcid="@Shout" text="ognl:slow()"/>', Shout);
    expect([page.text, made]).toEqual(['a&amp;b!! late!', 0]);
  });

  it('is rendered as usual where it declines', async () => {
    const page = await render('<b jwcid="@Shout" text="a" times="ognl:1 + 2"/>', Shout);
    expect([page.text, made]).toEqual(['a!!!', 1]);
  });

  it('does not speak for its subclasses', async () => {
    @Component()
    class Whisper extends Shout {
      protected override renderComponent(writer: MarkupWriter) {
        writer.print(`(${this.text})`);
      }
    }
    expect((await render('<b jwcid="@Whisper" text="a"/>', Whisper)).text).toBe('(a)');
  });

  it('has its errors located', async () => {
    const page = await render('\n<b jwcid="loud@Shout" text="ognl:fail()"/>', Shout);
    expect(page.status).toBe(500);
    for (const part of ['No text today', 'Home/loud', 'compiled-uses.spec.ts']) expect(textOf(page)).toContain(part);
  });
});

it('lets an application replace Insert', async () => {
  @Component({ allowBody: false })
  class Insert extends AbstractComponent {
    @Parameter() value: unknown;
    protected override renderComponent(writer: MarkupWriter) {
      writer.print(`[${String(this.value)}]`);
    }
  }
  const page = await render('<b jwcid="@Insert" value="a"/>', Insert);
  expect(page.text).toBe('[a]');
});
