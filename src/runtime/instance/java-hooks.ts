// Methods that Tapestry calls and this framework lacks. `migrate` writes an override of `attach` as `javaAttach`, and
// a call of `super.attach` as one of `inherited.attach`. No base class has these names.

import { after, always, each, type MaybePromise } from '../../support/flow/index.js';
import { JavaIterator } from '../../java/index.js';
import type { ComponentSpecification } from '../../declarations/model/index.js';
import type { AbstractComponent } from '../api/abstract-component.js';
import type { BasePage } from '../api/base-page.js';
import type { PageHooks, Renderable } from '../api/contracts.js';
import { itemsOf } from '../api/conversions.js';
import type { Engine, Link } from '../api/engine.js';
import { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import { stateOf } from './state-of.js';

/** `IPageLoader`, as far as a component has a use for it. */
export interface PageLoader {
  readonly engine: Engine;
}

export interface JavaHooks {
  javaSetPage?(page: BasePage): unknown;
  javaAddBody?(part: Renderable): unknown;
  javaFinishLoad?(cycle: RequestCycle, loader: PageLoader, specification: ComponentSpecification): unknown;
  javaAttach?(engine: Engine): unknown;
  javaSetRequestCycle?(cycle: RequestCycle): unknown;
  javaBeginPageRender?(): unknown;
  javaEndPageRender?(): unknown;
  javaFirePageValidate?(): unknown;
  javaFirePageBeginRender?(): unknown;
  javaFirePageEndRender?(): unknown;
  javaFirePageDetached?(): unknown;
  javaRenderPage?(writer: MarkupWriter, cycle: RequestCycle): unknown;
  javaEvaluateCondition?(): boolean;
  javaGetLink?(cycle: RequestCycle, service: string, parameters: readonly unknown[] | null): Link;
  javaGetSourceData?(): unknown;
  javaGetResponseWriter?(output: { write(): void }): MarkupWriter;
}

/** A component that has one of these takes part in the loading of its page. */
export const LOAD_HOOKS: readonly (keyof JavaHooks)[] = ['javaSetPage', 'javaAddBody', 'javaFinishLoad'];

/** A page that has one of these has its events fired through `fireAsJava`. */
export const EVENT_HOOKS: readonly (keyof JavaHooks)[] = [
  'javaBeginPageRender',
  'javaEndPageRender',
  'javaFirePageValidate',
  'javaFirePageBeginRender',
  'javaFirePageEndRender',
  'javaFirePageDetached',
];

const FIRERS = {
  pageValidate: 'javaFirePageValidate',
  pageBeginRender: 'javaFirePageBeginRender',
  pageEndRender: 'javaFirePageEndRender',
  pageDetached: 'javaFirePageDetached',
} as const;

export function finishLoad(component: AbstractComponent & JavaHooks): unknown {
  const { page, specification } = component;
  component.javaSetPage?.(page);
  if (component.javaAddBody) {
    const parts = component.body;
    stateOf(component).body = [];
    for (const part of parts) component.javaAddBody(part);
  }
  return component.javaFinishLoad
    ? component.javaFinishLoad(page.requestCycle, { engine: page.engine }, specification)
    : inheritedByComponents.finishLoad(component);
}

export function attach(page: BasePage & JavaHooks): MaybePromise<unknown> {
  return after(page.javaAttach?.(page.engine), () => page.javaSetRequestCycle?.(page.requestCycle));
}

/** Tapestry calls `beginPageRender` and `endPageRender` around a rewind only. */
export function fireAsJava(page: BasePage & JavaHooks, hook: keyof PageHooks): unknown {
  const { rewinding } = page.requestCycle;
  if (rewinding && hook === 'pageBeginRender' && page.javaBeginPageRender) return page.javaBeginPageRender();
  if (rewinding && hook === 'pageEndRender' && page.javaEndPageRender) return page.javaEndPageRender();
  return fire(page, hook);
}

function fire(page: BasePage & JavaHooks, hook: keyof PageHooks): unknown {
  return page[FIRERS[hook]] ? page[FIRERS[hook]]!() : stateOf(page).page.notify(hook);
}

/** `render` is what the framework would do. */
export function renderAsJava(
  page: BasePage & JavaHooks,
  writer: MarkupWriter,
  render: (writer: MarkupWriter) => MaybePromise<void>,
): MaybePromise<void> {
  if (!page.javaRenderPage) return render(writer);
  let rendered: MaybePromise<void>;
  stateOf(page).page.usualRender = (target) => {
    rendered = render(target);
    return rendered;
  };
  return after(page.javaRenderPage(writer, page.requestCycle), () => rendered);
}

function renderPage(page: BasePage, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
  const state = stateOf(page).page;
  const { usualRender } = state;
  state.usualRender = undefined;
  if (usualRender) return usualRender(writer);
  const steps = [
    () => state.fire('pageBeginRender'),
    () => page.beginResponse(writer, cycle),
    () => page.render(writer, cycle),
  ];
  return always(
    () => each(steps, (step) => step()),
    () => state.endRender(),
  );
}

const notifying = (hook: keyof PageHooks) => (page: BasePage) => stateOf(page).page.notify(hook);
const nothing = (_page: AbstractComponent, _value: unknown): void => {};

/** What Tapestry's own classes do in those methods. */
export const inheritedByComponents = {
  setPage: nothing,
  attach: nothing,
  setRequestCycle: nothing,
  addBody(component: AbstractComponent, part: Renderable): void {
    const state = stateOf(component);
    state.body ??= component.body;
    state.body.push(part);
  },
  finishLoad: (component: AbstractComponent): MaybePromise<void> =>
    (component as unknown as { finishLoad(): MaybePromise<void> }).finishLoad(),
  beginPageRender: (page: BasePage): unknown => fire(page, 'pageBeginRender'),
  endPageRender: (page: BasePage): unknown => fire(page, 'pageEndRender'),
  firePageValidate: notifying('pageValidate'),
  firePageBeginRender: notifying('pageBeginRender'),
  firePageEndRender: notifying('pageEndRender'),
  firePageDetached: notifying('pageDetached'),
  renderPage,
  getResponseWriter: (page: BasePage, _output: unknown): MarkupWriter => new MarkupWriter(page.outputEncoding),
  getLink: (link: AbstractComponent, cycle: RequestCycle, service: string, parameters: unknown[] | null): Link =>
    cycle.engine.getService(service).getLink(cycle, link, parameters),
  evaluateCondition: ({ condition, invert }: { condition: boolean; invert: boolean }): boolean => condition !== invert,
  getSourceData: ({ source }: { source: unknown }): JavaIterator<unknown> | null =>
    source === null || source === undefined ? null : new JavaIterator(itemsOf(source)),
};
