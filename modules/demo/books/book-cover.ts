import { BaseComponent, Component, Parameter } from 'nest-tapestry';
import type { Book } from './library.service.js';

@Component({
  allowBody: false,
  template: ` <a jwcid="@PageLink" page="Book" parameters="ognl:book.id" class="cover cloth-{{ book.id % 5 }}">
    <b>{{ book.title }}</b> <small>{{ book.author }}</small>
  </a>`,
})
export class BookCover extends BaseComponent {
  @Parameter({ required: true }) book!: Book;
}
