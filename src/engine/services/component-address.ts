import type { AbstractComponent, RequestCycle } from '../../runtime/index.js';

/** Names a component across requests, in which each has its own instance of it. It can be stored and put in a link. */
export class ComponentAddress {
  readonly pageName: string;
  /** Null for the page itself. */
  readonly idPath: string | null;

  constructor(component: AbstractComponent);
  constructor(pageName: string, idPath: string | null);
  constructor(target: AbstractComponent | string, idPath: string | null = null) {
    this.pageName = typeof target === 'string' ? target : target.page.pageName;
    this.idPath = typeof target === 'string' ? idPath : target.idPath;
  }

  findComponent<T extends AbstractComponent = AbstractComponent>(cycle: RequestCycle): T {
    return cycle.getPage(this.pageName).getNestedComponent<T>(this.idPath);
  }

  equals(other: unknown): boolean {
    return other instanceof ComponentAddress && other.pageName === this.pageName && other.idPath === this.idPath;
  }
}

export const componentAddressAdaptor = {
  handles: (value: unknown): boolean => value instanceof ComponentAddress,
  squeeze: (value: unknown): string =>
    `${(value as ComponentAddress).pageName}/${(value as ComponentAddress).idPath ?? ''}`,
  unsqueeze(text: string): ComponentAddress {
    const [pageName = '', idPath] = text.split('/');
    return new ComponentAddress(pageName, idPath || null);
  },
};
