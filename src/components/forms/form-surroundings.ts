import { type MaybePromise, run, type Steps } from '../../support/flow/index.js';
import {
  type AbstractComponent,
  type Binding,
  type ComponentState,
  type RequestCycle,
  StaleLinkException,
  stateOf,
  templateTagOf,
} from '../../runtime/index.js';
import { fault } from '../errors.js';

// A submitted form is rewound alone, so the loops and components around it do not run. It still needs their variables
// and parameters. So it notes the row of each loop in a hidden field, and they are entered again before the rewind.

export const ROWS_FIELD = '$rows';

const OPEN_LOOPS = 'nest-tapestry.open-loops';

/** A loop that can tell its current row, and find it again in a later request. */
export interface RowLoop extends AbstractComponent {
  currentKey(): MaybePromise<unknown>;
  /** Its list and the position in it, if this is the current item. */
  placeOf?(item: unknown): Binding['target'];
  /** Sets its variables for the row that has this key. False if there is none. */
  enterRow(isKey: (key: unknown) => boolean): MaybePromise<boolean>;
}

type Row = [page: string, idPath: string, key: string];

/** The loops that are being rendered, outermost first. A loop adds itself and takes itself off. */
export function openLoopsOf(cycle: RequestCycle): RowLoop[] {
  if (!cycle.getAttribute(OPEN_LOOPS)) cycle.setAttribute(OPEN_LOOPS, []);
  return cycle.getAttribute(OPEN_LOOPS) as RowLoop[];
}

/** The value of the hidden field, if a loop is open. It is signed, so a client can name only rows that had the form. */
export function* currentRows(form: AbstractComponent, cycle: RequestCycle): Steps<string | undefined> {
  const loops = cycle.getAttribute(OPEN_LOOPS) as RowLoop[] | null;
  if (!loops?.length) return undefined;
  const { dataSqueezer } = cycle.engine;
  const rows: Row[] = [];
  for (const loop of loops)
    rows.push([loop.page.pageName, loop.idPath!, dataSqueezer.squeeze(yield loop.currentKey())]);
  return dataSqueezer.squeeze({ form: form.extendedId, rows });
}

/** Has the surroundings entered when the rewind begins, after the page's own `pageBeginRender` has loaded its data. */
export function enterBeforeRewind(form: AbstractComponent, cycle: RequestCycle): void {
  const sent = cycle.requestContext.getParameter(ROWS_FIELD);
  if (sent === null && (!templateTagOf(form).modern || form.container === form.page)) return;
  stateOf(form).page.subscribe('pageBeginRender', {
    pageBeginRender: () => (cycle.rewinding ? run(enter(form, rowsIn(sent, form, cycle), cycle)) : undefined),
  });
}

function rowsIn(sent: string | null, form: AbstractComponent, cycle: RequestCycle): Row[] {
  if (sent === null) return [];
  const signed = cycle.engine.dataSqueezer.unsqueeze(sent) as { form?: string; rows: Row[] } | null;
  if (signed?.form !== form.extendedId) throw fault('form-value-invalid', form.location, ROWS_FIELD);
  return signed.rows;
}

function* enter(form: AbstractComponent, rows: readonly Row[], cycle: RequestCycle): Steps {
  const entered = new Set<ComponentState>();
  for (const [page, idPath, key] of rows) {
    const state = stateOf(cycle.getPage(page)).page.nested(idPath);
    yield* setParameters(state, entered, cycle);
    const isFound = yield (state.component as Partial<RowLoop>).enterRow?.(
      (one) => cycle.engine.dataSqueezer.squeeze(one) === key,
    );
    if (!isFound) throw new StaleLinkException(`The row that had the form ${form.extendedId} is gone.`, form);
  }
  yield* setParameters(stateOf(form).container, entered, cycle);
}

/** Of a component and those around it, outermost first and once each. */
function* setParameters(state: ComponentState | undefined, entered: Set<ComponentState>, cycle: RequestCycle): Steps {
  if (!state?.container || entered.has(state)) return;
  entered.add(state);
  yield* setParameters(state.container, entered, cycle);
  yield state.plan.enter(state, cycle);
}
