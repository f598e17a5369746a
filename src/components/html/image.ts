import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { MaybePromise } from '../../support/flow/index.js';
import { AbstractComponent, type Asset, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { JAVA } from '../java-types.js';
import { finishTag } from '../render-element.js';

/** An image from an asset. */
@Component({ allowBody: false, reservedParameters: ['src'], description: 'Shows an asset as an image.' })
export class Image extends AbstractComponent {
  @Parameter({ type: JAVA.asset, required: true, description: 'The image.' })
  image!: Asset | null;

  @Parameter({ type: 'int', description: 'The width of its border. Default: 0.' })
  border!: number;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return;
    if (!this.image) throw fault('parameter-null', this.location, 'image', 'Image');
    writer.beginEmpty('img');
    writer.attribute('src', this.image.buildURL(cycle));
    writer.attribute('border', this.border);
    return finishTag(this, writer, cycle);
  }
}
