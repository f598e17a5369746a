import {
  after,
  BaseComponent,
  Component,
  ComponentAddress,
  type ComponentOptions,
  type EmbeddedOptions,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type RequestCycle,
} from 'nest-tapestry';
import { fault } from '../errors.js';
import { checkedPageNumber, tableAt, turnTo } from './choices.js';
import { PARAMETERS } from './parameters.js';
import { ENCLOSING_VIEW } from './table-view.js';

const LINKS = `
  <a jwcid="linkFirst">&lt;&lt;</a>
  <a jwcid="linkBack">&lt;</a>
  <span jwcid="@Foreach" source="ognl:pageList" value="ognl:displayPage">
    <b jwcid="@Conditional" element="b" condition="ognl:displayPage == currentPage"><span jwcid="@Insert" value="ognl:displayPage"/></b>
    <span jwcid="@Conditional" condition="ognl:displayPage != currentPage"> <a jwcid="linkPage"><span jwcid="@Insert" value="ognl:displayPage"/></a> </span>
  </span>
  <a jwcid="linkFwd">&gt;</a>
  <a jwcid="linkLast">&gt;&gt;</a>`;

/** The components of a pager. `target` gives the bindings that make a link lead to the page of an expression. */
function pagerParts(type: string, target: (page: string) => Record<string, string>): ComponentOptions['components'] {
  const link = (page: string, disabled: string): EmbeddedOptions => ({
    type,
    bindings: { listener: 'ognl:listeners.changePage', disabled: `ognl:${disabled}`, ...target(page) },
  });
  return {
    informal: { type: 'Any', inheritInformalParameters: true, bindings: { element: 'span' } },
    linkFirst: link('1', 'currentPage <= 1'),
    linkBack: link('currentPage - 1', 'currentPage <= 1'),
    linkPage: link('displayPage', 'false'),
    linkFwd: link('currentPage + 1', 'currentPage >= pageCount'),
    linkLast: link('pageCount', 'currentPage >= pageCount'),
  };
}

/** Lists the pages around the current one. They are counted from 1 here. */
@Component()
abstract class Pager extends BaseComponent {
  @Parameter({ ...PARAMETERS.pagesDisplayed, defaultValue: '7' })
  pagesDisplayed!: number;

  currentPage = 1;
  pageCount = 1;
  startPage = 1;
  stopPage = 1;
  displayPage = 1;

  get pageList(): number[] {
    return Array.from({ length: this.stopPage - this.startPage + 1 }, (_, offset) => this.startPage + offset);
  }

  protected get windowSize(): number {
    return Math.max(1, this.pagesDisplayed);
  }

  protected override prepareForRender(cycle: RequestCycle): MaybePromise<void> {
    const table = ENCLOSING_VIEW.around(this);
    if (cycle.rewinding) return;
    return after(table.tableModel.pageCount, (pageCount) => {
      this.pageCount = pageCount;
      this.currentPage = table.tableModel.pagingState.currentPage + 1;
      const centredStart = this.currentPage - Math.floor((this.windowSize - 1) / 2);
      this.startPage = Math.max(1, Math.min(centredStart, pageCount - this.windowSize + 1));
      this.stopPage = Math.min(pageCount, this.startPage + this.windowSize - 1);
    });
  }
}

/** The pager of a table. */
@Component({
  allowBody: false,
  description: 'Writes links to the pages of a TableView.',
  template: `<span jwcid="informal">${LINKS}</span>`,
  components: pagerParts('DirectLink', (page) => ({ parameters: `ognl:{ tableAddress, ${page} }` })),
})
export class TablePages extends Pager {
  get tableAddress(): ComponentAddress {
    return new ComponentAddress(ENCLOSING_VIEW.around(this));
  }

  changePage(cycle: RequestCycle): MaybePromise<void> {
    const [address, pageNumber] = cycle.serviceParameters;
    return after(tableAt(address, cycle), (table) => turnTo(table, pageNumber));
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!cycle.rewinding) return super.renderComponent(writer, cycle);
  }
}

/** The pager of a table in a form. Hidden fields let the rewind meet the links that were shown. */
@Component({
  allowBody: false,
  description: 'TablePages for a form: its links submit the form, so that what was entered is stored. It needs a Body.',
  template: `<span jwcid="informal">
    <span jwcid="hiddenCurrentPage@Hidden" value="ognl:currentPage" />
    <span jwcid="hiddenPageCount@Hidden" value="ognl:pageCount" />
    <span jwcid="hiddenStartPage@Hidden" value="ognl:startPage" />
    <span jwcid="hiddenStopPage@Hidden" value="ognl:stopPage" listener="ognl:listeners.checkSentPages" />
    ${LINKS}</span
  >`,
  components: pagerParts('LinkSubmit', (page) => ({ tag: `ognl:${page}`, selected: 'ognl:selectedPage' })),
})
export class TableFormPages extends Pager {
  selectedPage = 1;

  changePage(_cycle?: RequestCycle): MaybePromise<void> {
    return turnTo(ENCLOSING_VIEW.around(this), this.selectedPage);
  }

  checkSentPages(): void {
    for (const sent of [this.currentPage, this.pageCount, this.startPage, this.stopPage]) checkedPageNumber(sent);
    if (this.stopPage - this.startPage >= this.windowSize) {
      throw fault('table-request-invalid', this.location, 'the pages that the pager listed');
    }
  }
}
