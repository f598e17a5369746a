import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, literal, type MaybePromise } from '../../support/flow/index.js';
import { declareTypes } from '../../java/index.js';
import {
  AbstractComponent,
  type ActionListener,
  type Asset,
  type Binding,
  INLINE,
  type InlineUse,
  type MarkupWriter,
  type RequestCycle,
  type TemplateTag,
  templateTagOf,
} from '../../runtime/index.js';
import { fault } from '../errors.js';
import { Body } from '../html/body.js';
import { JAVA } from '../java-types.js';
import { finishTag } from '../render-element.js';
import { AbstractField } from './abstract-field.js';
import { isOn } from './flag.js';
import { DISABLED } from './form-component.js';
import { INPUT_TYPE, NOTE_BUTTON, QUERY_ROLE, type QueryRole, SKIP_CHECKS } from './form-internals.js';
import { endTag, type InlineField, inlineField, submittedForm } from './inline-field.js';

/** Where an ImageSubmit was clicked. */
export class Point {
  constructor(
    public x = 0,
    public y = 0,
  ) {}
}
declareTypes(Point, { x: 'double', y: 'double' });

const LABEL = { type: JAVA.string, description: 'The text on the button.' };
const ACTIVE_LINK_SUBMIT = 'org.apache.tapestry.form.LinkSubmit';
const LINK_FIELD = '_linkSubmit';

/** A button that submits nothing. */
@Component({
  allowBody: false,
  reservedParameters: ['name', 'type'],
  parameters: { disabled: DISABLED },
  description: 'Writes a button for scripts to use.',
})
export class Button extends AbstractField {
  @Parameter(LABEL)
  label!: string | null;

  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return 'button';
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    this.beginInput(writer, 'button');
    if (this.label !== null) writer.attribute('value', this.label);
    return finishTag(this, writer, cycle);
  }

  protected rewindField(): void {}
}

/** What the ways of submitting a form share. */
@Component({ parameters: { disabled: DISABLED } })
abstract class Submitter extends AbstractField {
  @Parameter({ direction: 'custom', description: 'Is set to the tag if this is what submitted the form.' })
  selectedBinding!: Binding | null;

  @Parameter({ description: 'The value for selected.' })
  tag: unknown = null;

  @Parameter({
    type: JAVA.listener,
    description: 'Is called if this is what submitted the form, before the later fields are stored.',
  })
  listener!: ActionListener | null;

  @Parameter({
    description: 'Whether the listener waits until every field has been stored. A @Listener() method gets the tag.',
  })
  defer!: boolean;

  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return 'unfit';
  }

  protected pressed(cycle: RequestCycle): MaybePromise<void> {
    const { listener, tag } = this;
    if (this.selectedBinding) this.selectedBinding.object = tag;
    const notify = (): MaybePromise<void> => listener?.actionTriggered(this, cycle, tag === null ? [] : [tag]);
    const isUnchecked = skipsChecks(this);
    if (isUnchecked) this.form![SKIP_CHECKS]();
    return this.defer || isUnchecked ? this.form!.defer(notify) : notify();
  }
}

/** In a modern template, `formnovalidate` means on the server what it means in the browser. */
function skipsChecks(button: Submitter): boolean {
  return templateTagOf(button).modern && isOn(button.getBinding('formnovalidate'));
}

/** A button that submits a form. */
@Component({
  reservedParameters: ['name', 'type'],
  description:
    'Writes a button that submits the form. On a button tag of a modern template, it keeps the tag and its body.',
})
export class Submit extends Submitter {
  @Parameter(LABEL)
  label!: string | null;

  /** @internal Only the button that was pressed has work to do in a rewind, which its instance does. */
  static [INLINE](use: InlineUse): boolean {
    if (use.rewinding) {
      const passOver = (): void => {
        if (!inlineField(use, { rewind: () => undefined })) use.asUsual();
      };
      use.when(use.apply(isPressedNext, use.cycle, literal(use.plan.id!)), () => use.asUsual(), passOver);
      return true;
    }
    const isButton = keepsButtonTag(use.tag);
    if (use.has('formnovalidate') || (isButton ? use.bodyHas() : !use.hasFixedBody)) return false;
    const render = (field: InlineField): void => {
      const label = field.parameter('label', 'null');
      if (use.tag.modern) use.run(`${field.form}[${use.constant(NOTE_BUTTON)}](${field.name}, false)`);
      field.beginButton(`${isButton ? 'button' : 'input'} type="submit"`);
      if (!isButton) {
        field.value(label);
        return endTag(use, '/>');
      }
      endTag(use, '>');
      use.when(
        `${label} === null`,
        () => use.body(),
        () => use.print(label),
      );
      use.markup('</button>');
    };
    return inlineField(use, { render });
  }

