import { BasePage, Page, Persistent, RedirectException, type RequestCycle } from 'nest-tapestry';
import type { Visit } from '../visit.js';
import { MembersService } from './members.service.js';

@Page({ path: '/login' })
export class Login extends BasePage<Visit> {
  @Persistent() returnTo?: string;
  card = '';
  password = '';
  refused = false;

  constructor(private readonly members: MembersService) {
    super();
  }

  /** A redirect to this page, which leads back to the given one. */
  static before(page: BasePage): RedirectException {
    const cycle = page.requestCycle;
    cycle.getPage(Login).returnTo = cycle.urlOf(page);
    return cycle.redirectTo(Login);
  }

  async signIn(cycle: RequestCycle): Promise<RedirectException | undefined> {
    this.refused = !(await this.members.verify(this.card, this.password));
    this.password = '';
    if (this.refused) return;
    this.visit.member = this.card;
    this.engine.renewSession();
    cycle.discardPage(this);
    return new RedirectException(this.returnTo ?? cycle.urlOf('Home'), 303);
  }
}
