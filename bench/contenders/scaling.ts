import { Module } from '@nestjs/common';
import { BasePage, Page, Persistent, TapestryModule } from 'nest-tapestry';
import { Border, Catalog, recorded, Stock } from './decorated-pages.js';
import { products } from './products.js';

const INSERT = '<p><span jwcid="@Insert" value="ognl:text"/></p>';

function sized(name: string, size: number, template: string, Base: new () => BasePage = BasePage): new () => BasePage {
  const rows = products(size);

  @Page({ name, template })
  class Sized extends Base {
    rows = rows;
    row: unknown;
    text = 'text';
  }
  return Sized;
}

@Page({ template: '' })
class Remember extends BasePage {
  @Persistent() count = 0;

  pageBeginRender(): void {
    this.count = 42;
  }
}

const pages = [100, 1000].flatMap((size) => [
  sized(`Rows${size}`, size, recorded('Catalog').replace('global.products', 'rows'), Catalog),
  sized(
    `Fields${size}`,
    size,
    '<form jwcid="form@Form"><p jwcid="@Foreach" source="ognl:rows"><input jwcid="f@TextField" value="ognl:text"/></p></form>',
  ),
  sized(`Components${size}`, 0, INSERT.repeat(size)),
]);
const hidden = `<div jwcid="@Block">${INSERT.repeat(10)}</div>`.repeat(100);
const blocks = [sized('NoBlocks', 0, recorded('Home')), sized('Blocks', 0, recorded('Home') + hidden)];

@Module({ imports: [TapestryModule.forRoot({ pages: [...pages, ...blocks, Remember], components: [Border, Stock] })] })
export class AppModule {}
