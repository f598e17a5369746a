import { DefaultLinkRenderer, type LinkRenderer } from 'nest-tapestry';

/** Writes a link as a `<go>` task. */
export class GoLinkRenderer extends DefaultLinkRenderer {
  static override readonly SHARED_INSTANCE: LinkRenderer = new GoLinkRenderer();

  protected override get element(): string {
    return 'go';
  }

  protected override get hasBody(): boolean {
    return false;
  }
}

/** Writes a link as an `<option>` that is followed when it is picked. */
export class OptionRenderer extends DefaultLinkRenderer {
  static override readonly SHARED_INSTANCE: LinkRenderer = new OptionRenderer();

  protected override get element(): string {
    return 'option';
  }

  protected override get urlAttribute(): string {
    return 'onpick';
  }
}
