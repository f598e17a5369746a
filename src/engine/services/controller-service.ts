import { after, type MaybePromise } from '../../support/flow/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { BasePage, Engine, RequestCycle } from '../../runtime/index.js';
import { AbstractService } from './abstract-service.js';

/** Shows the page that a controller of the host has chosen, with the values that it has given. */
export class ControllerService extends AbstractService {
  readonly name = 'page';

  constructor(
    private readonly page: string | Class<BasePage>,
    private readonly values: object,
  ) {
    super();
  }

  /** The controller has been through the host's interceptors. The guards run when the page is activated. */
  override get guarded(): boolean {
    return false;
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    const activated = after(cycle.loadPage(this.page), (page) => cycle.activate(Object.assign(page, this.values)));
    return after(activated, () => engine.renderResponse(cycle));
  }
}
