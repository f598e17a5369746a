import {
  AbstractComponent,
  ApplicationRuntimeException,
  Asset,
  BaseComponent,
  BasePage,
  Component,
  Listener,
  type MarkupWriter,
  Parameter,
  type RequestCycle,
} from 'nest-tapestry';
import { clicking, expectMistakes, insert } from '../harness/mistakes.js';

@Component()
class Writing extends AbstractComponent {
  @Parameter() promise?: boolean;

  protected override renderComponent(writer: MarkupWriter) {
    if (this.promise) writer.print(Promise.resolve('late') as never);
    else writer.end('table');
  }
}

@Component()
class Impatient extends AbstractComponent {
  @Parameter({ direction: 'custom' }) value: unknown;

  protected override renderComponent(writer: MarkupWriter) {
    writer.print(this.getBinding('value')!.string);
  }
}

@Component({ template: 'x' })
class Sized extends BaseComponent {
  @Parameter({ type: 'int' }) size!: number;
}

@Component({ template: 'x' })
class Eager extends BaseComponent {
  title = this.page.pageName;
}

@Component({ template: '<i jwcid="@Middle"/>' })
class Outer extends BaseComponent {}

@Component({ template: '<i jwcid="deepest@Sized"/>' })
class Middle extends BaseComponent {}

class Subject extends BasePage {
  @Asset({ external: 'https://example.com/logo.png' }) logo!: Asset;
  late = Promise.resolve('late');

  fail() {
    throw new RangeError('out of stock');
  }

  refuse() {
    throw new ApplicationRuntimeException('Not today.');
  }

  replaceLogo() {
    this.logo = null!;
  }

  @Listener()
  remove(_id: number) {}

  @Listener()
  async leave(cycle: RequestCycle) {
    await cycle.activate('Home');
  }
}

const link = (listener: string, more = '') =>
  `<a jwcid="@DirectLink" listener="ognl:listeners.${listener}" ${more}>Go</a>`;
const act = clicking('Go');

it('each mistake in the code of a page or component has its error, at the tag that ran it', () =>
  expectMistakes(
    [
      ['application-error', `<p>»${insert('fail()')}`],
      ['application-error', `<p>»${link('refuse')}`, { act }],
      ['component-not-attached', '<p>»<i jwcid="@Eager"/>'],
      ['component-too-deep', '<i jwcid="@Outer"/>', { at: '<i jwcid="deepest@Sized"/>' }],
      ['component-too-many', `${insert('1').repeat(5)}»${insert('6')}`],
      ['binding-promised', '<p>»<i jwcid="@Impatient" value="ognl:late"/>'],
      ['parameter-null', '<p>»<i jwcid="@Sized" size="ognl:null"/>'],
      ['field-read-only', `<p>»${link('replaceLogo')}`, { act }],
      ['asset-unreadable', insert('»logo.resourceAsStream')],
      ['writer-no-open-element', '<p>»<i jwcid="@Writing"/>'],
      ['writer-promise', '<p>»<i jwcid="@Writing" promise="true"/>'],
      ['listener-argument-unfit', `<p>»${link('remove', 'parameters="first"')}`, { act, status: 400 }],
      ['listener-argument-missing', `<p>»${link('leave')}`, { act }],
      [
        'listener-language-unknown',
        '<a jwcid="go">Go</a>',
        {
          specification:
            '<component id="go" type="DirectLink">»<listener-binding name="listener" language="ruby">1</listener-binding></component>',
          act,
        },
      ],
    ],
    Subject,
    {
      components: [Writing, Impatient, Sized, Eager, Outer, Middle],
      limits: { componentDepth: 2, componentCount: 5 },
    },
  ));
