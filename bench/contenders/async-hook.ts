import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';
import { Border, Catalog, Fill, Stock } from './decorated-pages.js';

class WaitingCatalog extends Catalog {
  async pageBeginRender(): Promise<void> {
    await undefined;
  }
}

@Module({
  imports: [TapestryModule.forRoot({ pages: { Fill, Catalog: WaitingCatalog }, components: [Border, Stock] })],
})
export class AppModule {}
