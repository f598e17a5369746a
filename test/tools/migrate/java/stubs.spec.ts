import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Logger } from '@nestjs/common';
import { unzipSync } from 'fflate';
import {
  JavaProgram,
  type TranslatedClass,
  type TranslationContext,
} from '../../../../src/tools/migrate/java/index.js';
import { start, textOf, writeFiles, xml } from '../../../harness/test-application.js';
import { compilerErrors, FIXTURES, load, NO_XML, refusals, translate } from './project.js';

const SOURCES = join(FIXTURES, 'depot');
const JAR = join(FIXTURES, 'vendor.jar');

const PROPERTIES = [
  { name: 'count', type: 'int' },
  { name: 'search', type: 'java.lang.String' },
  { name: 'crate', type: 'depot.Crate' },
];

const EXPRESSIONS = [
  { text: "count + ' ' + crate.key", written: false },
  { text: 'theme.colour', written: true },
];

const CONTEXT: TranslationContext = {
  specificationOf: (name) =>
    name === 'depot.Home' ? { properties: PROPERTIES, parameters: [], expressions: EXPRESSIONS } : undefined,
  requiredBaseOf: (name) => (name === 'depot.Home' ? 'org.apache.tapestry.html.BasePage' : undefined),
};

const FILES = {
  'WEB-INF/Home.page': xml(`<page-specification class="depot.Home">
    ${PROPERTIES.map(({ name, type }) => `<property-specification name="${name}" type="${type}"/>`).join('')}
  </page-specification>`),
  'WEB-INF/Home.properties': 'greeting=hello',
  'Home.html': `<span jwcid="@Insert" value="ognl:count + ' ' + search + ' ' + message"/>
    <span jwcid="@Insert" value="ognl:first"/>
    <a jwcid="@DirectLink" listener="ognl:listeners.search">Search</a>
    <a jwcid="@DirectLink" listener="ognl:listeners.setEnglish">English</a>`,
  'WEB-INF/Admin.page': xml('<page-specification class="depot.Admin"/>'),
  'Admin.html': 'secret',
  'WEB-INF/Shelf.page': xml('<page-specification class="depot.Shelf"/>'),
  'Shelf.html': 'shelf',
};

beforeAll(() => Logger.overrideLogger(false));

const notWritten = (member: string) =>
  expect.objectContaining({ code: 'java-not-ported', message: expect.stringContaining(`${member} is not ported`) });

const named = (classes: readonly TranslatedClass[], name: string) => classes.find(({ javaName }) => javaName === name)!;

const warningsOf = (classes: readonly TranslatedClass[]) =>
  classes.flatMap(({ warnings }) =>
    warnings.map(({ code, location }) => `${location!.file.split(/[\\/]/).pop()}:${location!.line} ${code}`),
  );

