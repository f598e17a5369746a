import { BaseComponent, Listener, Locale, RedirectException, RequestCycle } from 'nest-tapestry';
import type { Visit } from './visit.js';

/** The class of Border.jwc. It reads the engine's visit and not the page's, so that looking around starts no session. */
export class Border extends BaseComponent<Visit> {
  get basketSize(): number {
    return this.page.engine.visit?.basket.size ?? 0;
  }

  get member(): string | null {
    return this.page.engine.visit?.member ?? null;
  }

  @Listener()
  switchLanguage(language: string, cycle: RequestCycle): RedirectException {
    cycle.engine.locale = language === 'de' ? Locale.GERMAN : Locale.ENGLISH;
    return cycle.redirectTo(this.page);
  }
}
