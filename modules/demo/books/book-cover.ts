import { BaseComponent, Component, Parameter } from 'nest-tapestry';
import type { Book } from './library.service.js';

@Component({
  allowBody: false,
  template: ` <a jwcid="@PageLink" page="Book" parameters="ognl:book.id" class="ognl:'cover cloth-' + book.id % 5">
    <b><span jwcid="@Insert" value="ognl:book.title" /></b>
    <small><span jwcid="@Insert" value="ognl:book.author" /></small>
  </a>`,
})
export class BookCover extends BaseComponent {
  @Parameter({ required: true }) book!: Book;
}
