import { Body, Controller, Get, Header, HttpCode, Module, Post, Query } from '@nestjs/common';
import { products } from './products.js';

const ROWS = products();
const TEXT_FIELDS = ['Name', 'Street', 'City', 'Zip', 'Country'].map(
  (label) => [label, `${label.toLowerCase()}Field`] as const,
);
const REFERENCES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const MARK = '&nbsp;<font color="red">**</font>';

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => REFERENCES[character]!);

const border = (title: string, content: string): string =>
  `<html><head><title>${escape(title)}</title></head>\n<body><ul><li><a href="/app?service=page/Home">Home</a></li>` +
  '<li><a href="/app?service=page/Catalog">Catalog</a></li><li><a href="/app?service=page/Order">Order</a></li></ul>\n' +
  `${content}\n</body></html>`;

function catalog(): string {
  let rows = '';
  for (const { id, name, maker, stock } of ROWS) {
    rows +=
      `<tr class="${id % 2 ? 'odd' : 'even'}">\n<td>${id}</td>\n` +
      `<td><a href="/app?service=direct/0/Catalog/pick&amp;sp=${id}">${escape(name)}</a></td>\n` +
      `<td>${escape(maker.name)}</td>\n<td>${stock > 0 ? `<b>${stock}</b> left` : 'sold out'}</td>\n</tr>\n`;
  }
  return border('Catalog', `<table>\n${rows}</table>`);
}

/** The floor: strings joined by hand. */
@Controller('app')
class ByHand {
  @Get()
  @Header('Content-Type', 'text/html; charset=utf-8')
  page(@Query('service') service?: string): string {
    return service === 'page/Catalog' ? catalog() : border('Home', `<p>Hello, ${escape('Home')}.</p>`);
  }

  @Post()
  @HttpCode(200)
  @Header('Content-Type', 'text/html; charset=utf-8')
  order(@Body() form: Record<string, string | undefined>): string {
    const input = (name: string, valid: boolean): string =>
      `<input type="text" name="${name}" value="${escape(form[name] ?? '')}"/>${valid ? '' : MARK}`;
    const quantityValid = /^[+-]?\d+$/.test(form.quantityField ?? '');
    let fields = '';
    for (const [label, name] of TEXT_FIELDS) fields += `<p>${label} ${input(name, !!form[name]?.trim())}</p>\n`;
    return border(
      'Order',
      '<form method="post" name="Form0" action="/app">\n<input type="hidden" name="service" value="direct/0/Order/order"/>\n' +
        '<input type="hidden" name="sp" value="S0"/>\n<input type="hidden" name="Form0" ' +
        'value="nameField,streetField,cityField,zipField,countryField,quantityField,giftField,noteField"/>\n' +
        `${fields}<p>${input('quantityField', quantityValid)}</p>\n` +
        `<p><input type="checkbox" name="giftField"${form.giftField === undefined ? '' : ' checked="checked"'}/> ` +
        `<textarea name="noteField">${escape(form.noteField ?? '')}</textarea></p>\n</form>\n` +
        `<p>${quantityValid ? Number(form.quantityField) : 0} for ${escape(form.nameField ?? '')}</p>`,
    );
  }
}

@Module({ controllers: [ByHand] })
export class AppModule {}
