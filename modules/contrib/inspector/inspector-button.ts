import { AbstractComponent, Component, type MarkupWriter, Parameter, type RequestCycle } from 'nest-tapestry';
import { begin, linkStylesheet, writeAttributes } from '../markup.js';

@Component({
  allowBody: false,
  allowInformalParameters: false,
  assets: { icon: { private: 'inspector.svg' }, stylesheet: { private: 'inspector-button.css' } },
  description: 'In development, a button in the corner that opens the Inspector on the page. In production, nothing.',
})
export class InspectorButton extends AbstractComponent {
  @Parameter({ description: 'Whether to leave it out in development too.' })
  disabled!: boolean;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): void {
    if (this.disabled || cycle.rewinding || !cycle.engine.development) return;
    const href = cycle.urlOf(this.namespace.constructQualifiedName('Inspector'), { page: cycle.page.pageName });
    const label = 'Inspect this page';
    linkStylesheet(writer, cycle, this.getAsset('stylesheet')!);
    begin(writer, 'a', { class: 'tapestry-inspector-button', href, target: 'tapestry-inspector', title: label });
    writer.beginEmpty('img');
    writeAttributes(writer, { src: this.getAsset('icon')!.buildURL(cycle), alt: label });
    writer.end('a');
  }
}
