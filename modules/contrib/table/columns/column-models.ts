import type { TableColumn, TableColumnModel } from '../contracts.js';
import { ExpressionTableColumn } from './table-columns.js';

/** A list of columns. */
export class SimpleTableColumnModel implements TableColumnModel {
  readonly columns: readonly TableColumn[];

  constructor(columns: Iterable<TableColumn>) {
    this.columns = [...columns];
  }

  get columnCount(): number {
    return this.columns.length;
  }

  /** By its name, or by its position from 0. */
  getColumn(key: string | number): TableColumn | null {
    const column = typeof key === 'number' ? this.columns[key] : this.columns.findLast((one) => one.columnName === key);
    return column ?? null;
  }
}

/** Expression columns from a flat list. */
export class ExpressionTableColumnModel extends SimpleTableColumnModel {
  /** Two entries for each column: its name and its expression. */
  constructor(entries: readonly string[], sortable: boolean);
  /** Four entries for each column: its name, its caption, its expression and whether it is sortable. */
  constructor(entries: readonly (string | boolean | null)[]);
  constructor(entries: readonly (string | boolean | null)[], sortable?: boolean) {
    const texts = entries.map((entry) => String(entry ?? ''));
    super(
      sortable === undefined
        ? groupsOf(4, texts).map(
            ([name, caption, expression, sorted]) =>
              new ExpressionTableColumn(name!, caption!, expression!, sorted === 'true'),
          )
        : groupsOf(2, texts).map(([name, expression]) => new ExpressionTableColumn(name!, expression!, sortable)),
    );
  }
}

function groupsOf(size: number, texts: string[]): string[][] {
  return Array.from({ length: Math.floor(texts.length / size) }, (_, index) =>
    texts.slice(index * size, (index + 1) * size),
  );
}
