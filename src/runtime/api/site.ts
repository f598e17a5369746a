import type { MaybePromise } from '../../support/flow/index.js';
import type { MarkupWriter } from './markup-writer.js';
import type { RequestCycle } from './request-cycle.js';
import type { TemplateTag } from './template-tag.js';

/** Stands for the page or component whose template is being rendered, in one request. It is only to be passed on. */
export type Frame = object;

/** Renders one use of a component. It gives undefined unless it meets a promise. */
export type SiteRenderer = (frame: Frame, writer: MarkupWriter, cycle: RequestCycle) => MaybePromise<void>;

/**
 * One use of a component in a template, as its class's `static compile(site)` sees it. That method may give a renderer
 * that does what `renderComponent` would, so that no instance is needed; or undefined, to be rendered as usual.
 */
export interface Site {
  /** Whether the use has no id of its own, by which code could reach its instance. */
  readonly anonymous: boolean;
  readonly tag: TemplateTag;
  /** Whether each of the parameters is either not bound or bound to plain text. */
  isFixed(...parameters: string[]): boolean;
  /** The value of such a parameter, converted to its type; undefined if it is not bound. */
  fixedValue(parameter: string): unknown;
  /** Reads a parameter, converted to its type, or gives a promise of that. Undefined if it is not bound. */
  reader(parameter: string): ((frame: Frame) => unknown) | undefined;
  /** Writes to a parameter. Undefined if it is not bound. */
  writer(parameter: string): ((frame: Frame, value: unknown) => MaybePromise<void>) | undefined;
  renderBody(frame: Frame, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void>;
  /** Renders the body inside an element that has the informal parameters. */
  renderElement(name: string, frame: Frame, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void>;
  /** Renders what the tag of the enclosing component encloses. */
  renderContainerBody(frame: Frame, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void>;
}
