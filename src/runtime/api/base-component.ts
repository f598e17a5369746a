import type { MaybePromise } from '../../support/flow/index.js';
import { STATE } from '../instance/state-of.js';
import { watchPendingMarkup } from '../instance/pending-markup.js';
import { AbstractComponent } from './abstract-component.js';
import type { MarkupWriter } from './markup-writer.js';
import type { RequestCycle } from './request-cycle.js';

/** A component that has a template. */
export class BaseComponent<Visit = unknown, Global = unknown> extends AbstractComponent<Visit, Global> {
  /** Renders the template. */
  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const state = this[STATE];
    const pending = state.plan.renderTemplate(state, writer, cycle);
    return pending === undefined ? undefined : watchPendingMarkup(state, pending, writer);
  }
}
