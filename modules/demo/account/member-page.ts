import { BasePage } from 'nest-tapestry';
import type { Visit } from '../visit.js';
import { Login } from './login.page.js';

/** The base of the pages that only members may see. */
export abstract class MemberPage extends BasePage<Visit> {
  pageValidate(): void {
    if (!this.engine.visit?.member) throw Login.before(this);
  }
}
