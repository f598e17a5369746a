import {
  type AbstractLinkComponent,
  DefaultLinkRenderer,
  type Link,
  type LinkRenderer,
  type MarkupWriter,
  type MaybePromise,
  type RequestCycle,
} from 'nest-tapestry';
import { addPopupScript, popupHref } from './popup.js';

/** Makes any link open in a window of its own. */
export class PopupLinkRenderer extends DefaultLinkRenderer {
  constructor(
    /** The name of the window. Without one, each click opens a new window. */
    public windowName: string | null = null,
    /** The features of `window.open`, such as `width=300,height=200`. */
    public features: string | null = null,
  ) {
    super();
  }

  override renderLink(writer: MarkupWriter, cycle: RequestCycle, link: AbstractLinkComponent): MaybePromise<void> {
    if (!link.disabled) addPopupScript(writer, cycle);
    return super.renderLink(writer, cycle, link);
  }

  protected override constructURL(link: Link, anchor: string | null, cycle: RequestCycle): string {
    return popupHref(super.constructURL(link, anchor, cycle), this.windowName, this.features);
  }
}

/** Writes a link as an `<area>` of an image map. */
export class AreaLinkRenderer extends DefaultLinkRenderer {
  static override readonly SHARED_INSTANCE: LinkRenderer = new AreaLinkRenderer();

  protected override get element(): string {
    return 'area';
  }

  protected override get hasBody(): boolean {
    return false;
  }
}
