import {
  BaseComponent,
  BasePage,
  Component,
  DecimalFormat,
  NumberValidator,
  Page,
  Parameter,
  PathParam,
  SimpleDateFormat,
  StringPropertySelectionModel,
  type TapestryOptions,
} from 'nest-tapestry';
import { AMOUNT, DAY, type Issue, ISSUES, OPTIONS, type Order, ORDERS, PROFILE, SCHEMA, TOTALS } from './data.js';
import { CLASSIC, MODERN } from './templates.js';

class Visit {
  name = '';
}

const MODELS = Object.fromEntries(
  Object.entries(OPTIONS).map(([name, items]) => [name, new StringPropertySelectionModel(items)]),
);
const WHOLE = Object.assign(new NumberValidator(), { valueType: 'int' });

/** The everyday application. The classic one formats with Java's classes, and the modern one with Intl, as the peers do. */
export function everydayOptions(modern: boolean): TapestryOptions {
  const templates = modern ? MODERN : CLASSIC;
  const days = modern ? DAY : new SimpleDateFormat('MMM d, yyyy');
  const amounts = modern ? AMOUNT : new DecimalFormat('#,##0.00');

  @Component({ template: templates.Layout })
  class Layout extends BaseComponent {
    @Parameter() title!: string;
  }

  @Component({ template: templates.Priority })
  class Priority extends BaseComponent {
    @Parameter() level!: number;
  }

  @Component({ template: templates.Panel })
  class Panel extends BaseComponent {
    @Parameter() heading!: string;
  }

  @Component({ template: templates.Total })
  class Total extends BaseComponent {
    @Parameter() name!: string;
    @Parameter() amount!: number;
    readonly amounts = amounts;
  }

  @Component({ template: templates.OrderCard })
  class OrderCard extends BaseComponent {
    @Parameter() order!: Order;
    readonly days = days;
  }

  @Page({ path: '/issues', template: templates.Issues })
  class Issues extends BasePage {
    readonly issues = ISSUES;
    issue?: Issue;
    label?: string;

    close(): void {}
  }

  @Page({ path: '/dashboard', template: templates.Dashboard })
  class Dashboard extends BasePage<Visit> {
    readonly totals = TOTALS;
    readonly orders = ORDERS;
    total?: (typeof TOTALS)[number];
    order?: Order;
  }

  @Page({ path: '/profile', template: templates.Profile })
  class Profile extends BasePage {
    readonly schema = SCHEMA;
    readonly options = OPTIONS;
    readonly models = MODELS;
    readonly whole = WHOLE;
    profile = { ...PROFILE };
    saved = false;

    save(): void {
      this.saved = true;
    }
  }

  @Page({ path: '/login/:name', template: 'Logged in.' })
  class Login extends BasePage<Visit> {
    @PathParam() name!: string;

    pageBeginRender(): void {
      this.visit.name = this.name;
    }
  }

  const targets = Object.entries({ Issue: '/issues/:id', Person: '/people/:login', Team: '/team', Help: '/help' });
  const linked = targets.map(([name, path]) => {
    @Page({ name, path, template: name })
    class Linked extends BasePage {}
    return Linked;
  });

  return {
    modern,
    visit: Visit,
    pages: [Issues, Dashboard, Profile, Login, ...linked],
    components: [Layout, Priority, Panel, Total, OrderCard],
  };
}
