import { accessors, type ApiEntry, type ApiTable, constants, contract, lines } from './notation.js';
import { CONTRIB, instead, stock } from './tapestry-notation.js';

const TABLE = 'org.apache.tapestry.contrib.table';
const RENDERER = 'IRequestCycle, ITableModelSource, ITableColumn, Object';
const SOURCE = 'ITableModelSource getTableModelSource() => java.enclosingTable<$T>($0)';

function tableContract(...[ts, method, ...more]: Parameters<typeof contract>): ApiEntry {
  return { ...contract(ts, method, ...more), from: CONTRIB };
}

function view(...members: string[]): ApiEntry {
  return { from: CONTRIB, interface: true, open: true, members };
}

function component(entry: Omit<Parameters<typeof stock>[0], 'extends'>, parent = 'BaseComponent'): ApiEntry {
  return stock({ from: CONTRIB, extends: [parent], ...entry });
}

function cells(properties: string[], members: string[]): ApiEntry {
  return component({
    properties: ['String? element', ...properties],
    bindings: ['column', 'class'],
    names: ['classSuffix', 'rendererOf'],
    members: [
      ...accessors('ITableColumn? tableColumn'),
      'Iterator getTableColumnIterator() => java.columnsOfTable($0)',
      SOURCE,
      ...members,
    ],
  });
}

const PAGES = {
  First: '1',
  Last: '$0.pageCount',
  Back: '$0.currentPage - 1',
  Fwd: '$0.currentPage + 1',
  Display: '$0.displayPage',
};

const PAGER = lines`
  boolean getCondBack() => $0.currentPage > 1
  boolean getCondFwd() => $0.currentPage < $0.pageCount
  boolean getCondCurrent() => $0.displayPage === $0.currentPage
  Integer[] getPageList()
  ${SOURCE}
  async void changePage(IRequestCycle)`;
const PAGER_PROPERTIES = ['pagesDisplayed', 'displayPage', 'currentPage', 'pageCount', 'startPage', 'stopPage'].map(
  (name) => `int ${name}`,
);

