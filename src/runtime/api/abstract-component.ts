import type { Location } from '../../support/diagnostics/index.js';
import { each, type MaybePromise } from '../../support/flow/index.js';
import { declareStrict, declareTypes } from '../../java/index.js';
import type { Namespace } from '../../declarations/loader/index.js';
import type { ComponentSpecification } from '../../declarations/model/index.js';
import type { Resource } from '../../support/resources/index.js';
import { bodyPartsOf } from '../compile/compile-block.js';
import type { BeanProvider } from '../instance/beans.js';
import { renderInformalParameters } from '../instance/informal-parameters.js';
import { STATE, stateOf } from '../instance/state-of.js';
import type { ComponentState } from '../instance/component-state.js';
import { watchPendingMarkup } from '../instance/pending-markup.js';
import { noteWrite } from '../instance/pending-writes.js';
import type { Asset } from './assets.js';
import type { BasePage } from './base-page.js';
import type { Binding } from './binding.js';
import type { Renderable } from './contracts.js';
import type { ListenerMap } from './listeners.js';
import type { MarkupWriter } from './markup-writer.js';
import { formatMessage, messageOf, Messages } from './messages.js';
import type { RequestCycle } from './request-cycle.js';

/** A component that writes its markup in code. Each request has its own instances. */
export abstract class AbstractComponent<Visit = unknown, Global = unknown> implements Renderable {
  /** @internal */
  declare readonly [STATE]: ComponentState;

  /** The id within its container; null for a page. */
  get id(): string | null {
    return stateOf(this).plan.id;
  }

  /** The ids from the page down to it, joined with dots; null for a page. */
  get idPath(): string | null {
    return stateOf(this).plan.idPath;
  }

  /** The page's name and the id path. */
  get extendedId(): string {
    return stateOf(this).extendedId;
  }

  /** The page that it belongs to, which in a lent Block is not the page being rendered. */
  get page(): BasePage<Visit, Global> {
    return stateOf(this).page.root.component as BasePage<Visit, Global>;
  }

  /** The page or component whose template or specification declares it; null for a page. */
  get container(): AbstractComponent | null {
    return stateOf(this).container?.component ?? null;
  }

  get namespace(): Namespace {
    return stateOf(this).plan.type.definition.namespace;
  }

  get specification(): ComponentSpecification {
    return stateOf(this).plan.type.definition.specification;
  }

  /** Where it is declared. */
  get location(): Location {
    return stateOf(this).plan.location;
  }

  /** The components that it contains, by id. */
  get components(): ReadonlyMap<string, AbstractComponent> {
    return stateOf(this).components;
  }

  /** The bindings of its formal and informal parameters, by name. */
  get bindings(): ReadonlyMap<string, Binding> {
    return stateOf(this).bindings;
  }

  get bindingNames(): string[] {
    return [...stateOf(this).plan.bindingIndexes.keys()];
  }

  get assets(): ReadonlyMap<string, Asset> {
    return stateOf(this).plan.assets;
  }

  get beans(): BeanProvider {
    return stateOf(this).beans;
  }

  get listeners(): ListenerMap {
    return stateOf(this).listeners;
  }

  get messages(): Messages {
    const { plan, page } = stateOf(this);
    return new Messages(plan.catalog, page.locale, plan.type.modern);
  }

  /** The runs of text and the components that its tag directly encloses. */
  get body(): Renderable[] {
    const { plan, container, body } = stateOf(this);
    if (body) return [...body];
    return container ? bodyPartsOf(plan.bodyNodes, container) : [];
  }

  get bodyCount(): number {
    const { plan, body } = stateOf(this);
    return (body ?? plan.bodyNodes).length;
  }

  /** A component that it contains. An unknown id is an error. */
  getComponent<T extends AbstractComponent = AbstractComponent>(id: string): T {
    return stateOf(this).childNamed(id).component as T;
  }

  /** Null if the parameter is not bound. */
  getBinding(name: string): Binding | null {
    return stateOf(this).bindingNamed(name);
  }

  getAsset(name: string): Asset | null {
    return stateOf(this).plan.assets.get(name) ?? null;
  }

  /** A file by its path from the component's specification, or from its class if it has none. */
  getResource(path: string): Resource {
    return stateOf(this).plan.type.resourceAt(path);
  }

  /** A message of its catalog, as written there. */
  getMessage(key: string): string {
    return messageOf(stateOf(this).plan.catalog, key);
  }

  /** A message of its catalog, with `{0}`, `{1}` and so on filled in. */
  format(key: string, ...values: unknown[]): string {
    const { plan, page } = stateOf(this);
    return formatMessage(plan.catalog, key, values, page.locale, plan.type.modern);
  }

  /** An older name of `getMessage`. */
  getString(key: string): string {
    return this.getMessage(key);
  }

  /** An older name of `format`. */
  formatString(key: string, ...values: unknown[]): string {
    return this.format(key, ...values);
  }

  /** Evaluates an expression on it. Never build one from a visitor's text. */
  getProperty(expression: string): unknown {
    return stateOf(this).plan.type.expressionInCode(expression).get(this) ?? null;
  }

  /** Assigns to an expression on it. */
  setProperty(expression: string, value: unknown): void {
    const { plan, page } = stateOf(this);
    const write = plan.type.expressionInCode(expression).set(this, value);
    if (write) noteWrite(page, write);
  }

  /** Keeps a value for the visitor, to be assigned to this property in later requests. `@Persistent()` is simpler. */
  fireObservedChange(propertyName: string, value: unknown): void {
    stateOf(this).observeChange(propertyName, value);
  }

  /** Sets its parameters, calls `renderComponent`, and resets them. */
  render(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const state = stateOf(this);
    return state.plan.site.render(state, writer, cycle);
  }

  /** Renders what its tag encloses. If this gives a promise, write nothing more until that is done. */
  renderBody(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const state = this[STATE];
    const pending = state.body
      ? renderParts(state.body, writer, cycle)
      : state.plan.renderBody(state.container!, writer, cycle);
    return pending === undefined ? undefined : watchPendingMarkup(state, pending, writer);
  }

  get hasInformalParameters(): boolean {
    return this[STATE].plan.informal.length > 0;
  }

  /** Writes its informal parameters as attributes of the open tag. It may give a promise, as `renderBody` does. */
  renderInformalParameters(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const state = this[STATE];
    const pending = renderInformalParameters(state.plan, state.container!, writer, cycle);
    return pending === undefined ? undefined : watchPendingMarkup(state, pending, writer);
  }

  toString(): string {
    return `${this.constructor.name}[${this.extendedId}]`;
  }

  /** Writes the markup. A component that does not override it writes nothing, and costs a render nothing. */
  protected renderComponent(_writer: MarkupWriter, _cycle: RequestCycle): MaybePromise<void> {}

  /** Called in each request when its page is loaded, after the components that it contains. */
  protected finishLoad(): MaybePromise<void> {}

  /** Called before `renderComponent`, with the parameters set. */
  protected prepareForRender(_cycle: RequestCycle): MaybePromise<void> {}

  /** Called after `renderComponent`, also when that failed, and before the parameters are reset. */
  protected cleanupAfterRender(_cycle: RequestCycle): MaybePromise<void> {}
}
declareStrict(AbstractComponent);
declareTypes(AbstractComponent, { bodyCount: 'int' });

function renderParts(parts: readonly Renderable[], writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
  return each(parts, (part) => part.render(writer, cycle));
}