describe('stubs', () => {
  let classes: TranslatedClass[];

  beforeAll(async () => {
    classes = await translate(SOURCES, CONTEXT, [JAR]);
  });

  it('let the callers be translated, unless the outcome would be a guess', () => {
    expect(refusals(classes)).toEqual([
      'Mailer.half(): without its jar, it is not known whether load is a whole number',
    ]);
    expect(compilerErrors(classes)).toEqual([]);
  });

  it('have the members that are used, and no others', () => {
    const stubs = classes.filter(({ hasSource }) => !hasSource);
    expect(
      Object.fromEntries(stubs.map(({ javaName, methods }) => [javaName, methods.map(({ name }) => name)])),
    ).toEqual({
      'java.lang.String': ['indent(int)'],
      'post.HtmlMessage': [],
      'post.Message': ['sign()'],
      'post.Office': ['getDefault()', 'count()'],
      'post.Office$Default': ['getQueue()'],
      'post.Office$Default$Queue': ['offer(Message)'],
      'post.Priority': ['HIGH'],
      'post.Service': ['getAttempts()', 'receipt()'],
      'post.Undeliverable': [],
      'theme.ThemedPage': ['getTheme()'],
      'theme.ThemedPage$Theme': ['getColour()', 'setColour(Object)'],
      'vendor.Entity': ['read(String)', 'getKey()'],
      'vendor.GuardedPage': ['pageValidate(PageEvent)'],
      'vendor.Source': [],
      'vendor.Store': ['SHARED', 'find', 'load(int)', 'average(String)', 'each(Visitor)', 'describe()'],
      'vendor.Store$Visitor': [],
      'vendor.StoreException': [],
    });
  });

  it.each([
    ['vendor.Store', 'export class Store implements Source {'],
    ['vendor.Store', 'constructor(url: string, connections: number) {'],
    ['vendor.Store', 'find(query: string, limit: number, values: unknown[]): Entity[];'],
    ['vendor.Store$Visitor', 'visit(entity: Entity): void;'],
    ['post.HtmlMessage', 'export class HtmlMessage extends Message {'],
    ['post.Office$Default$Queue', 'offer(message: Message): boolean {'],
    ['post.Service', 'receipt(): string {'],
    ['java.lang.String', 'static indent(self: string, value: number): string {'],
  ])('are typed: %s has %s', (name, text) => {
    expect(named(classes, name).source).toContain(text);
  });

  it('load, have their constants, and throw an error that names the member', async () => {
    const { 'depot.StoredStock': StoredStock, 'depot.Mailer': Mailer } = await load(classes);
    expect([StoredStock.TITLE, StoredStock.NAMES]).toEqual(['dépôt €#20true86400000000', []]);
    expect(() => StoredStock.SHARED).toThrow(notWritten('vendor.Store.SHARED'));
    expect(() => new StoredStock().crates).toThrow(notWritten('vendor.Store.find'));
    expect(() => new Mailer().send('ann')).toThrow(notWritten('post.Priority.HIGH'));
  });

  it('are all that has to be written', async () => {
    const loaded = await load(classes);
    const { 'vendor.Store': Store, 'vendor.StoreException': StoreException, 'depot.Crate': Crate } = loaded;
    loaded['vendor.Entity'].prototype.read = (column: string) => `a ${column}`;
    Object.assign(Store.prototype, {
      load: () => new Crate(),
      average: () => 6,
      find(...args: unknown[]) {
        if (args.length === 1) throw new StoreException(7, 'again');
        return args;
      },
    });
    const stock = new loaded['depot.StoredStock']();
    expect([stock.crates, stock.average]).toEqual([['again', 1, ['ripe', 2]], '3.0 a fruit']);
  });

  it('are named by the methods that may run into them, also through an interface', () => {
    const { methods } = named(classes, 'depot.Home');
    expect(Object.fromEntries(methods.map(({ member, reaches }) => [member, reaches]))).toMatchObject({
      getMessage: [],
      pageBeginRender: ['vendor.Store.find'],
      setEnglish: ['vendor.Entity.read(String)', 'vendor.Store.find'],
    });
  });

  it("keep a page closed whose library's superclass checks who asks, and warn where that is not known", async () => {
    const { visitor } = await start({ files: FILES, classes: await load(classes) });
    const page = await visitor.open('Admin');
    expect([page.status, textOf(page)]).toEqual([500, expect.stringContaining('vendor.GuardedPage.pageValidate(')]);
    expect(warningsOf(classes)).toEqual(['Home.java:7 java-superclass-unknown']);
  });

  it('are written for a compiled page that no Java uses, from a context root', async () => {
    const compiled = unzipSync(readFileSync(JAR))['vendor/GuardedPage.class']!;
    const root = writeFiles({ 'WEB-INF/classes/vendor/GuardedPage.class': Buffer.from(compiled) });
    const program = await JavaProgram.read([], { libraries: [root] });
    expect(
      program.translate(['vendor.GuardedPage'], NO_XML).flatMap(({ methods }) => methods.map(({ id }) => id)),
    ).toEqual(['vendor.GuardedPage.pageValidate(PageEvent)']);
  });

  it('are inferred where a class file is malformed, which is reported', async () => {
    const folder = writeFiles({
      'A.java': 'class A { int f() { return lib.B.g(); } }',
      'lib/B.class': Buffer.from('cafebabe0000', 'hex'),
    });
    const program = await JavaProgram.read([folder], { libraries: [folder] });
    expect(named(program.translate(['A'], NO_XML), 'lib.B').source).toContain('static g(): number {');
    expect(program.faults.map(({ code }) => code)).toEqual(['java-class-file-malformed']);
  });

  it('read a resource whose name is not known beforehand', async () => {
    const source = 'class A { Object f(String name) { return java.util.ResourceBundle.getBundle(name); } }';
    const translated = await translate({ 'A.java': source });
    expect([...refusals(translated), ...warningsOf(translated)]).toEqual(['A.java:1 java-resource-unknown']);
  });
});

describe('--async', () => {
  let classes: TranslatedClass[];

  beforeAll(async () => {
    classes = await translate(SOURCES, { ...CONTEXT, async: ['Store', 'vendor.Entity.read'] }, [JAR]);
  });

  it('says where nothing can wait, and still compiles', () => {
    expect(refusals(classes).filter((text) => text.startsWith('Report'))).toEqual([
      'Report.Report(Stock): a constructor cannot wait for Stock.getCrates',
      'Report.compare(Stock, Stock): an override of Comparator.compare cannot wait for Stock.getCrates',
    ]);
    expect(warningsOf(classes).filter((text) => text.includes('async'))).toEqual([
      'Report.java:8 async-impossible',
      'Report.java:10 async-impossible',
      'StoredStock.java:28 async-synchronized',
    ]);
    expect(compilerErrors(classes)).toEqual([]);
  });

  it('awaits through interfaces, getters, hooks and listeners', async () => {
    const loaded = await load(classes);
    const soon = <T>(value: T) => new Promise<T>((resolve) => setImmediate(resolve, value));
    loaded['vendor.Entity'].prototype.read = () => soon('fig');
    loaded['vendor.Store'].prototype.find = () => soon([new loaded['depot.Crate'](), null]);
    const { visitor } = await start({ files: FILES, classes: loaded });
    expect(textOf(await visitor.open('Home'))).toBe('2 null own, hello fig Search English');
    expect(textOf(await visitor.click('Search'))).toBe('2 found fig own, hello fig Search English');
    expect(textOf(await visitor.click('English'))).toBe('2 found fig2 own, hello fig Search English');
  });

  it('refuses a type that nothing has', async () => {
    await expect(translate(SOURCES, { ...CONTEXT, async: ['Stok'] })).rejects.toMatchObject({
      code: 'async-type-unknown',
      fix: expect.stringContaining('"Stock"'),
    });
  });
});
