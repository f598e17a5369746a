import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import type { MarkupWriter, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { Body } from '../html/body.js';
import { AbstractField } from './abstract-field.js';
import { DISABLED } from './form-component.js';
import { CONTROLS_IF_ANY, QUERY_ROLE, type QueryRole } from './form-internals.js';
import { isOption, optionCountOf, type PropertySelectionModel } from './selection-models.js';
import {
  type PropertySelectionRenderer,
  RadioPropertySelectionRenderer,
  SelectPropertySelectionRenderer,
} from './selection-renderers.js';

/** A field that chooses one option of a `PropertySelectionModel`, drawn by a `PropertySelectionRenderer`. */
@Component({
  allowBody: false,
  reservedParameters: ['name'],
  parameters: { disabled: DISABLED },
  description: 'Lets the visitor choose one option of a model.',
})
export class PropertySelection extends AbstractField {
  static readonly DEFAULT_SELECT_RENDERER: PropertySelectionRenderer = new SelectPropertySelectionRenderer();
  static readonly DEFAULT_RADIO_RENDERER: PropertySelectionRenderer = new RadioPropertySelectionRenderer();

  @Parameter({ direction: 'form', required: true, description: 'The chosen option, to show and to store.' })
  value: unknown;

  @Parameter({ type: 'org.apache.tapestry.form.IPropertySelectionModel', required: true, description: 'The options.' })
  model!: PropertySelectionModel | null;

  @Parameter({
    type: 'org.apache.tapestry.form.IPropertySelectionRenderer',
    description: 'Writes it another way, without the informal parameters.',
  })
  renderer!: PropertySelectionRenderer | null;

  @Parameter({ description: 'Whether choosing submits the form, without client validation.' })
  submitOnChange!: boolean;

  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return 'unfit';
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return run(this.#write(this.#requireModel(), writer, cycle));
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    const sent = cycle.requestContext.getParameter(name);
    return after(
      sent === null ? null : this.#requireModel().translateValue(sent),
      (option) => void (this.value = option),
    );
  }

  *#write(model: PropertySelectionModel, writer: MarkupWriter, cycle: RequestCycle): Steps {
    const renderer = this.renderer ?? PropertySelection.DEFAULT_SELECT_RENDERER;
    yield renderer.beginRender(this, writer, cycle);
    const controls = this.form![CONTROLS_IF_ANY];
    if (this.renderer) {
      if (controls?.scope) controls.scope.isGroup = true;
    } else {
      controls?.writeAttributes(this, undefined, writer);
      if (this.submitOnChange) this.#submitWhenChanged(writer, cycle);
      yield this.renderInformalParameters(writer, cycle);
    }
    const count = optionCountOf(model);
    for (let index = 0, found = false; index < count; index++) {
      const option = model.getOption(index);
      const selected: boolean = !found && isOption(model, option, this.value);
      found ||= selected;
      yield renderer.renderOption(this, writer, cycle, model, option, index, selected);
    }
    yield renderer.endRender(this, writer, cycle);
  }

  #submitWhenChanged(writer: MarkupWriter, cycle: RequestCycle): void {
    const body = Body.get(cycle);
    if (body) body.callClient('submitOnChange', this.form!.name, this.name);
    else writer.attribute('onchange', 'HTMLFormElement.prototype.submit.call(this.form)');
  }

  #requireModel(): PropertySelectionModel {
    if (!this.model) throw fault('parameter-null', this.location, 'model', 'PropertySelection');
    return this.model;
  }
}
