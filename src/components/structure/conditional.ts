import { Component, Parameter } from '../../decorators/index.js';
import { isPromise, type MaybePromise } from '../../flow/index.js';
import {
  AbstractComponent,
  type MarkupWriter,
  type RequestCycle,
  type Site,
  type SiteRenderer,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';
import { renderElement } from '../render-element.js';

@Component({ description: 'Renders its body if a condition holds.' })
export class Conditional extends AbstractComponent {
  @Parameter({
    required: true,
    description: 'Null, blank text, "false", an empty list and a number below 1 are false.',
  })
  condition!: boolean;

  @Parameter({ description: 'Whether to render when the condition does not hold.' })
  invert!: boolean;

  @Parameter({ type: JAVA.string, description: 'An element to write around the body, with the informal parameters.' })
  element!: string | null;

  static compile(site: Site): SiteRenderer | undefined {
    if (!site.anonymous || !site.isFixed('invert', 'element')) return undefined;
    const [read, invert] = [site.reader('condition')!, site.fixedValue('invert') === true];
    const element = (site.fixedValue('element') as string | undefined)?.trim();
    const render: SiteRenderer = (frame, writer, cycle) =>
      element && !cycle.rewinding
        ? site.renderElement(element, frame, writer, cycle)
        : site.renderBody(frame, writer, cycle);
    return (frame, writer, cycle) => {
      const holds = read(frame);
      if (isPromise(holds))
        return holds.then((arrived) => (arrived === invert ? undefined : render(frame, writer, cycle)));
      if (holds !== invert) return render(frame, writer, cycle);
    };
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.condition === this.invert) return;
    if (this.element === null || cycle.rewinding) return this.renderBody(writer, cycle);
    return renderElement(this, this.element.trim(), writer, cycle);
  }
}
