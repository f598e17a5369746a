import { urlFieldsOf } from '../../declarations/decorators/index.js';
import type { Class } from '../../declarations/model/index.js';
import type { BasePage, Link, RequestCycle } from '../../runtime/index.js';
import { linkWithoutQuery } from '../../engine/index.js';
import { fault } from '../errors.js';
import { boundPropertyOf } from './bound-property.js';
import type { FormComponent } from './form-component.js';
import { QUERY_ROLE, type QueryRole } from './form-internals.js';

/** A form that is never rewound: its fields are named as the page's `@QueryParam` properties, and it opens the page. */
export class QueryForm {
  readonly #page: BasePage;

  constructor(private readonly cycle: RequestCycle) {
    this.#page = cycle.page;
  }

  get link(): Link {
    return linkWithoutQuery(this.cycle);
  }

  /** Undefined for a button or a loop, which sends nothing. */
  nameOf(field: FormComponent & { readonly [QUERY_ROLE]?: QueryRole }): string | undefined {
    const role = field[QUERY_ROLE] ?? 'structure';
    if (role === 'unfit') throw fault('field-unfit-for-query', field.location, field.specification.name);
    const bound = role === 'button' ? undefined : boundPropertyOf(field);
    const urlField = this.#urlFields.find(({ source, property }) => source === 'query' && property === bound?.property);
    if (urlField && bound?.owner === this.#page) return urlField.name;
    if (role === 'value') throw fault('field-not-in-query', bound?.location ?? field.location, this.#page.pageName);
    return undefined;
  }

  /**
   * An unticked checkbox sends nothing, which leaves its property at the default. Unless the request shows that to be
   * false, a second field has to say so.
   */
  needsFalse(name: string, checked: boolean): boolean {
    const sent = this.cycle.requestContext.getParameters(name);
    return sent ? sent.join() !== 'on' : checked;
  }

  get #urlFields(): ReturnType<typeof urlFieldsOf> {
    return urlFieldsOf(this.#page.constructor as Class);
  }
}
