import { BasePage, Listener, Load, Page, QueryParam, RedirectException, RequestCycle } from 'nest-tapestry';
import type { Visit } from '../visit.js';
import { type Book, LibraryService } from './library.service.js';

/** A page of decorators alone, whose template and catalogs lie beside it. Its results follow the search as it is typed. */
@Page({ path: '/books' })
export class Catalogue extends BasePage<Visit> {
  @QueryParam('q') query = '';
  books: Book[] = [];

  constructor(private readonly library: LibraryService) {
    super();
  }

  @Load()
  async search(): Promise<void> {
    this.books = await this.library.search(this.query);
  }

  isInBasket({ id }: Book): boolean {
    return this.engine.visit?.basket.has(id) ?? false;
  }

  @Listener()
  async add(id: number, cycle: RequestCycle): Promise<RedirectException> {
    for (const book of await this.library.find([id])) {
      this.visit.basket.add(book.id);
      cycle.flash(this.format('added', book.title));
    }
    return cycle.redirectTo(this);
  }
}
