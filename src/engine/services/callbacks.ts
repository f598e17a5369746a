import { after, type MaybePromise } from '../../support/flow/index.js';
import { javaString } from '../../java/index.js';
import type { AbstractComponent, BasePage, Callback, DirectTarget, RequestCycle } from '../../runtime/index.js';
import { openExternalPage } from './external-service.js';
import { asDirectTarget } from './listener-services.js';

/** Goes back to a page. It can be kept in a persistent property. */
export class PageCallback implements Callback {
  readonly pageName: string;

  constructor(page: BasePage | string) {
    this.pageName = typeof page === 'string' ? page : page.pageName;
  }

  performCallback(cycle: RequestCycle): MaybePromise<void> {
    return cycle.activate(this.pageName);
  }

  toString(): string {
    return `PageCallback[${this.pageName}]`;
  }
}

/** Goes back to an external page, with its parameters. */
export class ExternalCallback implements Callback {
  readonly pageName: string;

  constructor(
    page: BasePage | string,
    readonly parameters: unknown[] | null = null,
  ) {
    this.pageName = typeof page === 'string' ? page : page.pageName;
  }

  performCallback(cycle: RequestCycle): MaybePromise<void> {
    return cycle.track(openExternalPage(cycle, this.pageName, this.parameters));
  }

  toString(): string {
    return `ExternalCallback[${this.pageName}/${listed(this.parameters)}]`;
  }
}

/** Follows a DirectLink again, with its parameters. */
export class DirectCallback implements Callback {
  readonly pageName: string;
  readonly idPath: string | null;

  constructor(
    component: AbstractComponent & DirectTarget,
    readonly parameters: unknown[] | null = null,
  ) {
    this.pageName = component.page.pageName;
    this.idPath = component.idPath;
  }

  performCallback(cycle: RequestCycle): MaybePromise<void> {
    const triggered = after(cycle.loadPage(this.pageName), (page) => {
      const target = asDirectTarget(page.getNestedComponent(this.idPath));
      cycle.serviceParameters = this.parameters;
      return target.trigger(cycle);
    });
    return cycle.track(triggered);
  }

  toString(): string {
    return `DirectCallback[${this.pageName}/${this.idPath}${listed(this.parameters)}]`;
  }
}

function listed(parameters: readonly unknown[] | null): string {
  return parameters?.map((value) => ` ${javaString(value)}`).join(',') ?? '';
}
