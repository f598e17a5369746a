import { readFileSync } from 'node:fs';
import { BasePage, InjectComponent, Property } from 'nest-tapestry';
import {
  type BasicTableModel,
  ContribLibrary,
  ExpressionTableColumn,
  ExpressionTableColumnModel,
  NullTableSessionStateManager,
  SimpleListTableDataModel,
  SimpleSetTableDataModel,
  SimpleTableColumn,
  SimpleTableColumnModel,
  SimpleTableModel,
  SimpleTableSessionStateManager,
  SimpleTableState,
  type Table,
  type TableColumn,
  type TableSessionStoreManager,
} from 'nest-tapestry/contrib';
import { libraryOptionsOf } from '../../../src/declarations/decorators/index.js';
import { ClassRegistry } from '../../../src/declarations/model/index.js';
import { ValueCodec } from '../../../src/state/index.js';
import { later, textOf } from '../../harness/test-application.js';
import { cells, hrefOf, startHome } from './table-support.js';

const FRUIT = ['pear', 'fig', 'apple', 'plum', 'lime'];
const fruitTable = (more = '') =>
  `<table jwcid="table@contrib:Table" source="ognl:fruit" columns="name:toString(), !size:length()" pageSize="2" ${more}/>`;

class FruitPage extends BasePage {
  fruit: unknown = FRUIT;
}

describe('a basic table model', () => {
  const ROWS = 1_000_000;

  async function startNumbers(template: string, count: unknown = ROWS) {
    const calls: string[] = [];
    const numbers: BasicTableModel<number> = {
      getRowCount: () => (calls.push('count'), later(count as number)),
      getCurrentPageRows(first, size, column, descending) {
        calls.push(`${first}+${size} ${column?.columnName} ${descending}`);
        return later(Array.from({ length: size }, (_, at) => (descending ? ROWS - first - at : first + at + 1)));
      },
    };
    class NumbersPage extends BasePage {
      numbers = numbers;
    }
    return { calls, ...(await startHome(template, NumbersPage)) };
  }
  const parameters = 'source="ognl:numbers" columns="n:#this, !twice:#this * 2" pageSize="3"';

  it('is asked in each request for the count once and for the visible page alone', async () => {
    const { visitor, calls } = await startNumbers(`<table jwcid="@contrib:Table" ${parameters}/>`);
    expect(cells(await visitor.open('Home'), 'twice')).toEqual(['2', '4', '6']);
    expect(calls.splice(0)).toEqual(['count', '0+3 undefined false']);
    await visitor.click('n');
    calls.length = 0;
    await visitor.click('n');
    expect(calls.splice(0)).toEqual(['count', '0+3 n true']);
    expect(cells(await visitor.click('5'), 'n')).toEqual(['999988', '999987', '999986']);
    expect(calls).toEqual(['count', '12+3 n true']);
  });

  it('is asked no more often when a FormTable is submitted', async () => {
    const { visitor, calls } = await startNumbers(
      `<body jwcid="@Body"><form jwcid="@Form"><table jwcid="@contrib:FormTable" ${parameters}/></form></body>`,
    );
    await visitor.open('Home');
    calls.length = 0;
    expect(cells(await visitor.submit({ _linkSubmit: 'linkFwd' }), 'n')).toEqual(['4', '5', '6']);
    expect(calls).toEqual(['count', '3+3 undefined false']);
  });

  it('has a page count that expressions can compute with', async () => {
    const { visitor } = await startNumbers(
      `<p jwcid="view@contrib:TableView" ${parameters}><i jwcid="@Insert" value="ognl:components.view.tableModel.pageCount + 1"/></p>`,
      '7',
    );
    expect(textOf(await visitor.open('Home'))).toBe('4');
  });

  it('is refused if its count is no count', async () => {
    const { visitor } = await startNumbers(`<table jwcid="@contrib:Table" ${parameters}/>`, -1);
    expect((await visitor.open('Home')).text).toContain('table-count-invalid');
  });

  it('never hears of a column that is unknown or not sortable, nor of a page past the end', async () => {
    const { visitor, calls } = await startNumbers(`<table jwcid="@contrib:Table" ${parameters}/>`, 7);
    const home = await visitor.open('Home');
    await visitor.get(hrefOf(home, 'n').replace(/Sn$/, 'Stwice'));
    await visitor.get(hrefOf(home, 'n').replace(/Sn$/, 'Sdrop+table'));
    await visitor.get(hrefOf(home, '2').replace(/2$/, '2000000000'));
    expect(calls.filter((call) => call !== 'count').slice(1)).toEqual([
      '0+3 undefined false',
      '0+3 undefined false',
      '6+3 undefined false',
    ]);
  });
});

