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
import { Download, isStreamableFile, type StreamableFile } from './download.js';
import type { RequestParts } from './request-parts.js';
import { subjectOf } from './subjects.js';

/** What running a listener needs of the engine's own cycle. */
interface ListenerCycle extends RequestCycle {
  readonly hasActivePage: boolean;
  load(page: BasePage): MaybePromise<void>;
  settle(): MaybePromise<void>;
  followRedirect(): void;
}

/** The engine's answers to what pages need of their request. */
export class RequestPageHost implements PageHost {
  constructor(
    private readonly requestState: RequestParts,
    readonly cycle: ListenerCycle,
  ) {}

  get scope(): unknown {
    return this.requestState.scope;
  }

  runListener(listener: ListenerCall): MaybePromise<void> {
    const { cycle } = this;
    const { scope } = this.requestState;
    const { owner, method, call } = listener;
    // The listener may be in a Block that another page has lent to the active one.
    const page = owner instanceof AbstractComponent ? stateOf(owner).page.page : undefined;
    const admitted = scope.hasEnhancers ? this.requestState.admit(page ?? cycle.page) : undefined;
    const loaded = after(admitted, () => (page && cycle.hasActivePage ? cycle.load(page) : undefined));
    const result = after(loaded, () => {
      if (!method || !scope.hasEnhancers) return call();
      const subject = subjectOf(stateOf(page ?? cycle.page).page.plan);
      return scope.listen(subject, originalClassOf(owner.constructor as Class), method, call);
    });
    return after(result, (value) => (method ? this.#follow(value) : cycle.settle()));
  }

  watchProperties(state: ComponentState): void {
    this.requestState.recorder.watch(state);
  }

  observeChange(state: ComponentState, property: string, value: unknown): void {
    this.requestState.recorder.observe(state, property, value);
  }

  #follow(result: unknown): MaybePromise<void> {
    const { cycle } = this;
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
    const { requestState } = this;
    requestState.download?.close();
    requestState.download = new Download(file, (error) => requestState.application.logError(error));
    return requestState.download.ready;
  }
}
