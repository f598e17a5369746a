import { Controller, Get, Module, Query, Render } from '@nestjs/common';
import { products } from './products.js';

const ROWS = products().map((product) => ({ ...product, stripe: product.id % 2 ? 'odd' : 'even' }));

@Controller('app')
class Views {
  @Get()
  @Render('page')
  page(@Query('service') service?: string): object {
    return service === 'page/Catalog' ? { title: 'Catalog', products: ROWS } : { title: 'Home', products: null };
  }
}

@Module({ controllers: [Views] })
export class AppModule {}
