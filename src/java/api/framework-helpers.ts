// What the templates of Tapestry's members call, for expressions and scripts as well as for translated code.

import { JavaIterator } from '../values/iterator.js';

const TABLE = 'org.apache.tapestry.contrib.table.model.ITableModelSource';

interface Component {
  readonly page: { readonly requestCycle: { getAttribute(name: string): unknown } };
}

interface Table {
  readonly tableModel: { readonly columnModel: { readonly columns: unknown }; readonly currentPageRows: unknown };
}

/** TableColumns or TableValues, with what is protected in them. */
interface Cells extends Component {
  readonly tableColumn: { readonly columnName: string } | null;
  readonly classBinding: { readonly string: string | null } | null;
  readonly classSuffix: string;
  rendererOf(column: unknown, table: unknown, cycle: unknown): unknown;
}

/** The value, as the type that is wanted where it stands. */
export function asWanted<T>(value: unknown): T {
  return value as T;
}

/** Java's Iterator over what is either iterable or such an Iterator already. */
export function iteratorOf(items: unknown): JavaIterator<unknown> {
  const isIterator = typeof (items as Partial<JavaIterator<unknown>>).hasNext === 'function';
  return isIterator ? asWanted(items) : new JavaIterator(items as Iterable<unknown>);
}

/** `DirectLink.constructServiceParameters(value)`. */
export function serviceParametersOf(value: unknown): unknown[] | null {
  if (value === null || value === undefined) return null;
  return Array.isArray(value) ? value : [value];
}

/** The name of a page that is given by its name, its class or its instance. */
export function pageNameOf(page: string | { readonly pageName: string } | { readonly name: string }): string {
  if (typeof page === 'string') return page;
  return 'pageName' in page ? page.pageName : page.name;
}

/** The TableView that a component is in. */
export function enclosingTable<T = Table>(part: Component): T {
  return part.page.requestCycle.getAttribute(TABLE) as T;
}

/** The columns of the table that a component is in. */
export function columnsOfTable(part: Component): JavaIterator<unknown> {
  return iteratorOf(enclosingTable(part).tableModel.columnModel.columns);
}

/** The rows that the table around a component shows. */
export function rowsOfTable(part: Component): JavaIterator<unknown> {
  return iteratorOf(enclosingTable(part).tableModel.currentPageRows);
}

/** What a TableFormRows writes into its form for those rows. */
export function keysOfRows(
  part: Component,
  convertor: { getPrimaryKey(row: unknown): unknown } | null,
): JavaIterator<unknown> {
  const rows = rowsOfTable(part);
  const keys: unknown[] = [];
  while (rows.hasNext()) keys.push(convertor ? convertor.getPrimaryKey(rows.next()) : rows.next());
  return new JavaIterator(keys);
}

/** What renders the current header or cell. */
export function rendererOfCell<T>(part: Component): T {
  const cells = part as Cells;
  return cells.rendererOf(cells.tableColumn, enclosingTable(part), part.page.requestCycle) as T;
}

/** The CSS class of the current header or cell. */
export function classOfCell(part: Component): string {
  const { classBinding, tableColumn, classSuffix } = part as Cells;
  return classBinding ? classBinding.string! : tableColumn!.columnName + classSuffix;
}
