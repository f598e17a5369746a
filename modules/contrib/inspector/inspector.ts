import {
  type AbstractComponent,
  after,
  BasePage,
  type MaybePromise,
  Page,
  type PageHooks,
  QueryParam,
  templateSourceOf,
} from 'nest-tapestry';
import { fault } from '../errors.js';
import { ComponentTree, labelOf, pathTo, typeOf } from './component-tree.js';
import { type Origin, originOf } from './origin.js';
import { OriginBadge, Rows } from './parts.js';
import { bindingRows, type Row, type Section, specificationSections, stateRows } from './sections.js';
import { TemplateListing } from './template-listing.js';

/** All that is shown of one component. */
interface Report {
  readonly component: AbstractComponent;
  readonly type: string;
  readonly origin: Origin;
  readonly containers: readonly AbstractComponent[];
  readonly tree: ComponentTree;
  readonly bindings: readonly Row[];
  readonly state: readonly Row[];
  readonly specification: readonly Section[];
  readonly template: TemplateListing | null;
}

@Page({
  templateUrl: 'inspector.html',
  assets: { stylesheet: { private: 'inspector.css' }, icon: { private: 'inspector.svg' } },
  components: {
    bindings: { type: Rows, bindings: { rows: 'ognl:report.bindings', empty: 'No parameter is bound.' } },
    state: { type: Rows, bindings: { rows: 'ognl:report.state', empty: 'It has no persistent properties.' } },
    parts: { type: Rows, bindings: { rows: 'ognl:section.rows' } },
    placedAt: { type: OriginBadge, bindings: { origin: 'ognl:report.origin' } },
    templateAt: { type: OriginBadge, bindings: { origin: 'ognl:report.template.origin' } },
  },
  description: 'Shows the components of a page, in development only.',
})
export class Inspector extends BasePage implements PageHooks {
  @QueryParam('page')
  inspectedName: string = '';

  @QueryParam('component')
  inspectedPath: string = '';

  report: Report | null = null;
  section: Section | null = null;
  outer: AbstractComponent | null = null;
  suggestion = '';

  get suggestions(): string[] {
    const { specification, activePageNames } = this.engine;
    return [...new Set([...specification.pageNames, ...activePageNames])].sort();
  }

  pageValidate(): void {
    if (!this.engine.development) throw fault('inspector-unavailable', undefined);
  }

  pageBeginRender(): MaybePromise<void> {
    if (this.inspectedName === '') return;
    return after(this.requestCycle.loadPage(this.inspectedName), (page) => {
      this.report = this.#reportOn(nearestTo(this.inspectedPath, page));
    });
  }

  urlOf(component: AbstractComponent): string {
    return this.requestCycle.urlOf(this.pageName, { page: component.page.pageName, component: component.idPath });
  }

  labelOf(component: AbstractComponent): string {
    return labelOf(component);
  }

  #reportOn(component: AbstractComponent): Report {
    const urlOf = this.urlOf.bind(this);
    const source = templateSourceOf(component);
    return {
      component,
      type: typeOf(component),
      origin: originOf(component.location),
      containers: pathTo(component).slice(0, -1),
      tree: new ComponentTree(component, urlOf),
      bindings: bindingRows(component),
      state: stateRows(component),
      specification: specificationSections(component.specification),
      template: source ? new TemplateListing(component, source, urlOf) : null,
    };
  }
}

/** A component may have been edited away since its link was written; then its nearest container is shown. */
function nearestTo(idPath: string, page: BasePage): AbstractComponent {
  let component: AbstractComponent = page;
  for (const id of idPath.split('.')) {
    const child = component.components.get(id);
    if (!child) break;
    component = child;
  }
  return component;
}
