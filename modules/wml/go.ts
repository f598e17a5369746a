import {
  AbstractField,
  after,
  type Binding,
  Component,
  Form,
  type Link,
  type MarkupWriter,
  type MaybePromise,
  Parameter,
  type PropertySelectionModel,
  type RequestCycle,
} from 'nest-tapestry';
import { MODEL, present, TEXT } from './element.js';
import { fault } from './errors.js';

@Component({
  reservedParameters: ['href'],
  omittedParameters: ['delegate', 'schema', 'model', 'output', 'success', 'once'],
  description: 'The form of WML: a task that sends its Postfields to the server, and then calls its listener.',
})
export class Go extends Form {
  override delegate = null;

  protected override get tag(): string {
    return 'go';
  }

  protected override get displayName(): string {
    return 'Go';
  }

  /** WML has no events of this kind. */
  override addEventHandler(): void {}

  protected override writeAttributes(writer: MarkupWriter, link: Link): void {
    writer.begin(this.tag);
    writer.attribute('method', this.method ?? 'post');
    writer.attribute('href', link.getURL(null, false));
  }

  protected override writeHiddenField(
    writer: MarkupWriter,
    name: string,
    _id: string | null,
    value: string | null,
  ): void {
    writer.beginEmpty('postfield');
    writer.attribute('name', name);
    writer.attribute('value', value);
    writer.println();
  }
}

/** The base of a field of a Go, which sends a variable of the browser. */
@Component({ allowBody: false })
abstract class AbstractPostfield extends AbstractField {
  @Parameter({ name: 'name', type: TEXT, required: true, description: 'The variable to send.' })
  varName!: string | null;

  override getForm(cycle: RequestCycle): Form {
    if (!Form.get(cycle)) throw fault('wml-field-misplaced', this.location, this.specification.name);
    return super.getForm(cycle);
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    writer.beginEmpty('postfield');
    writer.attribute('name', this.name);
    writer.attributeRaw('value', this.varName === null ? '' : `$(${writer.escape(this.varName)})`);
    return after(this.renderInformalParameters(writer, cycle), () => writer.closeTag());
  }
}

@Component({ description: 'Sends a variable with its Go, and stores it in a property.' })
export class Postfield extends AbstractPostfield {
  @Parameter({
    direction: 'custom',
    type: TEXT,
    required: true,
    description: 'Is set to the text, or to null if none is sent.',
  })
  valueBinding!: Binding;

  protected rewindField(cycle: RequestCycle, name: string): void {
    this.valueBinding.object = cycle.requestContext.getParameter(name);
  }
}

@Component({
  description: 'Sends the variable of a PropertySelection with its Go, and stores the option that it stands for.',
})
export class SelectionField extends AbstractPostfield {
  @Parameter({ direction: 'custom', required: true, description: 'Is set to the option, or to null if none is sent.' })
  valueBinding!: Binding;

  @Parameter(MODEL)
  model!: MaybePromise<PropertySelectionModel | null>;

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    const sent = cycle.requestContext.getParameter(name);
    const option =
      sent === null ? null : after(this.model, (model) => present(this, 'model', model).translateValue(sent));
    return after(option, (chosen) => {
      this.valueBinding.object = chosen;
    });
  }
}
