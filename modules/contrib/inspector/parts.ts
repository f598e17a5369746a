import { BaseComponent, Component, Parameter } from 'nest-tapestry';
import type { Origin } from './origin.js';
import type { Fact, Row, Statement } from './sections.js';

// The Inspector embeds these by class, so they are not among the types that the library offers.

@Component({
  template: `<span jwcid="@Any" class="origin" title="ognl:origin.title"
    ><b jwcid="@Any" class="ognl:origin.kind"><span jwcid="@Insert" value="ognl:origin.kind" /></b>
    <span jwcid="@Insert" value="ognl:origin.place"
  /></span>`,
})
export class OriginBadge extends BaseComponent {
  @Parameter({ required: true, description: 'The place to show.' })
  origin!: Origin;
}

@Component({
  templateUrl: 'rows.html',
  components: { badge: { type: OriginBadge, bindings: { origin: 'ognl:statement.origin' } } },
})
export class Rows extends BaseComponent {
  @Parameter({ required: true, description: 'The rows of the table.' })
  rows!: readonly Row[];

  @Parameter({ description: 'What to say if there are none.' })
  empty: string = '';

  row: Row | null = null;
  statement: Statement | null = null;
  fact: Fact | null = null;
}
