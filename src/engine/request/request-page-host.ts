import { after, type MaybePromise } from '../../support/flow/index.js';
import type { Class } from '../../declarations/model/index.js';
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
import { Download, isStreamableFile, type StreamableFile } from './download.js';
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
    const { scope, cycle } = this.conversation;
    const { owner, method, call } = listener;
    // The listener may be in a Block that another page has lent to the active one.
    const page = owner instanceof AbstractComponent ? stateOf(owner).page.page : undefined;
    const admitted = scope.hasEnhancers ? this.conversation.admit(page ?? cycle.page) : undefined;
    const loaded = after(admitted, () => (page && cycle.hasActivePage ? cycle.load(page) : undefined));
    const result = after(loaded, () => {
      if (!method || !scope.hasEnhancers) return call();
      const subject = subjectOf(stateOf(page ?? cycle.page).page.plan);
      return scope.listen(subject, originalClassOf(owner.constructor as Class), method, call);
    });
    return after(result, (value) => (method ? this.#follow(value) : cycle.settle()));
  }

  watchProperties(state: ComponentState): void {
    this.conversation.recorder.watch(state);
  }

  observeChange(state: ComponentState, property: string, value: unknown): void {
    this.conversation.recorder.observe(state, property, value);
  }

  #follow(result: unknown): MaybePromise<void> {
    const { cycle } = this.conversation;
    const opened = isStreamableFile(result) ? this.#offer(result) : undefined;
    const settled = after(opened, () => cycle.settle());
    return after(settled, () => {
      if (result instanceof RedirectException) throw result;
      cycle.followRedirect();
      const isPage =
        result instanceof BasePage || (typeof result === 'function' && result.prototype instanceof BasePage);
      if (isPage) return cycle.activate(result as BasePage | Class<BasePage>);
    });
  }

  #offer(file: StreamableFile): Promise<void> {
    const { conversation } = this;
    conversation.download?.close();
    conversation.download = new Download(file, (error) => conversation.application.logError(error));
    return conversation.download.ready;
  }
}
