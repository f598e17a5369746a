import { Component, Parameter } from '../../declarations/decorators/index.js';
import type { Location } from '../../support/diagnostics/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  AbstractComponent,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
  type Value,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { FieldNames } from '../forms/field-names.js';
import type { FormComponent } from '../forms/form-component.js';
import { CONTROLS_IF_ANY } from '../forms/form-internals.js';
import { Form } from '../forms/form.js';
import { readParameters } from '../forms/inline-field.js';
import { JAVA } from '../java-types.js';
import { delegateOf } from './valid-field.js';
import { marksOnlyErrors, type ValidationDelegate } from './validation-delegate.js';

/** A component that shows something about a field, before or after it. */
@Component({ allowBody: false })
abstract class FieldCompanion extends AbstractComponent {
  @Parameter({
    type: 'org.apache.tapestry.form.IFormComponent',
    required: true,
    description: 'The field, as in ognl:components.email.',
  })
  field!: FormComponent | null;

  /** For one render of the form: whether this comes before its field. */
  #order: { readonly names: FieldNames; readonly ahead: boolean } | undefined;

  protected abstract describe(
    delegate: ValidationDelegate,
    writer: MarkupWriter,
    cycle: RequestCycle,
  ): MaybePromise<void>;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return;
    const form = Form.get(cycle);
    if (!form) throw fault('component-misplaced', this.location, this.specification.name, 'a Form');
    const delegate = delegateOf(form, this);
    if (this.field && delegate.hasErrors) this.#anticipate(this.field, form);
    return this.describe(delegate, writer, cycle);
  }

  /** In a loop, a field still has the name of the row before until it renders. */
  #anticipate(field: FormComponent, form: Form): void {
    const names = form.fieldNames;
    if (this.#order?.names !== names) this.#order = { names, ahead: !names.hasNamed(field) };
    if (this.#order.ahead) Object.assign(field, { form, name: names.peek(field.id!).text });
  }
}

/** The label of a field, as its delegate decorates it. */
@Component({
  allowInformalParameters: false,
  description: "Writes a field's display name, marked by the delegate if the field has an error.",
})
export class FieldLabel extends FieldCompanion {
  @Parameter({ type: JAVA.string, description: "Replaces the field's display name." })
  displayName!: string | null;

  @Parameter({ description: 'Whether the name is markup.' })
  raw!: boolean;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    return inlineCompanion(use, (parameters) => {
      const [field, displayName = 'null', raw] = ['field', 'displayName', 'raw'].map((name) => parameters.get(name));
      const text = use.call(labelOf, field!, displayName, use.location);
      use.printMarkup(`${raw} ? ${text} : ${use.markupWriter}.escape(${text})`);
    });
  }

  protected describe(delegate: ValidationDelegate, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const { field } = this;
    return after(labelOf(field, this.displayName, this.location), (text) =>
      after(delegate.writeLabelPrefix(field, writer, cycle), () => {
        writer.printRaw(this.raw ? text : writer.escape(text));
        return delegate.writeLabelSuffix(field, writer, cycle);
      }),
    );
  }
}

@Component({ description: 'Writes the error of a field, if it has one, in the tag of the template.' })
export class FieldError extends FieldCompanion {
  @Parameter({
    type: JAVA.string,
    description: 'The element to write, with the informal parameters. It is set to the tag of the template.',
  })
  templateTag!: string | null;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    return inlineCompanion(use, () => undefined);
  }

  protected describe(delegate: ValidationDelegate, writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const tracking = delegate.trackingOf(this.field);
    const error = tracking?.errorRenderer;
    if (!error) return;
    Form.get(cycle)![CONTROLS_IF_ANY]?.markShown(tracking);
    writer.begin(this.templateTag ?? 'span');
    const written = after(this.renderInformalParameters(writer, cycle), () => error.render(writer, cycle));
    return after(written, () => writer.end());
  }
}

/** `render` writes what the component does while the form has no errors. */
function inlineCompanion(use: InlineUse, render: (parameters: ReadonlyMap<string, Value>) => void): boolean {
  // In a rewind it only reads its parameters, which does nothing unless one of them can change.
  if (use.rewinding) return use.plan.type.parameters.every(({ name }) => use.isInvariant(name));
  use.when(
    use.apply(isInFormWithoutErrors, use.cycle),
    () => render(readParameters(use)),
    () => use.asUsual(),
  );
  return true;
}

function isInFormWithoutErrors(cycle: RequestCycle): boolean {
  const delegate = Form.get(cycle)?.delegate;
  return delegate !== null && delegate !== undefined && marksOnlyErrors(delegate) && !delegate.hasErrors;
}

function labelOf(field: FormComponent | null, displayName: string | null, location: Location): MaybePromise<string> {
  if (displayName !== null) return displayName;
  if (!field) throw fault('parameter-null', location, 'field', 'FieldLabel');
  return after<string | null | undefined, string>(field.displayName, (text) => {
    if (text === null || text === undefined) throw fault('label-nameless', location, field.extendedId);
    return text;
  });
}
