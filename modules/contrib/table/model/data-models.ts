import { itemsOf, javaEquals } from 'nest-tapestry';
import type { TableDataModel } from '../contracts.js';

/** Rows in a list. An array is used as it is; anything else is copied. */
export class SimpleListTableDataModel<Row = unknown> implements TableDataModel<Row> {
  readonly rows: Row[];

  constructor(rows: Iterable<Row>) {
    this.rows = (Array.isArray(rows) ? rows : [...itemsOf(rows)]) as Row[];
  }

  get rowCount(): number {
    return this.rows.length;
  }

  getRow(index: number): Row | null {
    return this.rows[index] ?? null;
  }

  addRow(row: Row): void {
    this.rows.push(row);
  }

  addRows(rows: Iterable<Row>): void {
    for (const row of [...rows]) this.addRow(row);
  }

  /** Removes the first row that equals this one. */
  removeRow(row: Row): void {
    const index = this.rows.findIndex((other) => javaEquals(row, other));
    if (index >= 0) this.rows.splice(index, 1);
  }

  /** Removes every row that equals one of these. */
  removeRows(rows: Iterable<Row>): void {
    const unwanted = [...rows];
    const kept = this.rows.filter((row) => !unwanted.some((other) => javaEquals(row, other)));
    this.rows.length = 0;
    this.addRows(kept);
  }
}

/** Rows in a set, which is used as it is. */
export class SimpleSetTableDataModel<Row = unknown> implements TableDataModel<Row> {
  constructor(readonly rows: Set<Row>) {}

  get rowCount(): number {
    return this.rows.size;
  }

  addRow(row: Row): void {
    this.rows.add(this.memberLike(row));
  }

  addRows(rows: Iterable<Row>): void {
    for (const row of rows) this.addRow(row);
  }

  removeRow(row: Row): void {
    this.rows.delete(this.memberLike(row));
  }

  removeRows(rows: Iterable<Row>): void {
    for (const row of rows) this.removeRow(row);
  }

  /** A row that has been stored is a copy, which the set would not know by its identity. */
  private memberLike(row: Row): Row {
    if (typeof row !== 'object' || this.rows.has(row)) return row;
    return [...this.rows].find((member) => javaEquals(row, member)) ?? row;
  }
}
