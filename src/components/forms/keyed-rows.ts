import type { MaybePromise, Steps } from '../../support/flow/index.js';
import type { AbstractComponent, RequestCycle } from '../../runtime/index.js';
import { fault } from '../errors.js';
import type { Form } from './form.js';

/** A loop in a form whose rows find their items again by a key. */
export interface KeyedLoop {
  readonly component: AbstractComponent;
  /** The name of its hidden field. */
  readonly name: string;
  readonly items: Iterable<unknown>;
  keyOf(item: unknown, index: number): MaybePromise<unknown>;
  renderRow(item: unknown, index: number): MaybePromise<void>;
}

/**
 * Renders or rewinds the rows, and gives the keys of those that were sent but whose items are gone.
 * A row's hidden value reads `FIELDS:KEY`, so that the fields of such a row can be counted off.
 */
export function* renderKeyedRows(loop: KeyedLoop, form: Form, cycle: RequestCycle): Steps<unknown[]> {
  const items = yield* itemsByKey(loop, cycle);
  if (form.rewinding) return yield* rewind(loop, items, form, cycle);
  let index = 0;
  for (const [key, item] of items) {
    const before = form.fieldNames.count;
    yield loop.renderRow(item, index++);
    form.addHiddenValue(loop.name, `${form.fieldNames.count - before}:${key}`);
  }
  return [];
}

function* rewind(loop: KeyedLoop, items: Map<string, unknown>, form: Form, cycle: RequestCycle): Steps<unknown[]> {
  const missing: unknown[] = [];
  for (const [index, sent] of (cycle.requestContext.getParameters(loop.name) ?? []).entries()) {
    const [, fields, key] = /^(\d{1,6}):(.+)$/s.exec(sent) ?? [];
    if (key === undefined) throw fault('form-value-invalid', loop.component.location, loop.name);
    if (items.has(key)) yield loop.renderRow(items.get(key), index);
    else {
      form.fieldNames.skip(Number(fields));
      missing.push(cycle.engine.dataSqueezer.unsqueeze(key));
    }
  }
  return missing;
}

function* itemsByKey(loop: KeyedLoop, { engine }: RequestCycle): Steps<Map<string, unknown>> {
  const items = new Map<string, unknown>();
  for (const item of loop.items) {
    const key = engine.dataSqueezer.squeeze(yield loop.keyOf(item, items.size));
    if (items.has(key)) {
      throw fault(
        'loop-key-repeated',
        loop.component.getBinding('key')!.location,
        String(engine.dataSqueezer.unsqueeze(key)),
      );
    }
    items.set(key, item);
  }
  return items;
}
