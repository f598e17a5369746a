import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import { AbstractComponent, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import { JAVA } from '../java-types.js';
import { finishTag } from '../render-element.js';

/** A frame that shows a page. */
@Component({ allowBody: false, reservedParameters: ['src'], description: 'Writes a frame that shows a page.' })
export class Frame extends AbstractComponent {
  @Parameter({ name: 'page', type: JAVA.string, required: true, description: 'The name of the page.' })
  targetPage!: string | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return;
    writer.beginEmpty('frame');
    writer.attribute('src', cycle.engine.getService('page').getLink(cycle, this, [this.targetPage]).getURL());
    return finishTag(this, writer, cycle);
  }
}
