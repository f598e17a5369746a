import { type AbstractComponent, itemsOf } from 'nest-tapestry';
import type { TableColumn, TableColumnModel } from '../contracts.js';
import { fault } from '../errors.js';
import { SimpleTableColumnModel } from './column-models.js';
import { OgnlTableColumnEvaluator } from './ognl-evaluator.js';
import { ExpressionTableColumn, SimpleTableColumn } from './table-columns.js';

/** The model for a `columns` parameter. Text takes its captions, Blocks and `=` columns from the container. */
export function readColumns(columns: unknown, container: AbstractComponent): TableColumnModel {
  if (typeof columns === 'string') return new SimpleTableColumnModel(parseColumns(columns, container));
  if (hasMethod(columns, 'getColumn')) return columns as TableColumnModel;
  if (!hasMethod(columns, Symbol.iterator) && !hasMethod(columns, 'hasNext')) {
    throw fault('table-columns-invalid', undefined, columns);
  }
  return new SimpleTableColumnModel([...itemsOf(columns)].map((item, index) => checkedColumn(item, String(index + 1))));
}

export function columnsOf({ columns }: TableColumnModel): TableColumn[] {
  return [...itemsOf(columns)] as TableColumn[];
}

/** Columns are made, and revived from sessions, without knowing the application whose classes they may name. */
export function attachColumns(model: TableColumnModel, component: AbstractComponent): void {
  for (const column of columnsOf(model)) {
    if (column instanceof SimpleTableColumn && column.evaluator instanceof OgnlTableColumnEvaluator) {
      column.evaluator.useClassesOf(component);
    }
  }
}

function parseColumns(text: string, container: AbstractComponent): TableColumn[] {
  const entries = text
    .replace(/^\*+/, '')
    .split(',')
    .map((entry) => entry.trim());
  return entries.filter(Boolean).map((entry) => {
    if (entry.startsWith('=')) return checkedColumn(container.getProperty(entry.slice(1)), `"${entry}"`);
    const column = parseColumn(entry);
    if (text.startsWith('*')) column.columnRendererSource = SimpleTableColumn.FORM_COLUMN_RENDERER_SOURCE;
    column.loadSettings(container);
    return column;
  });
}

/** `name`, `name:expression` or `name:caption:expression`, after a `!` if it is not sortable. */
function parseColumn(entry: string): ExpressionTableColumn {
  const sortable = !entry.startsWith('!');
  const [name = '', second = name, third] = entry.replace(/^!/, '').split(':').filter(Boolean);
  return third === undefined
    ? new ExpressionTableColumn(name, second, sortable)
    : new ExpressionTableColumn(name, second, third, sortable);
}

function checkedColumn(value: unknown, entry: string): TableColumn {
  if (!hasMethod(value, 'getValueRenderer')) throw fault('table-column-invalid', undefined, entry, value);
  return value as TableColumn;
}

function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof Reflect.get(Object(value) as object, name) === 'function';
}
