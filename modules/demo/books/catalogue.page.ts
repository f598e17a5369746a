import { BasePage, Listener, Page, Persistent, QueryParam, RedirectException, RequestCycle } from 'nest-tapestry';
import type { Visit } from '../visit.js';
import { type Book, LibraryService } from './library.service.js';

/** A page of decorators alone. Its template and catalogs lie beside it. */
@Page({ path: '/books' })
export class Catalogue extends BasePage<Visit> {
  @QueryParam('q') query: string = '';
  @Persistent({ strategy: 'flash' }) notice?: string;
  book?: Book;

  constructor(private readonly library: LibraryService) {
    super();
  }

  get books(): Promise<Book[]> {
    return this.library.search(this.query);
  }

  get isInBasket(): boolean {
    return this.engine.visit?.basket.has(this.book!.id) ?? false;
  }

  @Listener()
  async add(id: number, cycle: RequestCycle): Promise<RedirectException> {
    for (const book of await this.library.find([id])) {
      this.visit.basket.add(book.id);
      this.notice = this.format('added', book.title);
    }
    return cycle.redirectTo(this);
  }
}
