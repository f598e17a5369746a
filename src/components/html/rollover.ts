import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import { AbstractComponent, type Asset, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { ACTIVE_LINK } from '../links/link-renderers.js';
import { finishTag } from '../render-element.js';
import { Body } from './body.js';

/** An image that changes under the pointer. */
@Component({
  allowBody: false,
  reservedParameters: ['name', 'src', 'border'],
  description: 'Shows an image in a link, and another while the link is pointed at or focused. It needs a Body.',
})
export class Rollover extends AbstractComponent {
  @Parameter({ type: JAVA.asset, required: true, description: 'The usual image.' })
  image!: Asset | null;

  @Parameter({ type: JAVA.asset, description: 'The image while the link is pointed at or focused.' })
  focus!: Asset | null;

  @Parameter({ type: JAVA.asset, description: 'The image after that.' })
  blur!: Asset | null;

  @Parameter({ type: JAVA.asset, description: 'The image if the link is disabled.' })
  disabled!: Asset | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return;
    const body = Body.around(this, cycle);
    const link = cycle.getAttribute(ACTIVE_LINK) as { disabled: boolean } | null;
    if (!link) throw fault('component-misplaced', this.location, 'Rollover', 'a link');
    const image = (link.disabled && this.disabled) || this.image;
    if (!image) throw fault('parameter-null', this.location, 'image', 'Rollover');
    writer.beginEmpty('img');
    writer.attribute('src', image.buildURL(cycle));
    writer.attribute('border', 0);
    if (!link.disabled && (this.focus || this.blur)) {
      const name = body.getUniqueString(this.id!);
      writer.attribute('name', name);
      body.callClient('rollover', name, ...[this.focus, this.blur].map((asset) => (asset ?? image).buildURL(cycle)));
    }
    return finishTag(this, writer, cycle);
  }
}
