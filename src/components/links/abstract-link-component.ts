import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import {
  AbstractComponent,
  type Binding,
  type JavaHooks,
  type Link,
  type LinkMaker,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import { Body } from '../html/body.js';
import { scriptLiteral } from '../html/page-scripts.js';
import { JAVA } from '../java-types.js';
import { DefaultLinkRenderer, type LinkRenderer } from './link-renderers.js';

/** The events of a link that a script can handle. */
export const LinkEventType = {
  MOUSE_OVER: 'mouseover',
  MOUSE_OUT: 'mouseout',
  CLICK: 'click',
  DOUBLE_CLICK: 'dblclick',
  MOUSE_DOWN: 'mousedown',
  MOUSE_UP: 'mouseup',
} as const;
export type LinkEventType = (typeof LinkEventType)[keyof typeof LinkEventType];

/** The base of every link. A subclass says where it leads. */
@Component({ reservedParameters: ['href'] })
export abstract class AbstractLinkComponent extends AbstractComponent {
  @Parameter({ description: 'Whether to write the body alone.' })
  disabled!: boolean;

  @Parameter({ type: JAVA.string, description: 'The fragment to add to the URL.' })
  anchor!: string | null;

  @Parameter({
    type: 'org.apache.tapestry.link.ILinkRenderer',
    description: 'Writes the link another way, as with an absolute URL.',
  })
  renderer: LinkRenderer | null = DefaultLinkRenderer.SHARED_INSTANCE;

  #handlers: [LinkEventType, string][] | undefined;

  abstract getLink(cycle: RequestCycle): MaybePromise<Link>;

  /** Makes the browser call a global function on an event of the link. It is for components in the link's body. */
  addEventHandler(type: LinkEventType, functionName: string): void {
    this.#handlers ??= [];
    this.#handlers.push([type, functionName]);
  }

  /** Whether `renderAdditionalAttributes` may write anything. */
  get hasAdditionalAttributes(): boolean {
    const own = AbstractLinkComponent.prototype;
    const isOverridden =
      this.renderAdditionalAttributes !== own.renderAdditionalAttributes ||
      this.renderInformalParameters !== own.renderInformalParameters;
    return isOverridden || this.#handlers !== undefined || this.hasInformalParameters;
  }

  /** Writes the attributes other than the URL, after the body has been rendered. */
  renderAdditionalAttributes(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.#handlers) this.#attachHandlers(writer, cycle);
    return this.renderInformalParameters(writer, cycle);
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    this.#handlers = undefined;
    return (this.renderer ?? DefaultLinkRenderer.SHARED_INSTANCE).renderLink(writer, cycle, this);
  }

  /** A link of a service, for the value of a parameter that may be one value or a list. `leading` values come first. */
  protected linkTo(
    cycle: RequestCycle,
    service: string,
    value?: unknown,
    binding?: Binding | null,
    ...leading: unknown[]
  ): Link {
    return this.linkerTo(cycle, service, binding, ...leading)(value);
  }

  /** The same for many values. A link can keep it, since in a table one component writes every row's. */
  protected linkerTo(
    cycle: RequestCycle,
    serviceName: string,
    binding?: Binding | null,
    ...leading: unknown[]
  ): (value: unknown) => Link {
    const service = cycle.engine.getService(serviceName);
    const hooks = this as JavaHooks;
    const make: LinkMaker = hooks.javaGetLink
      ? (values) => hooks.javaGetLink!(cycle, serviceName, values)
      : (service.linkMakerFor?.(cycle, this) ?? ((values, types) => service.getLink(cycle, this, values, types)));
    const type = binding?.type;
    const own = typeof type === 'string' ? [type] : type?.items;
    const types = own && [...leading.map(() => undefined), ...own];
    return (value) => {
      if (value === null || value === undefined) return make(leading, types);
      if (!Array.isArray(value)) return make(leading.length === 0 ? [value] : [...leading, value], types);
      return make([...leading, ...(value as unknown[])], typeof type === 'object' ? types : undefined);
    };
  }

  /** A script attaches them, since a strict Content-Security-Policy forbids `on…` attributes. */
  #attachHandlers(writer: MarkupWriter, cycle: RequestCycle): void {
    const body = Body.around(this, cycle);
    const key = body.getUniqueString('Link');
    writer.attribute('data-tapestry-link', key);
    const link = `document.querySelector(${scriptLiteral(`[data-tapestry-link="${key}"]`)})`;
    for (const [type, functionName] of this.#handlers!) {
      body.addInitializationScript(`${link}.addEventListener(${scriptLiteral(type)}, () => ${functionName}());`);
    }
  }
}
