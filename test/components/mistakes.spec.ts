import { jest } from '@jest/globals';
import {
  AbstractComponent,
  BasePage,
  Bean,
  Component,
  Form,
  type MarkupWriter,
  NumberValidator,
  Page,
  PatternValidator,
  type RequestCycle,
  StringPropertySelectionModel,
  StringValidator,
  ValidationDelegate,
} from 'nest-tapestry';
import { expectMistakes, firstErrorIn, form, insert, submitting } from '../harness/mistakes.js';
import { start } from '../harness/test-application.js';

@Component()
class PlainText extends AbstractComponent {
  protected override renderComponent(_writer: MarkupWriter, cycle: RequestCycle) {
    Form.get(cycle)!.setEncodingType('text/plain');
  }
}

class Subject extends BasePage {
  @Bean() delegate!: ValidationDelegate;
  text = '';
  count = 1;
  file = null;
  tags = new Set(['a']);
  colours = new StringPropertySelectionModel(['red']);
  anyText = new StringValidator();
  unclosed = Object.assign(new PatternValidator(), { patternString: '(a' });
}

const DELEGATE = 'delegate="ognl:delegate"';
const validField = (validator: string) =>
  `<input jwcid="text@ValidField" displayName="Text" value="ognl:text" validator="ognl:${validator}"/>`;

it('each misuse of a built-in component has its error, at its place', () =>
  expectMistakes(
    [
      ['component-misplaced', '<p>»<input jwcid="@TextField" value="ognl:text"/>'],
      ['component-nested', form(`»${form('inner')}`)],
      ['parameter-null', '<p>»<img jwcid="@Image" image="ognl:null"/>'],
      ['parameter-not-text', form('»<input jwcid="@TextField" value="ognl:count"/>')],
      ['insert-unformattable', '<p>»<b jwcid="@Insert" value="x" format="ognl:new java.text.DecimalFormat()"/>'],
      ['loop-not-running', `<i jwcid="loop@Foreach" source="ognl:{1}"/>${insert('»components.loop.value')}`],
      ['script-missing', '<body jwcid="@Body">»<i jwcid="@Script" script="None.script"/></body>'],
      ['fragment-without-id', '<p>»<div jwcid="@Fragment">x</div>'],
      ['form-encoding-contested', form('<input jwcid="@Upload" file="ognl:file"/>»<i jwcid="@PlainText"/>')],
      ['form-delegate-missing', form(`»${validField('anyText')}`)],
      [
        'label-nameless',
        form(
          '»<i jwcid="@FieldLabel" field="ognl:components.text"/><input jwcid="text@TextField" value="ognl:text"/>',
          DELEGATE,
        ),
      ],
      [
        'validator-type-unknown',
        form(validField('beans.number'), DELEGATE),
        {
          specification: `<bean name="number" class="NumberValidator">»<set-property name="valueType" expression="'inf'"/></bean>`,
        },
      ],
      ['validator-pattern-invalid', form(`»${validField('unclosed')}`, DELEGATE), { act: submitting({ text: 'a' }) }],
      [
        'loop-key-repeated',
        form('»<p jwcid="@For" source="{{ {1, 1} }}" as="item" key="{{ item }}">x</p>'),
        { modern: true },
      ],
      [
        'loop-item-assigned',
        form('»<p jwcid="@For" source="{{ tags }}" as="tag"><input jwcid="tag@TextField" value="{{ tag }}"/></p>'),
        { modern: true, act: submitting({ tag: 'b' }) },
      ],
      [
        'form-value-missing',
        form('»<input jwcid="count@Hidden" value="ognl:count"/>'),
        { status: 400, act: submitting({ count: null }) },
      ],
      [
        'form-value-invalid',
        form('»<select jwcid="colour@PropertySelection" model="ognl:colours" value="ognl:text"/>'),
        { status: 400, act: submitting({ colour: '7' }) },
      ],
    ],
    Subject,
    { components: [PlainText], classes: { NumberValidator } },
  ));

it('a form that is sent again gives up waiting for a first submission that does not end', async () => {
  let [begin, finish] = [() => {}, () => {}];
  const begun = new Promise<void>((resolve) => (begin = resolve));
  const finished = new Promise<void>((resolve) => (finish = resolve));
  @Page({ template: '<form jwcid="@Form" once="true" listener="ognl:listeners.pay"></form>' })
  class Home extends BasePage {
    pay() {
      begin();
      return finished;
    }
  }
  const { visitor, logs } = await start({ pages: [Home] });
  await visitor.get('/app');
  const first = visitor.submit();
  await begun;

  const wait = setTimeout;
  const skipLongWait = (action: () => void, delay: number, ...rest: []) =>
    wait(action, delay === 30_000 ? 0 : delay, ...rest);
  const timers = jest.spyOn(globalThis, 'setTimeout').mockImplementation(skipLongWait as typeof setTimeout);
  const second = await visitor.submit().finally(() => timers.mockRestore());
  finish();

  expect([second.status, (await first).status]).toEqual([409, 200]);
  expect(firstErrorIn(logs)).toMatchObject({ code: 'form-still-running', at: expect.stringMatching(/^<form/) });
});
