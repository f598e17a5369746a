import { BasePage, Page } from 'nest-tapestry';

@Page({
  modern: true,
  template: `
    <div jwcid="@Border" title="message:title">
      <p class="lead">{{ message:lead }}</p>
      <a jwcid="@PageLink" page="Catalogue" class="button">{{ message:browse }}</a>
    </div>`,
})
export class NotFound extends BasePage {}