/** The tables of the contrib library. */
export const tapestryTables = (): ApiTable => ({
  // Our type asks for an Iterable, but the Table also takes the Iterator that a translated model gives.
  [`${TABLE}.model.IBasicTableModel`]: {
    ts: '{ getRowCount(): number; getCurrentPageRows(...args: unknown[]): java.Iterator }',
    interface: true,
    members: [
      'async int getRowCount() => $0.getRowCount($*)',
      'async Iterator getCurrentPageRows(int, int, ITableColumn, boolean)',
    ],
  },
  [`${TABLE}.model.IPrimaryKeyConvertor`]: tableContract(
    'PrimaryKeyConvertor',
    'Object getPrimaryKey(Object)',
    'async Object getValue(Object)',
  ),
  [`${TABLE}.model.simple.ITableColumnEvaluator`]: tableContract(
    'TableColumnEvaluator',
    'Object getColumnValue(ITableColumn, Object)',
  ),
  [`${TABLE}.model.ITableRendererSource`]: tableContract(
    'TableRendererSource',
    `async IRender~ getRenderer(${RENDERER})`,
  ),
  [`${TABLE}.model.ITableRendererListener`]: {
    ...tableContract('TableRendererListener', `async void initializeRenderer(${RENDERER})`),
    open: false,
    extends: ['IComponent'],
  },
  [`${TABLE}.model.ITableSessionStateManager`]: tableContract(
    'TableSessionStateManager',
    'Serializable~ getSessionState(ITableModel)',
    'async ITableModel~ recreateTableModel(Serializable)',
  ),
  [`${TABLE}.model.ITableSessionStoreManager`]: tableContract(
    'TableSessionStoreManager',
    'async void saveState(IRequestCycle, Serializable)',
    'async Serializable~ loadState(IRequestCycle)',
  ),
  [`${TABLE}.model.ITableModelSource`]: {
    ...view(
      `static String TABLE_MODEL_SOURCE_ATTRIBUTE => '${TABLE}.model.ITableModelSource'`,
      'ITableModel getTableModel()',
      'async void fireObservedStateChange()',
    ),
    open: false,
    extends: ['IComponent'],
  },
  [`${TABLE}.model.ITableRowSource`]: {
    ts: '{ readonly tableRow: unknown }',
    interface: true,
    members: [`static String TABLE_ROW_SOURCE_ATTRIBUTE => '${TABLE}.model.ITableRowSource'`, 'Object getTableRow()'],
  },
  [`${TABLE}.model.ITableColumn`]: view(
    'String getColumnName()',
    'boolean getSortable()',
    'Comparator~ getComparator()',
    'async IRender~ getColumnRenderer(IRequestCycle, ITableModelSource)',
    'async IRender~ getValueRenderer(IRequestCycle, ITableModelSource, Object)',
  ),
  [`${TABLE}.model.ITableColumnModel`]: view(
    'int getColumnCount()',
    'ITableColumn? getColumn(String)',
    'Iterator~ getColumns() => java.iteratorOf($0.columns)',
  ),
  [`${TABLE}.model.ITableDataModel`]: view('int getRowCount()', 'Iterator~ getRows() => java.iteratorOf($0.rows)'),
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
    'Iterator~ getCurrentPageRows() => java.iteratorOf($0.currentPageRows)',
  ),

  [`${TABLE}.model.common.AbstractTableColumn`]: stock({
    from: CONTRIB,
    extends: ['ITableColumn'],
    properties: [
      'String columnName',
      'boolean sortable',
      'Comparator~ comparator',
      'ITableRendererSource? columnRendererSource',
      'ITableRendererSource? valueRendererSource',
    ],
    members: () => lines`
      new(String, boolean, Comparator)
      new(String, boolean, Comparator, ITableRendererSource, ITableRendererSource)
      void loadSettings(IComponent)`,
  }),
  [`${TABLE}.model.simple.SimpleTableColumn`]: {
    from: CONTRIB,
    open: true,
    extends: ['AbstractTableColumn'],
    fields: ['displayName', 'evaluator', 'getColumnText'],
    members: () => lines`
      ${constants('ITableRendererSource', 'DEFAULT_COLUMN_RENDERER_SOURCE FORM_COLUMN_RENDERER_SOURCE DEFAULT_VALUE_RENDERER_SOURCE')}
      new(String)
      new(String, boolean)
      new(String, String)
      new(String, String, boolean)
      new(String, ITableColumnEvaluator, boolean)
      new(String, String, ITableColumnEvaluator, boolean)
      ${accessors('String displayName', 'ITableColumnEvaluator? evaluator')}
      void setColumnComparator(Comparator) => $0.setColumnComparator($*)
      Object getColumnValue(Object)`,
  },
  [`${TABLE}.model.ognl.ExpressionTableColumn`]: {
    from: CONTRIB,
    open: true,
    extends: ['SimpleTableColumn'],
    members: () => lines`
      new(String, String)
      new(String, String, boolean)
      new(String, String, String)
      new(String, String, String, boolean)`,
  },
  [`${TABLE}.model.common.BlockTableRendererSource`]: {
    from: CONTRIB,
    extends: ['ITableRendererSource'],
    members: () => lines`
      new(Block)
      new(Block, ITableRendererListener)
      new(ComponentAddress)
      new(ComponentAddress, ComponentAddress)
      ${accessors('ComponentAddress blockAddress', 'ComponentAddress? listenerAddress')}`,
  },
  [`${TABLE}.model.common.ComponentTableRendererSource`]: {
    from: CONTRIB,
    extends: ['ITableRendererSource'],
    members: [
      'new(ITableRendererListener)',
      'new(ComponentAddress)',
      ...accessors('ComponentAddress componentAddress'),
    ],
  },
  [`${TABLE}.model.simple.SimpleTableColumnModel`]: {
    from: CONTRIB,
    open: true,
    extends: ['ITableColumnModel'],
    fields: ['columns'],
    members: ['new(ITableColumn[])', 'new(List<ITableColumn>)', 'ITableColumn? getColumn(int)'],
  },
  [`${TABLE}.model.ognl.ExpressionTableColumnModel`]: {
    from: CONTRIB,
    open: true,
    extends: ['SimpleTableColumnModel'],
    members: ['new(String[], boolean)', 'new(Object[]) => new $0(java.asWanted($1))'],
  },
  [`${TABLE}.model.simple.SimpleListTableDataModel`]: {
    from: CONTRIB,
    open: true,
    extends: ['ITableDataModel'],
    fields: ['rows'],
    members: () => lines`
      new(Object[])
      new(List)
      new(Collection)
      new(Iterator) => new $0(java.asWanted($1))
      Object getRow(int)
      ${['add', 'remove'].flatMap((verb) => [`void ${verb}Row(Object)`, `void ${verb}Rows(Collection)`])}`,
  },
  [`${TABLE}.model.simple.SimpleSetTableDataModel`]: {
    from: CONTRIB,
    extends: ['ITableDataModel'],
    members: [
      'new(Set)',
      ...['add', 'remove'].flatMap((verb) => [`void ${verb}Row(Object)`, `void ${verb}Rows(Collection)`]),
    ],
  },
  [`${TABLE}.model.simple.SimpleTableState`]: {
    from: CONTRIB,
    members: () => lines`
      new()
      new(ITablePagingState, ITableSortingState)
      ITablePagingState getPagingState()
      ITableSortingState getSortingState()`,
  },
  [`${TABLE}.model.common.AbstractTableModel`]: {
    from: CONTRIB,
    open: true,
    extends: ['ITableModel'],
    fields: ['sortColumn', 'state'],
    members: ['new()', 'new(SimpleTableState)', 'SimpleTableState getState()', 'abstract int~ getRowCount()'],
  },
  [`${TABLE}.model.simple.SimpleTableModel`]: {
    from: CONTRIB,
    open: true,
    extends: ['AbstractTableModel'],
    fields: ['columnModel', 'dataModel'],
    members: () => lines`
      new(Object[], ITableColumn[])
      new(Object[], ITableColumnModel)
      new(ITableDataModel, ITableColumnModel)
      new(ITableDataModel, ITableColumnModel, SimpleTableState)
      int getRowCount()
      ${accessors('ITableDataModel dataModel')}
      ${instead('Give the column a comparator.', 'void sortRows()')}`,
  },
  [`${TABLE}.model.common.BasicTableModelWrap`]: {
    from: CONTRIB,
    extends: ['AbstractTableModel'],
    members: () => lines`
      new(IBasicTableModel, ITableColumnModel) => new $0(java.asWanted($1), $2)
      new(IBasicTableModel, ITableColumnModel, SimpleTableState) => new $0(java.asWanted($1), $2, $3)`,
  },
  [`${TABLE}.model.simple.SimpleTableSessionStateManager`]: {
    from: CONTRIB,
    extends: ['ITableSessionStateManager'],
    members: ['new(ITableDataModel, ITableColumnModel)'],
  },
  [`${TABLE}.model.common.FullTableSessionStateManager`]: {
    from: CONTRIB,
    extends: ['ITableSessionStateManager'],
    members: ['new()', ...constants('FullTableSessionStateManager', 'FULL_STATE_MANAGER')],
  },
  [`${TABLE}.model.common.NullTableSessionStateManager`]: {
    from: CONTRIB,
    extends: ['ITableSessionStateManager'],
    members: () => lines`
      new()
      ${constants('NullTableSessionStateManager', 'NULL_STATE_MANAGER')}
      Serializable? getSessionState(ITableModel) => null
      ITableModel? recreateTableModel(Serializable) => null`,
  },

  [`${TABLE}.components.Table`]: {
    ...component({
      names: ['loadTableModel', 'paged', 'tableColumns', 'tableRows', 'tableValues', 'tableView'],
      members: () => lines`
        ITableColumn? getTableColumn()
        Object getTableRow()
        async void reset()
        ${['View', 'Columns', 'Rows', 'Values'].map((part) => `Table${part}~ getTable${part}Component() => $0.getComponent('table${part}')`)}`,
    }),
    extends: ['BaseComponent', 'ITableModelSource'],
  },
  [`${TABLE}.components.FormTable`]: component({ names: ['formColumns'] }, 'Table'),
  [`${TABLE}.components.TableView`]: {
    ...component({
      properties: [
        'Object source',
        'Object columns',
        'String? element',
        'IComponent? columnSettingsContainer',
        'Serializable~ sessionState',
      ],
      bindings: ['pageSize'],
      names: [
        'clampCurrentPage',
        'initialSortColumn',
        'initialSortOrder',
        'loadTableModel',
        'tableModelValue',
        'tableSessionStateManager',
        'tableSessionStoreManager',
      ],
      members: () => lines`
        async void reset()
        ITableColumnModel getTableColumnModel() => $0.tableModel.columnModel
        async void saveSessionState() => $0.fireObservedStateChange()
        ${instead('Bind tableModel, or columns to a column model.', 'ITableModel generateTableModel(SimpleTableState)', 'ITableColumnModel generateTableColumnModel(String)')}
        ${instead('Bind tableSessionStoreManager.', 'Serializable loadSessionState()', 'void storeSessionState(Serializable)')}`,
    }),
    extends: ['BaseComponent', 'ITableModelSource'],
  },
  [`${TABLE}.components.AbstractTableViewComponent`]: component({
    members: ['ITableModelSource getTableModelSource()'],
  }),
  [`${TABLE}.components.AbstractTableRowComponent`]: component(
    { members: ['ITableRowSource getTableRowSource()'] },
    'AbstractTableViewComponent',
  ),
  [`${TABLE}.components.TableColumns`]: cells(
    ['IAsset? arrowUpAsset', 'IAsset? arrowDownAsset'],
    [
      'IRender getTableColumnRenderer() => java.rendererOfCell<$T>($0)',
      'String getColumnClass() => java.classOfCell($0)',
    ],
  ),
  [`${TABLE}.components.TableValues`]: cells(
    [],
    [
      'IRender getTableValueRenderer() => java.rendererOfCell<$T>($0)',
      'String getValueClass() => java.classOfCell($0)',
    ],
  ),
  [`${TABLE}.components.TableRows`]: component({
    properties: ['String? element'],
    bindings: ['row'],
    names: ['readRows', 'rows'],
    members: [...accessors('Object tableRow'), SOURCE, 'Iterator getTableRowsIterator() => java.rowsOfTable($0)'],
  }),
  [`${TABLE}.components.TableFormRows`]: component({
    properties: ['String? element', 'IPrimaryKeyConvertor? convertor'],
    bindings: ['row'],
    names: ['findRow', 'index', 'key', 'keys', 'readRows'],
    members: () => lines`
      ${accessors('Object tableRow')}
      ${SOURCE}
      Iterator getTableRowsIterator() => java.rowsOfTable($0)
      Iterator getConvertedTableRowsIterator() => java.keysOfRows($0, $0.convertor)
      void setConvertedTableRow(Object) => $0.tableRow = $0.convertor ? $0.convertor.getValue($1) : $1`,
  }),
  [`${TABLE}.components.TablePages`]: component({
    properties: PAGER_PROPERTIES,
    names: ['tableAddress', 'windowSize'],
    members: [
      ...PAGER,
      ...Object.entries(PAGES).map(([name, page]) => `Object[] get${name}PageContext() => [$0.tableAddress, ${page}]`),
    ],
  }),
  [`${TABLE}.components.TableFormPages`]: component({
    properties: [...PAGER_PROPERTIES, 'int selectedPage'],
    names: ['checkSentPages', 'windowSize'],
    members: PAGER,
  }),
});
