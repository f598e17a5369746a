import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, literal, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import {
  AbstractComponent,
  type Binding,
  INLINE,
  type InlineUse,
  isTrue,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';
import { DISABLED } from './form-component.js';
import { endTag, flagMarkup, readParameters } from './inline-field.js';
import { groupAtWork, OptionGroup } from './option-group.js';

/** A list of Option components. */
@Component({
  reservedParameters: ['name'],
  parameters: { disabled: DISABLED },
  description: 'Writes a list of the Options in its body.',
})
export class Select extends OptionGroup {
  @Parameter({ description: 'Whether several options can be chosen.' })
  multiple!: boolean;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return this.enclose('Select', cycle, () => {
      if (this.rewinding) return this.renderBody(writer, cycle);
      writer.begin('select');
      this.writeNameAttributes(writer);
      if (this.multiple) writer.attributeRaw('multiple', 'multiple');
      const body = after(this.renderInformalParameters(writer, cycle), () => this.renderBody(writer, cycle));
      return after(body, () => writer.end());
    });
  }
}

/** One option of a Select. */
@Component({ reservedParameters: ['value'], description: 'Writes an option of a Select.' })
export class Option extends AbstractComponent {
  @Parameter({
    direction: 'custom',
    type: 'java.lang.Boolean',
    required: true,
    description: 'Whether it is chosen, to show and to store.',
  })
  selectedBinding!: Binding;

  @Parameter({ type: JAVA.string, description: 'Its text, which its body follows.' })
  label!: string | null;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    if (use.bodyHas()) return false;
    const select = use.local(use.apply(groupAtWork, literal('Select'), use.cycle));
    const write = (): void => {
      const label = readParameters(use).get('label');
      const optionId = use.local(`${select}.takeOptionId()`);
      if (use.rewinding) {
        use.when(`!${select}.disabled`, () => use.write('selected', `${select}.wasChosen(${optionId})`));
        return use.body();
      }
      use.markup('<option value="');
      use.printMarkup(optionId);
      use.printMarkup(flagMarkup('selected', use.apply(isTrue, use.evaluate('selected'))));
      endTag(use, '>');
      if (label) use.print(label);
      use.body();
      use.markup('</option>');
    };
    use.when(`${select} !== null`, write, () => use.asUsual());
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const select = Select.around(this, cycle);
    const optionId = select.takeOptionId();
    if (!select.rewinding) return run(this.#write(optionId, writer, cycle));
    if (!select.disabled) this.selectedBinding.object = select.wasChosen(optionId);
    return this.renderBody(writer, cycle);
  }

  *#write(optionId: string, writer: MarkupWriter, cycle: RequestCycle): Steps {
    writer.begin('option');
    writer.attribute('value', optionId);
    if (yield this.selectedBinding.read('boolean')) writer.attributeRaw('selected', 'selected');
    yield this.renderInformalParameters(writer, cycle);
    writer.print(this.label);
    yield this.renderBody(writer, cycle);
    writer.end();
  }
}
