import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import { javaEquals } from '../../java/index.js';
import {
  AbstractComponent,
  type Binding,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
} from '../../runtime/index.js';
import { finishTag } from '../render-element.js';
import { DISABLED } from './form-component.js';
import { CONTROLS_IF_ANY } from './form-internals.js';
import { endTag, flagMarkup, groupTiesIn, hasOwnTies, readParameters } from './inline-field.js';
import { groupAtWork, OptionGroup } from './option-group.js';

/** Takes the value of the Radio that is chosen. */
@Component({
  allowInformalParameters: false,
  parameters: { disabled: DISABLED },
  description: 'Lets the visitor choose one of the Radios in its body.',
})
export class RadioGroup extends OptionGroup {
  @Parameter({
    direction: 'custom',
    required: true,
    description: 'The value of the chosen Radio, to show and to store.',
  })
  selectedBinding!: Binding;

  #selection: unknown;

  isSelection(value: unknown): boolean {
    return javaEquals(this.#selection ?? null, value ?? null);
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return this.enclose('RadioGroup', cycle, () =>
      after(this.rewinding ? null : this.selectedBinding.object, (selection) => {
        this.#selection = selection;
        return this.renderBody(writer, cycle);
      }),
    );
  }
}

/** One button of a RadioGroup. */
@Component({
  allowBody: false,
  reservedParameters: ['checked', 'type', 'name'],
  description: 'Writes a radio button of a RadioGroup.',
})
export class Radio extends AbstractComponent {
  @Parameter({ description: 'What the group stores if this is chosen.' })
  value: unknown = null;

  @Parameter(DISABLED)
  disabled!: boolean;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    if (use.has('autofocus')) return false;
    const group = use.local(use.apply(plainGroup, use.cycle, String(hasOwnTies(use))));
    const write = (): void => {
      const parameters = readParameters(use);
      const value = parameters.get('value') ?? 'null';
      const optionId = use.local(`${group}.takeOptionId()`);
      const disabled = use.local(`${parameters.get('disabled')} || ${group}.disabled`);
      if (use.rewinding) return void use.local(use.apply(storeIfChosen, group, optionId, value, disabled));
      use.markup('<input type="radio" name="');
      use.print(`${group}.name`);
      use.markup('" value="');
      use.printMarkup(optionId);
      use.printMarkup(flagMarkup('checked', use.local(`${group}.isSelection(${value})`)));
      use.printMarkup(flagMarkup('disabled', disabled));
      use.printMarkup(groupTiesIn(use, `${group}.form`));
      endTag(use, '/>');
    };
    use.when(`${group} !== null`, write, () => use.asUsual());
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const group = RadioGroup.around(this, cycle);
    const optionId = group.takeOptionId();
    const disabled = this.disabled || group.disabled;
    if (group.rewinding) return storeIfChosen(group, optionId, this.value, disabled);
    writer.beginEmpty('input');
    writer.attributeRaw('type', 'radio');
    writer.attribute('name', group.name);
    writer.attribute('value', optionId);
    if (group.isSelection(this.value)) writer.attributeRaw('checked', 'checked');
    if (disabled) writer.attributeRaw('disabled', 'disabled');
    group.form![CONTROLS_IF_ANY]?.writeAttributes(group, 'radio', writer, this);
    return finishTag(this, writer, cycle);
  }
}

function storeIfChosen(group: RadioGroup, optionId: string, value: unknown, disabled: boolean): void {
  if (!disabled && group.wasChosen(optionId)) group.selectedBinding.object = value;
}

/** The enclosing group, unless it has an error to show. */
function plainGroup(cycle: RequestCycle, hasTies: boolean): OptionGroup | null {
  const group = groupAtWork('RadioGroup', cycle);
  const controls = cycle.rewinding ? undefined : group?.form![CONTROLS_IF_ANY];
  return !controls || controls.isPlainFor(group!.name!, hasTies) ? group : null;
}
