import { accessors, constants, contract, lines } from './shorthand.js';
import type { ApiEntry, ApiTable } from './table.js';

const CONTRIB = 'nest-tapestry/contrib';
const WML = 'nest-tapestry/wml';
const TABLE = 'org.apache.tapestry.contrib.table';

function tableContract(...[ts, method, ...more]: Parameters<typeof contract>): ApiEntry {
  return { ...contract(ts, method, ...more), from: CONTRIB };
}

function view(...members: string[]): ApiEntry {
  return { from: CONTRIB, interface: true, members };
}

export const TAPESTRY_CONTRIB: ApiTable = {
  'org.apache.tapestry.contrib.palette.SortMode': {
    from: CONTRIB,
    detached: true,
    extends: ['org.apache.commons.lang.enum.Enum'],
    members: [
      ...constants('SortMode', 'NONE LABEL VALUE USER'),
      'String getName()',
      'String toString()',
      'int compareTo(Object) => java.compare($0.name, ($1 as #SortMode).name)',
    ],
  },

  // Our type asks for an Iterable, but the Table also takes the Iterator that a translated model gives.
  [`${TABLE}.model.IBasicTableModel`]: {
    ts: '{ getRowCount(): number; getCurrentPageRows(...args: unknown[]): java.Iterator }',
    interface: true,
    members: [
      'int getRowCount() => $0.getRowCount($*)',
      'Iterator getCurrentPageRows(int, int, ITableColumn, boolean)',
    ],
  },
  [`${TABLE}.model.IPrimaryKeyConvertor`]: tableContract(
    'PrimaryKeyConvertor',
    'Object getPrimaryKey(Object)',
    'Object getValue(Object)',
  ),
  [`${TABLE}.model.simple.ITableColumnEvaluator`]: tableContract(
    'TableColumnEvaluator',
    'Object getColumnValue(ITableColumn, Object)',
  ),
  [`${TABLE}.model.ITableColumn`]: view(
    'String getColumnName()',
    'boolean getSortable()',
    'Comparator~ getComparator()',
  ),
  [`${TABLE}.model.ITableColumnModel`]: view('int getColumnCount()', 'ITableColumn? getColumn(String)'),
  [`${TABLE}.model.ITableDataModel`]: view('int getRowCount()'),
  [`${TABLE}.model.ITablePagingState`]: view(...accessors('int currentPage', 'int pageSize')),
  [`${TABLE}.model.ITableSortingState`]: view(
    'static boolean SORT_ASCENDING => false',
    'static boolean SORT_DESCENDING => true',
    'String? getSortColumn()',
    'boolean getSortOrder()',
    'void setSortColumn(String, boolean)',
  ),
  [`${TABLE}.model.ITableModel`]: view(
    'ITableColumnModel getColumnModel()',
    'ITablePagingState getPagingState()',
    'ITableSortingState getSortingState()',
    'int~ getPageCount()',
  ),
  [`${TABLE}.model.simple.SimpleTableColumn`]: {
    from: CONTRIB,
    open: true,
    extends: ['ITableColumn'],
    fields: [
      'columnName',
      'columnRendererSource',
      'comparator',
      'displayName',
      'evaluator',
      'sortable',
      'valueRendererSource',
    ],
    members: lines`
      new(String)
      new(String, boolean)
      new(String, String)
      new(String, String, boolean)
      new(String, ITableColumnEvaluator, boolean)
      new(String, String, ITableColumnEvaluator, boolean)
      ${accessors('String displayName', 'ITableColumnEvaluator? evaluator')}
      void setSortable(boolean)
      void setComparator(Comparator)
      void setColumnComparator(Comparator) => $0.setColumnComparator($*)
      Object getColumnValue(Object)`,
  },
  [`${TABLE}.model.ognl.ExpressionTableColumn`]: {
    from: CONTRIB,
    extends: ['SimpleTableColumn'],
    members: [
      'new(String, String)',
      'new(String, String, boolean)',
      'new(String, String, String)',
      'new(String, String, String, boolean)',
    ],
  },
  [`${TABLE}.model.simple.SimpleTableColumnModel`]: {
    from: CONTRIB,
    extends: ['ITableColumnModel'],
    members: ['new(ITableColumn[])', 'new(List<ITableColumn>)'],
  },
  [`${TABLE}.model.ognl.ExpressionTableColumnModel`]: {
    from: CONTRIB,
    extends: ['SimpleTableColumnModel'],
    members: ['new(String[], boolean)'],
  },
  [`${TABLE}.model.simple.SimpleListTableDataModel`]: {
    from: CONTRIB,
    extends: ['ITableDataModel'],
    members: [
      'new(Object[])',
      'new(List)',
      'new(Collection)',
      'Object getRow(int)',
      'void addRow(Object)',
      'void removeRow(Object)',
    ],
  },
  [`${TABLE}.model.simple.SimpleTableModel`]: {
    from: CONTRIB,
    extends: ['ITableModel'],
    members: [
      'new(Object[], ITableColumn[])',
      'new(Object[], ITableColumnModel)',
      'new(ITableDataModel, ITableColumnModel)',
    ],
  },
  [`${TABLE}.components.Table`]: {
    from: CONTRIB,
    extends: ['AbstractComponent'],
    members: ['ITableModel getTableModel()', 'void reset()'],
  },
  [`${TABLE}.components.FormTable`]: { from: CONTRIB, extends: ['Table'] },
  [`${TABLE}.components.TableView`]: {
    from: CONTRIB,
    extends: ['AbstractComponent'],
    members: ['ITableModel getTableModel()', 'void reset()'],
  },

  'org.apache.tapestry.wml.Deck': { from: WML, open: true, extends: ['AbstractPage'], members: ['new()'] },
  'org.apache.tapestry.wml.WMLEngine': { from: WML, open: true, extends: ['BaseEngine'], members: ['new()'] },
};
