import {
  after,
  Component,
  type MaybePromise,
  type MarkupWriter,
  optionCountOf,
  Parameter,
  type PropertySelectionModel,
} from 'nest-tapestry';
import {
  type Attributes,
  ContainerElement,
  EmptyElement,
  MODEL,
  present,
  TEXT,
  unlessBlank,
  UnnestableElement,
} from './element.js';

// These fill variables of the browser. Only the fields of a Go bring a value back to the server.

@Component({
  reservedParameters: ['type'],
  description: 'Lets the visitor type into a variable, which a Postfield can send.',
})
export class Input extends EmptyElement {
  @Parameter({ type: TEXT, required: true, description: 'The name of the variable.' })
  name!: string | null;

  @Parameter({ type: TEXT, required: true, description: 'The text to start with. It is never assigned.' })
  value!: string | null;

  @Parameter({ type: TEXT, description: 'What the browser calls the field.' })
  title!: string | null;

  @Parameter({ name: 'format', type: TEXT, description: 'An input mask of WML, such as NNNN.' })
  mask!: string | null;

  @Parameter({ description: 'Whether it is a password field.' })
  hidden!: boolean;

  @Parameter({ description: 'Whether it may be left empty in spite of its format.' })
  emptyok!: boolean;

  protected readonly tag = 'input';

  protected attributes(): Attributes {
    return {
      type: this.hidden ? 'password' : 'text',
      name: present(this, 'name', this.name),
      title: unlessBlank(this.title),
      format: unlessBlank(this.mask),
      emptyok: this.emptyok ? 'true' : null,
      value: unlessBlank(this.value),
    };
  }
}

@Component({ description: 'Lets the visitor choose among the Options in its body.' })
export class Select extends UnnestableElement {
  @Parameter({ type: TEXT, description: 'The variable that gets the value of the chosen option.' })
  name!: string | null;

  @Parameter({ type: TEXT, description: 'The value to start with, or several with semicolons between them.' })
  value!: string | null;

  @Parameter({ type: TEXT, description: 'What the browser calls the list.' })
  title!: string | null;

  @Parameter({ description: 'Whether several options can be chosen.' })
  multiple!: boolean;

  protected readonly tag = 'select';

  protected attributes(): Attributes {
    return {
      name: this.name,
      value: unlessBlank(this.value),
      title: unlessBlank(this.title),
      multiple: this.multiple ? 'true' : null,
    };
  }
}

@Component({ description: 'One option of a Select. Its body is the label.' })
export class Option extends ContainerElement {
  @Parameter({ type: TEXT, description: 'What the variable of the Select is set to.' })
  value!: string | null;

  protected readonly tag = 'option';

  protected attributes(): Attributes {
    return { value: unlessBlank(this.value) };
  }
}

@Component({ allowBody: false, description: 'Lists the options of a model. A SelectionField sends the chosen one.' })
export class PropertySelection extends ContainerElement {
  @Parameter({ type: TEXT, required: true, description: 'The variable that gets the value of the chosen option.' })
  name!: string | null;

  // A SelectionField may borrow it while this component is not rendering.
  @Parameter(MODEL)
  model!: MaybePromise<PropertySelectionModel | null>;

  protected readonly tag = 'select';

  protected attributes(): Attributes {
    return { name: present(this, 'name', this.name) };
  }

  protected override renderContent(writer: MarkupWriter): MaybePromise<void> {
    return after(this.model, (model) => this.#writeOptions(present(this, 'model', model), writer));
  }

  #writeOptions(model: PropertySelectionModel, writer: MarkupWriter): void {
    writer.println();
    for (let index = 0, count = optionCountOf(model); index < count; index++) {
      writer.begin('option');
      writer.attribute('value', model.getValue(index));
      writer.print(model.getLabel(index));
      writer.end();
      writer.println();
    }
  }
}
