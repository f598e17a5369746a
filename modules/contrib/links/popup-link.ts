import {
  AbstractComponent,
  after,
  Component,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type RequestCycle,
} from 'nest-tapestry';
import { fault } from '../errors.js';
import { addPopupScript, popupHref } from './popup.js';

/** A link that opens a window. */
@Component({ description: 'Opens a URL in a window of its own.' })
export class PopupLink extends AbstractComponent {
  @Parameter({ type: 'java.lang.String', required: true, description: 'The URL to open.' })
  href!: string | null;

  @Parameter({ type: 'java.lang.String', description: 'The name of the window. Default: popuplink_window.' })
  windowName: string | null = 'popuplink_window';

  @Parameter({ type: 'java.lang.String', description: 'The features of window.open, such as width=300,height=200.' })
  features!: string | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return this.renderBody(writer, cycle);
    if (this.href === null) throw fault('contrib-parameter-null', this.location, 'href', 'PopupLink');
    addPopupScript(writer, cycle);
    writer.begin('a');
    writer.attribute('href', popupHref(this.href, this.windowName, this.features));
    const content = after(this.renderInformalParameters(writer, cycle), () => this.renderBody(writer, cycle));
    return after(content, () => writer.end('a'));
  }
}
