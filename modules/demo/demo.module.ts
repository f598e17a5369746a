import { Module } from '@nestjs/common';
import { TapestryModule, ValidationDelegate } from 'nest-tapestry';
import { AccountModule } from './account/account.module.js';
import { Basket } from './basket/basket.js';
import { BooksModule } from './books/books.module.js';
import { LibraryService } from './books/library.service.js';
import { Border } from './border.js';
import { ClientScriptController } from './client-script.controller.js';
import { FootfallModule, FootfallMonitors } from './footfall/footfall.module.js';
import { NotFound } from './not-found.page.js';
import { QuietDelegate } from './quiet-delegate.js';
import { Visit } from './visit.js';

/** The pages under legacy-specs are Tapestry 3's, and those of the feature modules are modern. They share one Border. */
@Module({
  imports: [
    TapestryModule.forRoot({
      contextRoot: 'legacy-specs',
      development: process.env.NODE_ENV !== 'production',
      pages: [NotFound],
      notFound: NotFound,
      classes: {
        'org.example.lantern.Basket': Basket,
        'org.example.lantern.Border': Border,
        'org.example.lantern.Visit': Visit,
      },
      expose: { library: LibraryService },
      configure(container) {
        // Every bean of the first class becomes one of the second, whichever page declares it.
        container.bind(ValidationDelegate).to(QuietDelegate);
        container.bind('org.apache.tapestry.monitor-factory').to(FootfallMonitors).inSingletonScope();
      },
    }),
    BooksModule,
    AccountModule,
    FootfallModule,
  ],
  controllers: [ClientScriptController],
})
export class DemoModule {}