describe('the links of a table', () => {
  it('have the URLs of Tapestry 3', async () => {
    const { visitor } = await startHome(fruitTable(), FruitPage);
    const home = await visitor.open('Home');
    expect(decodeURIComponent(hrefOf(home, 'name'))).toBe(
      '/app?service=direct/0/Home/contrib:SimpleTableColumnPage/tableColumnComponent.linkColumn&sp=AHome/table.tableView&sp=Sname',
    );
    expect(decodeURIComponent(hrefOf(home, '2'))).toBe(
      '/app?service=direct/0/Home/table.tablePages.linkPage&sp=AHome/table.tableView&sp=2',
    );
    expect((await visitor.open('contrib:SimpleTableColumnPage')).status).toBe(200);
  });

  it('are refused as bad requests if their parameters are changed', async () => {
    const { visitor } = await startHome(fruitTable(), FruitPage);
    const home = await visitor.open('Home');
    const [header, pager] = ['name', '2'].map((label) => hrefOf(home, label).split('&')[0]!);
    const view = '&sp=AHome/table.tableView';
    const urls = [
      ...['', '&sp=Sx&sp=2', '&sp=AHome/&sp=2', '&sp=AHome/table.tableRows&sp=2', '&sp=AHome/gone&sp=2'].map(
        (sp) => pager + sp,
      ),
      ...['', '&sp=0', '&sp=-1', '&sp=d1.5', '&sp=S2', '&sp=X'].map((sp) => pager + view + sp),
      ...['', '&sp=1', '&sp=X'].map((sp) => header + view + sp),
    ];
    for (const url of urls) {
      const { status, text } = await visitor.get(url);
      expect([url, status, text.includes('table-request-invalid')]).toEqual([url, 400, true]);
    }
    expect(visitor.hasSession).toBe(false);
  });
});

describe('the model of a table', () => {
  class ListenerPage extends FruitPage {
    @InjectComponent() table!: Table;

    lastPage() {
      this.table.tableModel.pagingState.currentPage = 2;
    }

    async sortDown() {
      (await this.table.loadTableModel()).sortingState.setSortColumn('name', true);
    }
  }
  const withLinks = `${fruitTable()}
    <a jwcid="@DirectLink" listener="ognl:listeners.lastPage">last</a>
    <a jwcid="@DirectLink" listener="ognl:listeners.sortDown">down</a>`;

  it('keeps what a listener does to it', async () => {
    const { visitor } = await startHome(withLinks, ListenerPage);
    await visitor.open('Home');
    await visitor.click('last');
    expect(cells(await visitor.open('Home'), 'name')).toEqual(['lime']);
  });

  it('may have a promise as its source, for which a listener must wait', async () => {
    class PromisePage extends ListenerPage {
      override fruit = later(FRUIT);
    }
    const { visitor } = await startHome(withLinks, PromisePage);
    await visitor.open('Home');
    expect(cells(await visitor.click('name'), 'name')).toEqual(['apple', 'fig']);
    expect(cells(await visitor.click('down'), 'name')).toEqual(['plum', 'pear']);
    expect((await visitor.click('last')).text).toContain('table-model-promised');
  });

  it('can be saved as JSON by an async store manager, without a session', async () => {
    let json = 'null';
    class StorePage extends FruitPage {
      store: TableSessionStoreManager = {
        saveState: async (_cycle, state) => (json = await later(JSON.stringify(state))),
        loadState: () => later(JSON.parse(json)),
      };
    }
    const { visitor } = await startHome(fruitTable('tableSessionStoreManager="ognl:store"'), StorePage);
    await visitor.open('Home');
    await visitor.click('name');
    expect(cells(await visitor.click('2'), 'name')).toEqual(['lime', 'pear']);
    expect(JSON.parse(json)).toEqual({ version: 1, currentPage: 1, pageSize: 2, sortColumn: 'name', sortOrder: false });
    expect(visitor.hasSession).toBe(false);
  });

  it.each([
    ['no state manager', 'null', ['apple', 'fig']],
    ['SimpleTableSessionStateManager', 'simple', ['apple', 'date', 'fig']],
    ['NullTableSessionStateManager', 'none', ['fig', 'apple', 'date']],
  ])('is saved whole, in part or not at all: %s', async (_name, manager, expected) => {
    const rows = ['fig', 'apple'];
    class ModelPage extends BasePage {
      model = new SimpleTableModel(rows, [new SimpleTableColumn('name', true)]);
      simple = new SimpleTableSessionStateManager(this.model.dataModel, this.model.columnModel);
      none = NullTableSessionStateManager.NULL_STATE_MANAGER;
    }
    const { visitor } = await startHome(
      `<table jwcid="@contrib:Table" tableModel="ognl:model" tableSessionStateManager="ognl:${manager}"/>`,
      ModelPage,
    );
    await visitor.open('Home');
    await visitor.click('name');
    rows.push('date');
    expect(cells(await visitor.open('Home'), 'name')).toEqual(expected);
  });

  it('adds and removes rows by equality', () => {
    const list = new SimpleListTableDataModel([[1], [2], [1], [3], [2]]);
    list.removeRow([1]);
    list.removeRows([[2]]);
    list.addRows(list.rows);
    expect(list.rows).toEqual([[1], [3], [1], [3]]);
    const set = new SimpleSetTableDataModel(new Set([[1], [2]]));
    set.addRows([[2], [3]]);
    set.removeRows([[1]]);
    expect([...set.rows]).toEqual([[2], [3]]);
  });
});

