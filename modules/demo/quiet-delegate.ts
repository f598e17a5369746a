import { type MarkupWriter, ValidationDelegate } from 'nest-tapestry';

/** Marks a bad field for the stylesheet and for screen readers, in place of Tapestry's red stars. */
export class QuietDelegate extends ValidationDelegate {
  override writeAttributes(writer: MarkupWriter): void {
    if (this.inError) writer.attribute('aria-invalid', true);
  }

  override writeSuffix(): void {}

  override writeLabelPrefix(): void {}

  override writeLabelSuffix(): void {}
}
