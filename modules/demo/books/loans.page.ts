import { DateFormat, Page } from 'nest-tapestry';
import type { BasicTableModel } from 'nest-tapestry/contrib';
import { MemberPage } from '../account/member-page.js';
import { LibraryService, type Loan } from './library.service.js';

/** A table on an async model: the service sorts and pages, as a database would. */
@Page({ path: '/loans' })
export class Loans extends MemberPage {
  loan?: Loan;

  constructor(private readonly library: LibraryService) {
    super();
  }

  get dateFormat(): DateFormat {
    return DateFormat.getDateInstance(DateFormat.LONG, this.locale);
  }

  get loans(): BasicTableModel<Loan> {
    return {
      getRowCount: () => this.library.countLoans(),
      getCurrentPageRows: (first, size, column, descending) =>
        this.library.listLoans(first, size, column?.columnName as keyof Loan | undefined, descending),
    };
  }
}