describe('columns', () => {
  function sorted(rows: unknown[], column: TableColumn) {
    const model = new SimpleTableModel(rows, [column]);
    model.sortingState.setSortColumn(column.columnName, false);
    return model.currentPageRows;
  }

  it('sort values of every kind, and those without an order like null', () => {
    const column = new SimpleTableColumn('value', { getColumnValue: (_column, row) => row }, true);
    const date = new Date(0);
    expect(sorted([10, date, 'b', {}, 9n, null, 'B', NaN], column)).toEqual([{}, null, NaN, 'B', 'b', 9n, 10, date]);
  });

  it('sort by a comparator of their values', () => {
    const column = new ExpressionTableColumn('name', 'name', true);
    column.setColumnComparator(new Intl.Collator('de').compare);
    expect(sorted([{ name: 'Zug' }, { name: 'Öl' }], column)).toEqual([{ name: 'Öl' }, { name: 'Zug' }]);
  });

  it('come from a flat list of four entries each', () => {
    const model = new ExpressionTableColumnModel(['a', 'A', 'x', true, 'b', 'B', 'y', false]);
    expect(model.columns).toMatchObject([
      { displayName: 'A', sortable: true },
      { displayName: 'B', sortable: false },
    ]);
  });

  it('print as Java does, wait for a value, and may name classes of the application', async () => {
    class Rating {
      static of = (name: string) => later('*'.repeat(name.length));
    }
    const { visitor } = await startHome(
      `<table jwcid="@contrib:Table" source="ognl:fruit" pageSize="2" columns="half:length() / 2.0, stars:@com.shop.Rating@of(#this)"/>`,
      FruitPage,
      { classes: { 'com.shop.Rating': Rating } },
    );
    const home = await visitor.open('Home');
    expect([cells(home, 'half'), cells(home, 'stars')]).toEqual([
      ['2.0', '1.5'],
      ['****', '***'],
    ]);
    expect((await visitor.click('stars')).text).toContain('table-sort-promised');
  });

  it('log an expression that fails once, and refuse one that is malformed', async () => {
    const table = (expression: string) =>
      `<table jwcid="@contrib:Table" source="ognl:fruit" columns="x:${expression}"/>`;
    const failing = await startHome(table('substring(4)'), FruitPage);
    expect(cells(await failing.visitor.open('Home'), 'x')).toEqual(['', '', 'e', '', '']);
    expect(failing.logs.filter((line) => line.includes('"x"'))).toHaveLength(1);
    const malformed = await startHome(table('length('), FruitPage);
    expect((await malformed.visitor.open('Home')).status).toBe(500);
  });

  it('let a Block hold a table of its own', async () => {
    class NestedPage extends FruitPage {
      @Property() word = '';
    }
    const { visitor } = await startHome(
      `<table jwcid="@contrib:Table" source="ognl:fruit" columns="!letters, size:length()" pageSize="1" row="ognl:word"/>
      <span jwcid="lettersColumnValue@Block"><table jwcid="@contrib:Table" source='ognl:{ word, "s" }' columns="part:#this"/></span>`,
      NestedPage,
    );
    const home = await visitor.open('Home');
    expect([cells(home, 'part'), cells(home, 'size')]).toEqual([['pear', 's'], ['4']]);
  });
});

describe('the saved state, version 1', () => {
  const fixture = (name: string) =>
    readFileSync(new URL(`fixtures/table-${name}-1.txt`, import.meta.url), 'utf8').trimEnd();
  const classes = new ClassRegistry();
  classes.registerBuiltIn(libraryOptionsOf(ContribLibrary).options.classes!);
  const codec = new ValueCodec(classes);
  const state = new SimpleTableState();
  state.pagingState.currentPage = 1;
  state.pagingState.pageSize = 2;
  state.sortingState.setSortColumn('name', true);

  it('is written and read as the fixture has it', () => {
    expect(codec.encode(state, 'the state')).toBe(fixture('state'));
    expect(codec.decode(fixture('state'))).toEqual(state);
  });

  it('may be a whole model', () => {
    const columns = new SimpleTableColumnModel([new ExpressionTableColumn('name', 'toString()', true)]);
    const model = new SimpleTableModel(FRUIT, columns, state);
    expect((codec.decode(fixture('model')) as SimpleTableModel).currentPageRows).toEqual(model.currentPageRows);
    expect(model.currentPageRows).toEqual(['lime', 'fig']);
  });

  it('starts afresh from another version or from damaged data', () => {
    for (const change of [{ version: 2 }, { currentPage: '1' }, { sortColumn: 7 }]) {
      expect(SimpleTableState.fromStored({ ...state.toStored(), ...change })).toEqual(new SimpleTableState());
    }
  });
});
