import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  type ActionListener,
  type ActionTarget,
  type Binding,
  type DirectTarget,
  INLINE,
  type InlineUse,
  type Link,
  type RequestCycle,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { AbstractLinkComponent } from './abstract-link-component.js';
import { inlineLink } from './inline-link.js';

export const STATEFUL = {
  direction: 'custom',
  type: 'boolean',
  description: 'Whether it shows StaleSession if the session that it was written in has ended. Default: true.',
} as const;

/** A link that calls a listener. */
@Component({ description: 'Calls a listener, with parameters that the link carries.' })
export class DirectLink extends AbstractLinkComponent implements DirectTarget {
  @Parameter({ type: JAVA.listener, direction: 'auto', required: true, description: 'What to call.' })
  listener!: MaybePromise<ActionListener | null>;

  @Parameter({ description: 'One value or a list, which the listener gets back.' })
  parameters: unknown;

  @Parameter(STATEFUL)
  statefulBinding!: Binding | null;

  declare readonly parametersBinding: Binding | null;

  #linkWith: ((parameters: unknown) => Link) | undefined;

  get stateful(): boolean {
    return this.statefulBinding?.boolean ?? true;
  }

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const linkOf = (link: DirectLink, cycle: RequestCycle, parameters: unknown): Link =>
      link.#linkTo(cycle, parameters);
    return inlineLink(use, ['parameters'], (parameters) => use.apply(linkOf, use.instance, use.cycle, parameters));
  }

  getLink(cycle: RequestCycle): Link {
    return this.#linkTo(cycle, this.parameters);
  }

  #linkTo(cycle: RequestCycle, parameters: unknown): Link {
    this.#linkWith ??= this.linkerTo(cycle, 'direct', this.parametersBinding);
    return this.#linkWith(parameters);
  }

  trigger(cycle: RequestCycle): MaybePromise<void> {
    return after(this.listener, (listener) => {
      if (!listener) throw fault('parameter-null', this.location, 'listener', 'DirectLink');
      return listener.actionTriggered(this, cycle);
    });
  }
}

/** A link whose listener is reached by a rewind. */
@Component({
  description: 'Calls a listener after rewinding the page, so that it sees the values of loops as they were.',
})
export class ActionLink extends AbstractLinkComponent implements ActionTarget {
  @Parameter({ type: JAVA.listener, required: true, description: 'What to call.' })
  listener!: ActionListener | null;

  @Parameter(STATEFUL)
  statefulBinding!: Binding | null;

  get requiresSession(): boolean {
    return this.statefulBinding?.boolean ?? true;
  }

  getLink(cycle: RequestCycle): MaybePromise<Link> {
    const link = this.linkTo(cycle, 'action', cycle.getNextActionId());
    if (!cycle.isRewound(this)) return link;
    if (!this.listener) throw fault('parameter-null', this.location, 'listener', 'ActionLink');
    return after(this.listener.actionTriggered(this, cycle), () => {
      cycle.finishRewind();
      return link;
    });
  }
}
