import { NotFoundException } from '@nestjs/common';
import { BasePage, Page, PathParam, type RedirectException, type RequestCycle } from 'nest-tapestry';
import type { Visit } from '../visit.js';
import { type Book, LibraryService } from './library.service.js';

@Page({ name: 'Book', path: '/books/:id' })
export class BookPage extends BasePage<Visit> {
  @PathParam('id') bookId!: number;
  book!: Book;

  constructor(private readonly library: LibraryService) {
    super();
  }

  async pageValidate(): Promise<void> {
    const [book] = await this.library.find([this.bookId]);
    if (!book) throw new NotFoundException();
    this.book = book;
  }

  add(cycle: RequestCycle): RedirectException {
    this.visit.basket.add(this.book.id);
    return cycle.redirectTo('Basket');
  }
}
