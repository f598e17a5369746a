import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';
import { Border, Catalog, Fill, Stock } from './decorated-pages.js';

@Module({ imports: [TapestryModule.forRoot({ pages: [Fill, Catalog], components: [Border, Stock] })] })
export class AppModule {}
