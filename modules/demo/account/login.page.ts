import { BasePage, Page, Persistent, RedirectException, type RequestCycle, ValidatorException } from 'nest-tapestry';
import type { Visit } from '../visit.js';
import { MembersService } from './members.service.js';

@Page({ path: '/login' })
export class Login extends BasePage<Visit> {
  @Persistent() returnTo?: string;
  card = '';
  password = '';

  constructor(private readonly members: MembersService) {
    super();
  }

  /** A redirect to this page, which leads back to the given one. */
  static before(page: BasePage): RedirectException {
    const cycle = page.requestCycle;
    cycle.getPage(Login).returnTo = cycle.urlOf(page);
    return cycle.redirectTo(Login);
  }

  async signIn(cycle: RequestCycle): Promise<RedirectException> {
    const isMember = await this.members.verify(this.card, this.password);
    if (!isMember) throw new ValidatorException(this.getMessage('refused'));
    this.visit.member = this.card;
    this.engine.renewSession();
    cycle.discardPage(this);
    return new RedirectException(this.returnTo ?? cycle.urlOf('Home'), 303);
  }
}
