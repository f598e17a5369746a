import {
  BasePage,
  Bean,
  type FormComponent,
  InjectComponent,
  Listener,
  Load,
  Page,
  RedirectException,
  RequestCycle,
  ValidationDelegate,
} from 'nest-tapestry';
import { Login } from '../account/login.page.js';
import { type Book, LibraryService } from '../books/library.service.js';
import { Loans } from '../books/loans.page.js';
import type { Visit } from '../visit.js';

const DAY = 24 * 60 * 60 * 1000;
const LONGEST_LOAN = 28;

/** A merged page: Basket.page declares its validated fields, and the decorators here declare the rest. */
@Page({ path: '/basket' })
export class Basket extends BasePage<Visit> {
  @Bean() delegate!: ValidationDelegate;
  @InjectComponent('due') dueField!: FormComponent;
  books: Book[] = [];
  book?: Book;
  due: Date | null = new Date(Date.now() + 14 * DAY);

  constructor(private readonly library: LibraryService) {
    super();
  }

  @Load()
  async fetch(): Promise<void> {
    this.books = await this.library.find(this.engine.visit?.basket ?? []);
  }

  @Listener()
  remove(id: number, cycle: RequestCycle): RedirectException {
    this.visit.basket.delete(id);
    return cycle.redirectTo(this);
  }

  async borrow(cycle: RequestCycle): Promise<RedirectException | undefined> {
    const days = (Number(this.due) - Date.now()) / DAY;
    if (!this.due || days < 0 || days > LONGEST_LOAN) {
      this.delegate.formComponent = this.dueField;
      this.delegate.record(this.format('due-invalid', LONGEST_LOAN));
      return;
    }
    const { member, basket } = this.visit;
    if (!member) return Login.before(this);
    await this.library.lend(this.books, member, this.due);
    basket.clear();
    cycle.flash(this.format('borrowed', this.books.length));
    return cycle.redirectTo(Loans);
  }
}
