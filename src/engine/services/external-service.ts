import { after, type MaybePromise } from '../../support/flow/index.js';
import type { AbstractComponent, BasePage, Engine, ExternalPage, Link, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { noteAnswer } from '../translated/unawaited-answers.js';
import { AbstractService, type ParameterTypes } from './abstract-service.js';
import { onlyPageIn } from './page-services.js';

/** Opens a page with parameters, by a URL that can be bookmarked. */
export class ExternalService extends AbstractService {
  readonly name: string = 'external';

  override getLink(
    cycle: RequestCycle,
    _component: AbstractComponent | null,
    parameters: readonly unknown[] | null,
    types?: ParameterTypes,
  ): Link {
    const [page, ...rest] = parameters ?? [];
    if (typeof page !== 'string')
      throw fault('service-link-parameters', undefined, this.name, 'the name of a page first');
    return this.constructLink(cycle, this.name, [page], rest, types?.slice(1));
  }

  override entryPageOf(cycle: RequestCycle): string {
    return onlyPageIn(this.getServiceContext(cycle.requestContext), this.name);
  }

  service(engine: Engine, cycle: RequestCycle): MaybePromise<void> {
    const opened = openExternalPage(cycle, this.entryPageOf(cycle), this.getParameters(cycle));
    return noteAnswer(
      engine,
      after(opened, () => engine.renderResponse(cycle)),
    );
  }
}

export function openExternalPage(
  cycle: RequestCycle,
  pageName: string,
  parameters: unknown[] | null,
): MaybePromise<void> {
  return after(cycle.loadPage<BasePage & Partial<ExternalPage>>(pageName), (page) => {
    if (!page.activateExternalPage) throw fault('page-not-external', undefined, pageName);
    cycle.serviceParameters = parameters;
    const opened = after(cycle.activate(page), () => page.activateExternalPage!(parameters, cycle));
    return after(opened, () => undefined);
  });
}
