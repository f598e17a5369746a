import {
  AbstractComponent,
  BaseComponent,
  BasePage,
  Component,
  type GenericLink,
  type MarkupWriter,
  Page,
  Parameter,
  type RequestCycle,
} from 'nest-tapestry';
import { reportOf } from '../../src/runtime/index.js';
import { later, start } from '../harness/test-application.js';

@Component({ template: '[{{ first }} {{ second }} {{ uses = uses + 1 }}<i jwcid="@RenderBody"/>]' })
class Pair extends BaseComponent {
  @Parameter() first = 'none';
  @Parameter() second = 'none';
  uses = 0;
}

@Component({
  template: '<i jwcid="@Pair" first="ognl:text"><i jwcid="@RenderBody"/>{{ text }}<i jwcid="@RenderBody"/></i>',
})
class Twice extends BaseComponent {
  @Parameter() text = '';
}

/** Writes the trail of what its body throws, in place of the body. */
@Component()
class Attempt extends AbstractComponent {
  protected override async renderComponent(writer: MarkupWriter, cycle: RequestCycle) {
    try {
      await this.renderBody(writer.getNestedWriter(), cycle);
    } catch (error) {
      writer.printRaw(
        reportOf(error)
          .trail.map(({ label }) => label)
          .join(' < '),
      );
    }
  }
}

const pair = (attributes: string, body = '') => `<i jwcid="p@Pair" ${attributes}>${body}</i>`;
const FIELDS = ' {{ components.p.first }} {{ components.p.second }}';

const CASES: Record<string, [template: string, expected: string]> = {
  Order: [pair('second="ognl:next()" first="ognl:slow(next())"', '{{ next() }}'), '[1 2 13]'],
  Fields: [pair('first="fixed" second="ognl:next()"', FIELDS) + FIELDS, '[fixed 1 1 fixed 1] fixed none'],
  Loop: [
    `<template jwcid="@For" source="ognl:{1, 2}">${pair('first="ognl:next()"')}</template>`,
    '[1 none 1][2 none 2]',
  ],
  Bodies: ['<i jwcid="@Twice" text="t">{{ slow(next()) }}</i>', '[t none 11t2]'],
  Long: ['<i jwcid="@Twice" text="t">{{ slow(0) }}</i>'.repeat(70), '[t none 10t0]'.repeat(70)],
  Reached: ['<a jwcid="link@GenericLink" href="/{{ next() }}">{{ linkTarget }}</a>', '<a href="/1">/1</a>'],
  FailedBody: [
    `<i jwcid="@Attempt"><i jwcid="t@Twice">${pair('first="ognl:next()"', '<i jwcid="x@Insert" value="ognl:slow(1), fail()"/>')}</i></i>${FIELDS}`,
    'value="ognl:slow(1), fail()" < Insert FailedBody/x < RenderBody FailedBody/p.$RenderBody < Pair FailedBody/p < ' +
      'RenderBody FailedBody/t.$RenderBody < RenderBody FailedBody/t.$Pair.$RenderBody < Pair FailedBody/t.$Pair < ' +
      'Twice FailedBody/t none none',
  ],
  FailedParameter: [
    `<i jwcid="@Attempt">${pair('first="ognl:next()" second="ognl:fail()"')}</i>${FIELDS}`,
    'second="ognl:fail()" < Pair FailedParameter/p none none',
  ],
};

const pages = Object.entries(CASES).map(([name, [template]]) => {
  @Page({ name, template })
  class Sample extends BasePage {
    #count = 0;

    get linkTarget() {
      return this.getComponent<GenericLink>('link').href;
    }

    next() {
      return ++this.#count;
    }

    slow(result: unknown) {
      return later(result);
    }

    fail() {
      throw new Error('Failed.');
    }
  }
  return Sample;
});

it.each([true, false])('renders a component that is only a template alike with compiled uses %s', async (compiled) => {
  const settings = { 'nest-tapestry.compiled-uses': String(compiled) };
  const { visitor } = await start({ pages, components: [Pair, Twice, Attempt], modern: true, settings });
  for (const [name, [, expected]] of Object.entries(CASES)) expect((await visitor.open(name)).text).toBe(expected);
});
