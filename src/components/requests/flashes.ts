import { Component, Parameter } from '../../declarations/decorators/index.js';
import { flashesOf } from '../../engine/index.js';
import { type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import {
  AbstractComponent,
  type Binding,
  type Flash,
  type MarkupWriter,
  type RequestCycle,
  templateTagOf,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';

/** What each of these elements may hold; any other gets paragraphs. */
const ITEM_ELEMENTS: Readonly<Record<string, string>> = { ul: 'li', ol: 'li', p: 'span', span: 'span' };

@Component({ description: 'Shows the messages of `cycle.flash` once. Without any, it writes nothing.' })
export class Flashes extends AbstractComponent {
  @Parameter({ type: JAVA.string, description: 'The only kind to show. Default: all.' })
  kind!: string | null;

  @Parameter({
    direction: 'custom',
    description:
      'Is set to each message, with its `text` and `kind`, for the body to write. Without it the body is dropped.',
  })
  valueBinding!: Binding | null;

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    if (cycle.rewinding) return;
    const flashes = flashesOf(cycle).take(({ kind }) => !this.kind || kind === this.kind);
    if (flashes.length > 0) return run(this.#write(flashes, writer, cycle));
  }

  *#write(flashes: readonly Flash[], writer: MarkupWriter, cycle: RequestCycle): Steps {
    const element = templateTagOf(this).name?.toLowerCase() ?? 'div';
    if (element !== 'template') {
      writer.begin(element);
      yield this.renderInformalParameters(writer, cycle);
    }
    for (const flash of flashes) {
      if (this.valueBinding) {
        this.valueBinding.object = flash;
        yield this.renderBody(writer, cycle);
      } else writeItem(ITEM_ELEMENTS[element] ?? 'p', flash, writer);
    }
    if (element !== 'template') writer.end(element);
  }
}

function writeItem(element: string, { text, kind }: Flash, writer: MarkupWriter): void {
  writer.begin(element);
  writer.attribute('class', `flash flash-${kind}`);
  // An item of a list can have no other role.
  if (element !== 'li') writer.attribute('role', kind === 'error' ? 'alert' : 'status');
  writer.print(text);
  writer.end();
}
