import { NotFoundException } from '@nestjs/common';
import { BasePage, Load, Page, PathParam, type RedirectException, type RequestCycle } from 'nest-tapestry';
import { z } from 'zod';
import type { Visit } from '../visit.js';
import { type Book, LibraryService } from './library.service.js';

const LONGEST_NOTE = 80;

/** Its note is edited in place. The listeners know nothing of that: the request says which fragment it wants. */
@Page({ name: 'Book', path: '/books/:id' })
export class BookPage extends BasePage<Visit> {
  @PathParam('id') bookId = 0;
  book!: Book;
  draft = { note: '' };
  editing = false;

  constructor(private readonly library: LibraryService) {
    super();
  }

  get schema(): z.ZodType {
    return z.object({ note: z.string().max(LONGEST_NOTE, this.format('note-too-long', LONGEST_NOTE)) });
  }

  @Load()
  async fetch(): Promise<void> {
    const [book] = await this.library.find([this.bookId]);
    if (!book) throw new NotFoundException();
    this.book = book;
    this.draft.note = book.note ?? '';
  }

  edit(): void {
    this.editing = true;
  }

  async save(cycle: RequestCycle): Promise<RedirectException> {
    await this.library.annotate(this.book.id, this.draft.note.trim());
    return cycle.redirectTo(this);
  }

  add(cycle: RequestCycle): RedirectException {
    this.visit.basket.add(this.book.id);
    return cycle.redirectTo('Basket');
  }
}
