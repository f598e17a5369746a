import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import {
  AbstractComponent,
  type JavaHooks,
  type MarkupWriter,
  type RequestCycle,
  INLINE,
  type InlineUse,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';
import { renderElement } from '../render-element.js';

/** Shows its body if a condition holds. */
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

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    if (!use.isFixed('invert', 'element')) return false;
    const element = use.rewinding ? undefined : (use.fixedValue('element') as string | undefined)?.trim();
    use.when(`${use.read('condition')} !== ${use.fixedValue('invert') === true}`, () => use.element(element));
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const holds = (this as JavaHooks).javaEvaluateCondition?.() ?? this.condition !== this.invert;
    if (!holds) return;
    if (this.element === null || cycle.rewinding) return this.renderBody(writer, cycle);
    return renderElement(this, this.element.trim(), writer, cycle);
  }
}
