import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';
import { BookCover } from './book-cover.js';
import { BookPage } from './book.page.js';
import { Catalogue } from './catalogue.page.js';
import { Donate } from './donate.page.js';
import { LibraryService } from './library.service.js';
import { Loans } from './loans.page.js';

@Module({
  imports: [
    TapestryModule.forFeature({ modern: true, pages: [Catalogue, BookPage, Donate, Loans], components: [BookCover] }),
  ],
  providers: [LibraryService],
  exports: [LibraryService],
})
export class BooksModule {}
