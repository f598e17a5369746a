import { Component, Parameter } from '../../declarations/decorators/index.js';
import { after, type MaybePromise } from '../../support/flow/index.js';
import {
  AbstractComponent,
  type Binding,
  MarkupWriter,
  type RequestCycle,
  INLINE,
  type InlineUse,
} from '../../runtime/index.js';
import { BUILT_IN_TYPES } from '../../languages/template/index.js';
import { JAVA } from '../java-types.js';
import { jsonForScript } from './script-text.js';

// What `{{ }}` and the computed attributes of plain tags are read into. They write nothing that a rewind needs.

@Component({ name: BUILT_IN_TYPES.text, allowBody: false, allowInformalParameters: false })
class Text extends AbstractComponent {
  @Parameter({ direction: 'custom', type: JAVA.string })
  valueBinding!: Binding;

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    const fixed = use.fixedText('value');
    if (fixed !== undefined) use.text(fixed);
    else if (!use.rewinding) use.print(use.read('value'));
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!cycle.rewinding) return after(this.valueBinding.read('string'), (text) => writer.print(text));
  }
}

@Component({ name: BUILT_IN_TYPES.json, allowBody: false, allowInformalParameters: false })
class Json extends AbstractComponent {
  @Parameter()
  value: unknown;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): void {
    if (!cycle.rewinding) writer.printRaw(jsonForScript(this.value));
  }
}

/** Writes attributes into a tag that is the template's own text. */
class AttributeWriter extends MarkupWriter {
  constructor(private readonly target: MarkupWriter) {
    super();
  }

  override attribute(name: string, value: string): void {
    this.target.printRaw(` ${name}="${this.target.escape(value)}"`);
  }
}

@Component({ name: BUILT_IN_TYPES.attribute, allowBody: false })
class Attribute extends AbstractComponent {
  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    if (!use.rewinding) use.attributes();
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!cycle.rewinding) return this.renderInformalParameters(new AttributeWriter(writer), cycle);
  }
}

export const INTERPOLATIONS = [Text, Json, Attribute];
