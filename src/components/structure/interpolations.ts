import { Component, Parameter } from '../../decorators/index.js';
import { isPromise, type MaybePromise } from '../../flow/index.js';
import {
  AbstractComponent,
  MarkupWriter,
  type RequestCycle,
  type Site,
  type SiteRenderer,
} from '../../runtime/index.js';
import { BUILT_IN_TYPES } from '../../template/index.js';
import { JAVA } from '../java-types.js';
import { jsonForScript } from './script-text.js';

// What `{{ }}` and the computed attributes of plain tags are read into. They write nothing that a rewind needs.

@Component({ name: BUILT_IN_TYPES.text, allowBody: false, allowInformalParameters: false })
class Text extends AbstractComponent {
  @Parameter({ type: JAVA.string })
  value!: string | null;

  static compile(site: Site): SiteRenderer {
    const read = site.reader('value')!;
    return (frame, writer, cycle) => {
      if (cycle.rewinding) return;
      const text = read(frame);
      return isPromise(text) ? text.then((arrived) => writer.print(arrived)) : writer.print(text);
    };
  }

  protected override renderComponent(writer: MarkupWriter): void {
    writer.print(this.value);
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
  static compile(site: Site): SiteRenderer {
    return (frame, writer, cycle) =>
      cycle.rewinding ? undefined : site.renderInformalParameters(frame, new AttributeWriter(writer), cycle);
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (!cycle.rewinding) return this.renderInformalParameters(new AttributeWriter(writer), cycle);
  }
}

export const INTERPOLATIONS = [Text, Json, Attribute];
