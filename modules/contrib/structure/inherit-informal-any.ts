import {
  AbstractComponent,
  Component,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type RequestCycle,
  run,
  type Steps,
} from 'nest-tapestry';
import { fault } from '../errors.js';

/** An element with the informal parameters of its container. */
@Component({ description: 'Writes an element that has the informal parameters of its container beside its own.' })
export class InheritInformalAny extends AbstractComponent {
  @Parameter({ type: 'java.lang.String', required: true, description: 'The name of the element.' })
  element!: string | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.element === null) throw fault('contrib-parameter-null', this.location, 'element', 'InheritInformalAny');
    return run(this.#write(this.element, writer, cycle));
  }

  *#write(element: string, writer: MarkupWriter, cycle: RequestCycle): Steps {
    writer.begin(element);
    yield this.container!.renderInformalParameters(writer, cycle);
    yield this.renderInformalParameters(writer, cycle);
    yield this.renderBody(writer, cycle);
    writer.end(element);
  }
}
