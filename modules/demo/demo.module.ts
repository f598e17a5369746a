import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';
import { AccountModule } from './account/account.module.js';
import { Basket } from './basket/basket.js';
import { BooksModule } from './books/books.module.js';
import { LibraryService } from './books/library.service.js';
import { Border } from './border.js';
import { Visit } from './visit.js';

@Module({
  imports: [
    TapestryModule.forRoot({
      contextRoot: 'legacy-specs',
      development: process.env.NODE_ENV !== 'production',
      classes: {
        'org.example.lantern.Basket': Basket,
        'org.example.lantern.Border': Border,
        'org.example.lantern.Visit': Visit,
      },
      expose: { library: LibraryService },
    }),
    BooksModule,
    AccountModule,
  ],
})
export class DemoModule {}
