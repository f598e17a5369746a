import { Injectable } from '@nestjs/common';
import { FIRST_BOOKS } from './first-books.js';

export interface Book {
  readonly id: number;
  readonly title: string;
  readonly author: string;
  readonly year: number;
  readonly note?: string;
}

export interface Loan {
  readonly title: string;
  readonly member: string;
  readonly due: Date;
}

const DAY = 24 * 60 * 60 * 1000;

/** Stands in for a database, which is why every method is async. */
@Injectable()
export class LibraryService {
  private readonly books: Book[] = FIRST_BOOKS.map(([title, author, year], index) => ({
    id: index + 1,
    title,
    author,
    year,
  }));

  private readonly loans: Loan[] = this.books.map(({ id, title }) => ({
    title,
    member: String(1000 + ((id * 37) % 90)),
    due: new Date(Date.now() + (1 + ((id * 11) % 27)) * DAY),
  }));

  async featured(): Promise<Book[]> {
    return this.books.slice(0, 6);
  }

  async search(query: string): Promise<Book[]> {
    const words = query.toLowerCase().split(/\s+/);
    return this.books.filter(({ title, author }) =>
      words.every((word) => `${title} ${author}`.toLowerCase().includes(word)),
    );
  }

  async find(ids: Iterable<number>): Promise<Book[]> {
    return [...ids].flatMap((id) => this.books.find((book) => book.id === id) ?? []);
  }

  async add(books: readonly Omit<Book, 'id'>[]): Promise<void> {
    for (const book of books) this.books.push({ ...book, id: this.books.length + 1 });
  }

  async annotate(id: number, note: string): Promise<void> {
    const index = this.books.findIndex((book) => book.id === id);
    this.books[index] = { ...this.books[index]!, note };
  }

  async lend(books: readonly Book[], member: string, due: Date): Promise<void> {
    this.loans.unshift(...books.map(({ title }) => ({ title, member, due })));
  }

  async countLoans(): Promise<number> {
    return this.loans.length;
  }

  async listLoans(
    offset: number,
    limit: number,
    orderBy: keyof Loan | undefined,
    descending: boolean,
  ): Promise<Loan[]> {
    const compare = (a: Loan, b: Loan): number =>
      !orderBy ? 0 : a[orderBy] < b[orderBy] ? -1 : a[orderBy] > b[orderBy] ? 1 : 0;
    return this.loans.toSorted((a, b) => (descending ? compare(b, a) : compare(a, b))).slice(offset, offset + limit);
  }
}
