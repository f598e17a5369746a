import { readFileSync } from 'node:fs';
import { BaseComponent, BasePage, Bean, Component, EvenOdd, Page, Parameter } from 'nest-tapestry';

/** The recorded templates, so that only the way of declaring differs. */
export const recorded = (name: string): string => readFileSync(`test/conformance/bench/webapp/${name}.html`, 'utf8');

@Component({ allowInformalParameters: false, template: recorded('WEB-INF/Border') })
export class Border extends BaseComponent {
  @Parameter({ required: true }) title!: string;
}

@Component({ allowBody: false, allowInformalParameters: false, template: recorded('WEB-INF/Stock') })
export class Stock extends BaseComponent {
  @Parameter({ required: true }) count!: number;
}

@Page({ template: recorded('Fill') })
export class Fill extends BasePage {}

@Page({
  template: recorded('Catalog'),
  components: {
    pick: { type: 'DirectLink', bindings: { parameters: 'ognl:product.id', listener: 'ognl:listeners.pick' } },
  },
})
export class Catalog extends BasePage {
  @Bean() stripe!: EvenOdd;
  product: unknown;

  pick(): void {}
}
