import { BasePage, Page, type RedirectException, type RequestCycle, type UploadFile } from 'nest-tapestry';
import { z } from 'zod';
import { Catalogue } from './catalogue.page.js';
import { type Book, LibraryService } from './library.service.js';

const LINE = /^([^;]+);([^;]+);\s*(\d{1,4})\s*$/;

/** A form that a Standard Schema checks. */
@Page({ path: '/donate' })
export class Donate extends BasePage {
  gift: { donor: string; list: UploadFile | null } = { donor: '', list: null };
  /** What the schema makes of a valid gift. */
  accepted?: { donor: string; list: Omit<Book, 'id'>[] };

  constructor(private readonly library: LibraryService) {
    super();
  }

  get schema(): z.ZodType {
    return z.object({
      donor: z.string().trim().min(1, this.getMessage('donor-missing')),
      list: z
        .custom<UploadFile | null>()
        .transform(readBooks)
        .refine((books) => books.length > 0, this.getMessage('list-unreadable')),
    });
  }

  async donate(cycle: RequestCycle): Promise<RedirectException> {
    const { donor, list } = this.accepted!;
    await this.library.add(list);
    cycle.flash(this.format('thanks', donor, list.length));
    return cycle.redirectTo(Catalogue);
  }
}

/** Gives no books unless every line can be read. */
async function readBooks(file: UploadFile | null): Promise<Omit<Book, 'id'>[]> {
  const lines = ((await file?.bytes())?.toString() ?? '').split('\n').filter((line) => line.trim());
  const matches = lines.flatMap((line) => (LINE.test(line) ? [LINE.exec(line)!] : []));
  if (matches.length < lines.length) return [];
  return matches.map(([, title, author, year]) => ({
    title: title!.trim(),
    author: author!.trim(),
    year: Number(year),
  }));
}
