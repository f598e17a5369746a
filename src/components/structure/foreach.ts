import { Component, Parameter } from '../../declarations/decorators/index.js';
import { declareTypes } from '../../java/index.js';
import { fault } from '../errors.js';
import { after, each, type MaybePromise, resume } from '../../support/flow/index.js';
import {
  AbstractComponent,
  type Binding,
  itemsOf,
  type JavaHooks,
  type MarkupWriter,
  type RequestCycle,
  INLINE,
  type InlineUse,
} from '../../runtime/index.js';
import { JAVA } from '../java-types.js';
import { renderElement } from '../render-element.js';

/** Undefined while the loop is not running. */
type Round = { readonly item: unknown; readonly index: number } | undefined;

/** Repeats its body for each item. */
@Component({ description: 'Renders its body once for each item.' })
export class Foreach extends AbstractComponent {
  @Parameter({ required: true, description: 'A list, a set or any iterable. Null is no item; text or a map is one.' })
  source: unknown;

  @Parameter({ direction: 'custom', description: 'Is set to each item.' })
  valueBinding!: Binding | null;

  @Parameter({ direction: 'custom', type: 'int', description: 'Is set to the position of each item, from 0.' })
  indexBinding!: Binding | null;

  @Parameter({ type: JAVA.string, description: 'An element to write around each item, with the informal parameters.' })
  element!: string | null;

  #round: Round;

  /** The current item, for a template that binds no `value`. */
  get value(): unknown {
    if (!this.#round) throw fault('loop-not-running', undefined, 'value');
    return this.#round.item;
  }

  get index(): number {
    if (!this.#round) throw fault('loop-not-running', undefined, 'index');
    return this.#round.index;
  }

  /** @internal */
  static [INLINE](use: InlineUse): boolean {
    if (!use.isFixed('element')) return false;
    const items = use.call(itemsOf, use.read('source'));
    // Only a loop that has an id can be asked for its value and index.
    const loop = use.anonymous ? undefined : use.local(use.instance);
    const roundOf = (one: Foreach): Round => one.#round;
    const enter = (one: Foreach, round: Round): void => {
      one.#round = round;
    };
    const outer = loop && use.local(use.apply(roundOf, loop));
    use.each(items, (item, index) => {
      if (loop) use.run(use.apply(enter, loop, `{ item: ${item}, index: ${index} }`));
      use.write('index', index);
      use.write('value', item);
      use.element(use.fixedValue('element') as string | undefined);
    });
    if (loop) use.run(use.apply(enter, loop, outer!));
    return true;
  }

  protected override renderComponent(writer: MarkupWriter, cycle: RequestCycle): MaybePromise<void> {
    const { valueBinding, indexBinding, element } = this;
    // A Block can render the loop again from inside its own body.
    const outer = this.#round;
    const hooks = this as JavaHooks;
    const rendered = each(itemsOf(hooks.javaGetSourceData ? hooks.javaGetSourceData() : this.source), (item, index) => {
      this.#round = { item, index };
      const indexSet = indexBinding?.write(index);
      const valueSet = valueBinding?.write(item);
      if (indexSet || valueSet)
        return resume(Promise.all([indexSet, valueSet]), renderElement, this, element, writer, cycle);
      return renderElement(this, element, writer, cycle);
    });
    return after(rendered, () => {
      this.#round = outer;
    });
  }
}
declareTypes(Foreach, { index: 'int' });
