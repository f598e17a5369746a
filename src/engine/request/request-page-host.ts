import { after, type MaybePromise } from '../../flow/index.js';
import type { Class } from '../../model/index.js';
import {
  AbstractComponent,
  BasePage,
  originalClassOf,
  stateOf,
  type ComponentState,
  type ListenerCall,
  type PageHost,
  RedirectException,
  type RequestCycle,
} from '../../runtime/index.js';
import type { Conversation } from './conversation.js';
import { subjectOf } from './subjects.js';

/** The engine's answers to what pages need of their request. */
export class RequestPageHost implements PageHost {
  constructor(
    private readonly conversation: Conversation,
    readonly cycle: RequestCycle,
  ) {}

  get scope(): unknown {
    return this.conversation.scope;
  }

  runListener(listener: ListenerCall): MaybePromise<void> {
    const result = this.conversation.scope.hasEnhancers ? this.#callGuarded(listener) : listener.call();
    return after(result, (value) =>
      after(this.conversation.cycle.settle(), () => (listener.method ? this.#follow(value) : undefined)),
    );
  }

  watchProperties(state: ComponentState): void {
    this.conversation.recorder.watch(state);
  }

  observeChange(state: ComponentState, property: string, value: unknown): void {
    this.conversation.recorder.observe(state, property, value);
  }

  /** The listener may be in a Block that a guarded page has lent to this one. */
  #callGuarded({ owner, method, call }: ListenerCall): unknown {
    const page = owner instanceof AbstractComponent ? stateOf(owner).page.page : this.cycle.page;
    const { scope } = this.conversation;
    const ownerClass = originalClassOf(owner.constructor as Class);
    return after(this.conversation.admit(page), () =>
      method ? scope.listen(subjectOf(stateOf(page).page.plan), ownerClass, method, call) : call(),
    );
  }

  #follow(result: unknown): MaybePromise<void> {
    if (result instanceof RedirectException) throw result;
    this.conversation.cycle.followRedirect();
    const isPage = result instanceof BasePage || (typeof result === 'function' && result.prototype instanceof BasePage);
    if (isPage) return this.cycle.activate(result as BasePage | Class<BasePage>);
  }
}
