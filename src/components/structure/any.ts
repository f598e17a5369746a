import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import {
  AbstractComponent,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { renderElement } from '../render-element.js';

/** Any element, with computed attributes. */
@Component({ description: 'Writes an element whose attributes are computed.' })
export class Any extends AbstractComponent {
  @Parameter({ type: JAVA.string, defaultValue: 'templateTag', description: 'The name of the element.' })
  element!: string | null;

  @Parameter({
    type: JAVA.string,
    direction: 'auto',
    defaultValue: 'null',
    description: 'Set to the name of the tag in the template.',
  })
  templateTag!: string | null;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const element = use.fixedText(use.has('element') ? 'element' : 'templateTag');
    if (element === undefined) return false;
    use.element(use.rewinding ? undefined : element);
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.element === null) throw fault('parameter-null', this.location, 'element', 'Any');
    return renderElement(this, cycle.rewinding ? null : this.element, writer, cycle);
  }
}