  /** @internal */
  override get [QUERY_ROLE](): QueryRole {
    return this.listener || this.selectedBinding ? 'unfit' : 'button';
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const tag = templateTagOf(this);
    if (tag.modern) this.form![NOTE_BUTTON](this.name!, skipsChecks(this));
    if (keepsButtonTag(tag)) return this.#renderButton(writer, cycle);
    if (this.bodyCount > 0 && this.body.some((part) => part instanceof AbstractComponent))
      throw fault('submit-body-ignored', this.location);
    this.beginInput(writer, 'submit');
    if (this.label !== null) writer.attribute('value', this.label);
    return finishTag(this, writer, cycle);
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    if (cycle.requestContext.getParameter(name) !== null) return this.pressed(cycle);
  }

  #renderButton(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    this[INPUT_TYPE] = 'submit';
    writer.begin('button');
    writer.attribute('type', 'submit');
    this.writeNameAttributes(writer);
    const content = after(this.renderInformalParameters(writer, cycle), () =>
      this.label === null ? this.renderBody(writer, cycle) : writer.print(this.label),
    );
    return after(content, () => writer.end('button'));
  }
}

function keepsButtonTag({ modern, name }: TemplateTag): boolean {
  return modern && name?.toLowerCase() === 'button';
}

function isPressedNext(cycle: RequestCycle, base: string): boolean {
  const name = submittedForm(cycle)?.fieldNames.peek(base);
  return name !== undefined && cycle.requestContext.getParameter(name.text) !== null;
}

/** An image that submits a form. */
@Component({
  allowBody: false,
  reservedParameters: ['type', 'src', 'border'],
  description: 'Writes an image that submits the form.',
})
export class ImageSubmit extends Submitter {
  @Parameter({ type: JAVA.asset, required: true, description: 'The image.' })
  image!: Asset | null;

  @Parameter({ name: 'name', type: JAVA.string, description: 'Replaces the id in its name, which some browsers show.' })
  nameOverride!: string | null;

  @Parameter({ type: JAVA.asset, description: 'The image while it is disabled.' })
  disabledImage!: Asset | null;

  @Parameter({ direction: 'custom', type: 'java.awt.Point', description: 'Is set to the x and y of the click.' })
  pointBinding!: Binding | null;

  protected override get baseName(): string {
    // The form lists its fields with commas between them.
    return this.nameOverride?.replaceAll(',', ' ') ?? super.baseName;
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!this.image) throw fault('parameter-null', this.location, 'image', 'ImageSubmit');
    this.beginInput(writer, 'image');
    if (!templateTagOf(this).modern) writer.attribute('border', 0);
    writer.attribute('src', ((this.disabled && this.disabledImage) || this.image).buildURL(cycle));
    return finishTag(this, writer, cycle);
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    const [x = null, y = null] = ['x', 'y'].map((axis) => cycle.requestContext.getParameter(`${name}.${axis}`));
    if (x === null) return;
    if (this.pointBinding) {
      const point = new Point(Math.trunc(Number(x)), Math.trunc(Number(y ?? NaN)));
      if (!Number.isFinite(point.x + point.y)) throw fault('form-value-invalid', this.location, name);
      this.pointBinding.object = point;
    }
    return this.pressed(cycle);
  }
}

/** A link that submits a form. */
@Component({
  reservedParameters: ['name', 'href'],
  description: 'Writes a link that submits the form. It needs a Body.',
})
export class LinkSubmit extends Submitter {
  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const outer = cycle.getAttribute(ACTIVE_LINK_SUBMIT) as LinkSubmit | null;
    if (outer) throw fault('component-nested', this.location, 'A LinkSubmit', outer.extendedId);
    cycle.setAttribute(ACTIVE_LINK_SUBMIT, this);
    const body = after(super.renderComponent(writer, cycle), () => this.renderBody(writer, cycle));
    return after(body, () => {
      if (!this.disabled) writer.end();
      cycle.removeAttribute(ACTIVE_LINK_SUBMIT);
    });
  }

  protected renderField(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (this.disabled) return;
    const body = Body.around(this, cycle);
    const written = `${ACTIVE_LINK_SUBMIT} ${this.form!.name}`;
    if (!cycle.getAttribute(written)) {
      cycle.setAttribute(written, true);
      body.callClient('submitByLinks', this.form!.name);
      writer.beginEmpty('input');
      writer.attribute('type', 'hidden');
      writer.attribute('name', LINK_FIELD);
    }
    writer.begin('a');
    // This is never run: the script reads the names from it, which a strict Content-Security-Policy allows.
    writer.attribute(
      'href',
      `javascript://submit/${encodeURIComponent(this.form!.name)}/${encodeURIComponent(this.name!)}`,
    );
    return this.renderInformalParameters(writer, cycle);
  }

  protected rewindField(cycle: RequestCycle, name: string): MaybePromise<void> {
    if (cycle.requestContext.getParameter(LINK_FIELD) === name) return this.pressed(cycle);
  }
}
