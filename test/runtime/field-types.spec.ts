import { BaseComponent, BasePage, Component, Page, Parameter } from 'nest-tapestry';
import { later, start, textOf } from '../harness/test-application.js';

const USUAL = 5;

@Component({
  modern: true,
  template: '{{ size + 1 }} {{ (limit ?? 0) + 1 }} {{ usual + 1 }} {{ open }} {{ either + 1 }}',
})
class Box extends BaseComponent {
  @Parameter() size = 10;
  @Parameter() limit: number | null = null;
  @Parameter() usual = USUAL;
  @Parameter() open = true;
  @Parameter() either: string | number = 0;
}

it('converts text for a parameter whose type is inferred or may be null', async () => {
  const { visitor } = await start({
    components: [Box],
    files: {
      'Home.html': '<i jwcid="@Box" size="3" limit="4" usual="5" open="false" either="a"/>',
      'Bad.html': '<i jwcid="@Box" size="big"/>',
    },
  });
  expect(textOf(await visitor.open('Home'))).toBe('4 5 6 false a1');
  expect(textOf(await visitor.open('Bad'))).toContain('parameter-wrong-type');
});

it('refuses a field that is bound to a name which the class does not declare', async () => {
  const form = (name: string) => `<form jwcid="@Form"><input jwcid="f@TextField" value="ognl:${name}"/></form>`;
  @Page({ template: form('nmae') })
  class Typo extends BasePage {
    name = '';
  }
  @Page({ template: form('name') })
  class Erased extends BasePage {
    declare name?: string;
  }
  const { visitor } = await start({ pages: [Typo, Erased] });
  expect(textOf(await visitor.open('Typo'))).toContain('Did you mean "name"');
  await visitor.open('Erased');
  expect((await visitor.submit({ f: 'typed' })).text).toContain('value="typed"');
});

it('refuses a misspelt name in braces, also where the class has no TypeScript at hand', async () => {
  const Bundled = new Function('Base', 'return class Bundled extends Base { get name() { return "Ada" } }')(BasePage);
  Page({ name: 'Bundled', modern: true, template: '{{ nmae }}' })(Bundled);
  const { visitor } = await start({ pages: [Bundled] });
  expect(textOf(await visitor.open('Bundled'))).toContain('Did you mean "name"');
});

it('stores fields through promises before the listener runs', async () => {
  const customer = { name: 'old' };
  @Page({
    template:
      '<form jwcid="@Form" listener="ognl:listeners.save"><input jwcid="f@TextField" value="ognl:customer.name"/></form><p jwcid="@Insert" value="ognl:saved"/>',
  })
  class Home extends BasePage {
    saved = '';

    get customer() {
      return later(customer);
    }

    save() {
      this.saved = customer.name;
    }
  }
  const { visitor } = await start({ pages: [Home] });
  expect((await visitor.open('Home')).text).toContain('value="old"');
  expect(textOf(await visitor.submit({ f: 'new' }))).toBe('new');
});
