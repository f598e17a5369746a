import type { MarkupWriter, RequestCycle } from '../../runtime/index.js';
import type { FormComponent } from './form-component.js';
import type { PropertySelectionModel } from './selection-models.js';

/** Writes a PropertySelection. Each method may give a promise. */
export interface PropertySelectionRenderer {
  beginRender(component: FormComponent, writer: MarkupWriter, cycle: RequestCycle): unknown;
  renderOption(
    component: FormComponent,
    writer: MarkupWriter,
    cycle: RequestCycle,
    model: PropertySelectionModel,
    option: unknown,
    index: number,
    selected: boolean,
  ): unknown;
  endRender(component: FormComponent, writer: MarkupWriter, cycle: RequestCycle): unknown;
}

type OptionArguments = Parameters<PropertySelectionRenderer['renderOption']>;

/** A drop-down list. */
export class SelectPropertySelectionRenderer implements PropertySelectionRenderer {
  beginRender(component: FormComponent, writer: MarkupWriter, _cycle: RequestCycle): void {
    writer.begin('select');
    writer.attribute('name', component.name);
    if (component.disabled) writer.attributeRaw('disabled', 'disabled');
  }

  renderOption(...[, writer, , model, , index, selected]: OptionArguments): void {
    writer.println();
    writer.begin('option');
    writer.attribute('value', model.getValue(index));
    if (selected) writer.attributeRaw('selected', 'selected');
    writer.print(model.getLabel(index));
    writer.end();
  }

  endRender(_component: FormComponent, writer: MarkupWriter, _cycle: RequestCycle): void {
    writer.println();
    writer.end();
  }
}

/** A table of radio buttons. */
export class RadioPropertySelectionRenderer implements PropertySelectionRenderer {
  /** The `type` of each option's `input` element. */
  protected get inputType(): string {
    return 'radio';
  }

  beginRender(_component: FormComponent, writer: MarkupWriter, _cycle: RequestCycle): void {
    writer.begin('table');
    for (const [name, value] of Object.entries({ border: 0, cellpadding: 0, cellspacing: 2 }))
      writer.attribute(name, value);
  }

  renderOption(...[component, writer, , model, , index, selected]: OptionArguments): void {
    writer.begin('tr');
    writer.begin('td');
    writer.beginEmpty('input');
    writer.attribute('type', this.inputType);
    writer.attribute('name', component.name);
    writer.attribute('value', model.getValue(index));
    if (component.disabled) writer.attributeRaw('disabled', 'disabled');
    if (selected) writer.attributeRaw('checked', 'checked');
    writer.end();
    writer.println();
    writer.begin('td');
    writer.print(model.getLabel(index));
    writer.end('tr');
    writer.println();
  }

  endRender(_component: FormComponent, writer: MarkupWriter, _cycle: RequestCycle): void {
    writer.end();
  }
}
