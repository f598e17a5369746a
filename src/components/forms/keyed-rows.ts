import { after, each, type MaybePromise, type Steps } from '../../support/flow/index.js';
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
  const items = new Map<string, unknown>();
  const missing: unknown[] = [];
  yield findKeys(loop, items, cycle);
  yield form.rewinding ? rewindRows(loop, items, missing, form, cycle) : renderRows(loop, items, form);
  return missing;
}

function findKeys(loop: KeyedLoop, items: Map<string, unknown>, { engine }: RequestCycle): MaybePromise<void> {
  return each(loop.items, (item, index) =>
    after(loop.keyOf(item, index), (value) => {
      const key = engine.dataSqueezer.squeeze(value);
      if (items.has(key)) {
        const { location } = loop.component.getBinding('key')!;
        throw fault('loop-key-repeated', location, String(engine.dataSqueezer.unsqueeze(key)));
      }
      items.set(key, item);
    }),
  );
}

function renderRows(loop: KeyedLoop, items: Map<string, unknown>, form: Form): MaybePromise<void> {
  return each(items, ([key, item], index) => {
    const before = form.fieldNames.count;
    return after(loop.renderRow(item, index), () =>
      form.addHiddenValue(loop.name, `${form.fieldNames.count - before}:${key}`),
    );
  });
}

function rewindRows(
  loop: KeyedLoop,
  items: Map<string, unknown>,
  missing: unknown[],
  form: Form,
  cycle: RequestCycle,
): MaybePromise<void> {
  return each(cycle.requestContext.getParameters(loop.name) ?? [], (sent, index) => {
    const row = /^(\d{1,6}):(.+)$/s.exec(sent);
    if (!row) throw fault('form-value-invalid', loop.component.location, loop.name);
    const key = row[2]!;
    if (items.has(key)) return loop.renderRow(items.get(key), index);
    form.fieldNames.skip(Number(row[1]));
    missing.push(cycle.engine.dataSqueezer.unsqueeze(key));
  });
}
