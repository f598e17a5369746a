import {
  after,
  type Binding,
  Component,
  type MarkupWriter,
  type MaybePromise,
  optionCountOf,
  Parameter,
  type PropertySelectionRenderer,
  RadioPropertySelectionRenderer,
  type RequestCycle,
  run,
  type Steps,
} from 'nest-tapestry';
import { fault } from '../errors.js';
import { MultipleSelection, positionIn } from './multiple-selection.js';

/** Writes a MultiplePropertySelection. Each method may give a promise. */
export type MultiplePropertySelectionRenderer = PropertySelectionRenderer;

/** A table of checkboxes. */
export class CheckBoxMultiplePropertySelectionRenderer extends RadioPropertySelectionRenderer {
  protected override get inputType(): string {
    return 'checkbox';
  }
}

/** Chooses several options of a model. */
@Component({
  parameters: {
    disabled: { type: 'boolean', description: 'Whether it is shown disabled, and ignored when the form is submitted.' },
  },
  description: 'Lets the visitor tick any number of the options of a model.',
})
export class MultiplePropertySelection extends MultipleSelection {
  static readonly DEFAULT_CHECKBOX_RENDERER: MultiplePropertySelectionRenderer =
    new CheckBoxMultiplePropertySelectionRenderer();

  @Parameter({
    direction: 'custom',
    type: 'java.util.List',
    required: true,
    description: 'The chosen options. The list is refilled in place and never assigned, so it may not be null.',
  })
  selectedListBinding!: Binding;

  @Parameter({
    type: 'org.apache.tapestry.contrib.form.IMultiplePropertySelectionRenderer',
    description: 'Writes it another way. Default: a table of checkboxes.',
  })
  renderer!: MultiplePropertySelectionRenderer | null;

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return after(this.#selectedList(), (selected) => run(this.#write(selected, writer, cycle)));
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    return after(this.#selectedList(), (selected) =>
      after(this.submittedOptions(cycle, name), (options) => {
        selected.length = 0;
        for (const option of options) selected.push(option);
      }),
    );
  }

  *#write(selected: readonly unknown[], writer: MarkupWriter, cycle: RequestCycle): Steps {
    const model = this.requireModel();
    const renderer = this.renderer ?? MultiplePropertySelection.DEFAULT_CHECKBOX_RENDERER;
    yield renderer.beginRender(this, writer, cycle);
    for (let index = 0, count = optionCountOf(model); index < count; index++) {
      const option = model.getOption(index);
      yield renderer.renderOption(this, writer, cycle, model, option, index, positionIn(model, selected, option) >= 0);
    }
    yield renderer.endRender(this, writer, cycle);
  }

  #selectedList(): MaybePromise<unknown[]> {
    return after(this.selectedListBinding.object, (list) => {
      if (!Array.isArray(list)) throw fault('selection-not-a-list', this.selectedListBinding.location);
      return list as unknown[];
    });
  }
}
