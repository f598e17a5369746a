import type { MaybePromise } from '../../support/flow/index.js';
import type { Locale } from '../../java/index.js';
import type { JavaHooks } from '../instance/java-hooks.js';
import { stateOf } from '../instance/state-of.js';
import type { AbstractComponent } from './abstract-component.js';
import { BaseComponent } from './base-component.js';
import type { PageHooks } from './contracts.js';
import type { Engine } from './engine.js';
import { MarkupWriter } from './markup-writer.js';
import type { RequestCycle } from './request-cycle.js';

/** The stream that a translated page makes its writer for. The response is taken from the writer itself. */
const NOWHERE = { write(): void {} };

/** A page. Each request has its own instance, so no field can carry one visitor's data to another. */
export class BasePage<Visit = unknown, Global = unknown> extends BaseComponent<Visit, Global> {
  /** The name that URLs use, with the prefix of its library. */
  get pageName(): string {
    return stateOf(this).page.plan.name;
  }

  get requestCycle(): RequestCycle {
    return stateOf(this).page.host.cycle;
  }

  get engine(): Engine<Visit, Global> {
    return stateOf(this).page.host.cycle.engine as Engine<Visit, Global>;
  }

  /** The visitor's object. Reading it creates it, and a session with it. */
  get visit(): Visit {
    return stateOf(this).page.host.cycle.engine.getOrCreateVisit() as Visit;
  }

  /** The object that all visitors share. */
  get global(): Global {
    return stateOf(this).page.host.cycle.engine.global as Global;
  }

  /** The engine's locale at the time that the page was loaded. */
  get locale(): Locale {
    return stateOf(this).page.locale;
  }

  get outputEncoding(): string {
    return stateOf(this).page.host.cycle.engine.outputEncoding;
  }

  /** A component at any depth, by its dotted id path; the page itself for null. */
  getNestedComponent<T extends AbstractComponent = AbstractComponent>(idPath: string | null): T {
    return stateOf(this).page.nested(idPath).component as T;
  }

  /** The writer that the page renders to. Override it for another content type. */
  getResponseWriter(): MarkupWriter {
    return (this as JavaHooks).javaGetResponseWriter?.(NOWHERE) ?? new MarkupWriter(this.outputEncoding);
  }

  /** Calls every `pageValidate` hook. */
  validate(_cycle: RequestCycle): MaybePromise<void> {
    return stateOf(this).page.fire('pageValidate');
  }

  /** Called after the `pageBeginRender` hooks, before any markup is written. */
  beginResponse(_writer: MarkupWriter, _cycle: RequestCycle): MaybePromise<void> {}

  /** Calls every `pageDetached` hook and then `initialize`, at the end of the request. */
  detach(): MaybePromise<void> {
    return stateOf(this).page.detach();
  }

  /** Calls `pageValidate` on an object that is not a component, for the rest of this request. */
  addPageValidateListener(listener: PageHooks): void {
    stateOf(this).page.subscribe('pageValidate', listener);
  }

  /** Calls `pageBeginRender` and `pageEndRender` on an object that is not a component, for the rest of this request. */
  addPageRenderListener(listener: PageHooks): void {
    stateOf(this).page.subscribe('pageBeginRender', listener);
    stateOf(this).page.subscribe('pageEndRender', listener);
  }

  /** Calls `pageDetached` on an object that is not a component, at the end of this request. */
  addPageDetachListener(listener: PageHooks): void {
    stateOf(this).page.subscribe('pageDetached', listener);
  }

  /** Called when the page is made, and again when it is detached. Field initializers usually make it needless. */
  protected initialize(): void {}
}
