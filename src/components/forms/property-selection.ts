import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { Location } from '../../support/diagnostics/index.js';
import { after, type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import { INLINE, type InlineUse, type MarkupWriter, type RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import { Body } from '../html/body.js';
import { AbstractField } from './abstract-field.js';
import { DISABLED } from './form-component.js';
import { CONTROLS_IF_ANY, QUERY_ROLE, type QueryRole } from './form-internals.js';
import { endTag, type InlineField, inlineField } from './inline-field.js';
import { optionMarkup } from './field-markup.js';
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
  static [INLINE](use: InlineUse): boolean {
    const render = (field: InlineField): void => {
      const model = use.local(use.apply(requireModel, field.parameter('model'), use.location));
      field.beginControl('select');
      endTag(use, '>');
      use.printMarkup(use.local(use.apply(optionsMarkup, model, field.parameter('value'), use.markupWriter)));
      use.markup('\n</select>');
    };
    return inlineField(use, {
      render: use.has('renderer') || use.has('submitOnChange') ? undefined : render,
      rewind: (field) => use.write('value', use.call(optionFor, field.sent, field.parameter('model'), use.location)),
    });
  }

  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return 'unfit';
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    return run(this.#write(requireModel(this.model, this.location), writer, cycle));
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    return after(optionFor(cycle.requestContext.getParameter(name), this.model, this.location), (option) => {
      this.value = option;
    });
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
}

function requireModel(model: PropertySelectionModel | null, location: Location): PropertySelectionModel {
  if (!model) throw fault('parameter-null', location, 'model', 'PropertySelection');
  return model;
}

function optionFor(sent: string | null, model: PropertySelectionModel | null, location: Location): unknown {
  return sent === null ? null : requireModel(model, location).translateValue(sent);
}

/** What the default renderer writes of the options. */
function optionsMarkup(model: PropertySelectionModel, value: unknown, writer: MarkupWriter): string {
  const count = optionCountOf(model);
  let markup = '';
  for (let index = 0, found = false; index < count; index++) {
    const option = model.getOption(index);
    const selected: boolean = !found && isOption(model, option, value);
    found ||= selected;
    markup += optionMarkup(writer, model.getValue(index), model.getLabel(index), selected);
  }
  return markup;
}
