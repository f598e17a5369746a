import type { TableColumnModel, TableDataModel, TableModel, TableSessionStateManager } from '../contracts.js';
import { SimpleTableModel } from './table-models.js';
import { SimpleTableState } from './table-state.js';

/** Saves the whole model, with its rows and columns. */
export class FullTableSessionStateManager implements TableSessionStateManager {
  static readonly FULL_STATE_MANAGER = new FullTableSessionStateManager();

  getSessionState(model: TableModel): TableModel {
    return model;
  }

  recreateTableModel(state: unknown): TableModel | null {
    return state as TableModel | null;
  }
}

/** Saves nothing, for a model that the application keeps itself. */
export class NullTableSessionStateManager implements TableSessionStateManager {
  static readonly NULL_STATE_MANAGER = new NullTableSessionStateManager();

  getSessionState(): null {
    return null;
  }

  recreateTableModel(): null {
    return null;
  }
}

/** Saves only the sorting and paging, and joins them to these rows and columns again. */
export class SimpleTableSessionStateManager implements TableSessionStateManager {
  constructor(
    private readonly dataModel: TableDataModel,
    private readonly columnModel: TableColumnModel,
  ) {}

  getSessionState(model: TableModel): SimpleTableState {
    return stateOf(model);
  }

  recreateTableModel(state: unknown): TableModel | null {
    return state === null ? null : new SimpleTableModel(this.dataModel, this.columnModel, restoredState(state));
  }
}

export function stateOf({ pagingState, sortingState }: TableModel): SimpleTableState {
  return new SimpleTableState(pagingState, sortingState);
}

/** A store manager may give back the state itself, or its JSON parsed. */
export function restoredState(saved: unknown): SimpleTableState {
  return saved instanceof SimpleTableState ? saved : SimpleTableState.fromStored(saved);
}
