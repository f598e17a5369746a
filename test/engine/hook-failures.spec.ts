import { BaseComponent, BaseEngine, BasePage, Component, Page, type TapestryOptions } from 'nest-tapestry';
import { later, start } from '../harness/test-application.js';

/** The hook that fails, and how. */
let failing: { hook: string; fail(): unknown } | undefined;

/** Makes each of these methods fail in its turn. */
function sabotage<T extends object>(target: T, kind: string, methods: string[]): string[] {
  for (const name of methods) {
    const original = Reflect.get(target, name) as ((...args: unknown[]) => unknown) | undefined;
    Reflect.set(target, name, function (this: unknown, ...args: unknown[]) {
      return failing?.hook === `${kind}.${name}` ? failing.fail() : original?.apply(this, args);
    });
  }
  return methods.map((name) => `${kind}.${name}`);
}

const LIFE = ['finishLoad', 'pageValidate', 'pageBeginRender', 'pageEndRender', 'pageDetached'];
const RENDER = ['prepareForRender', 'renderComponent', 'cleanupAfterRender'];

@Component({ template: '' })
class Part extends BaseComponent {}

@Page({
  template: `<i jwcid="@Part"/><form jwcid="form@Form" listener="ognl:listeners.save"></form>
    <a jwcid="crash@DirectLink" listener="ognl:listeners.crash"/>`,
})
class Home extends BasePage {
  save() {
    return this.visit;
  }

  crash() {
    throw new Error('first');
  }
}

class Engine extends BaseEngine {}
const monitor = {};
const factory = { createMonitor: () => monitor };

const STAGES = ['service', 'pageLoad', 'pageRender', 'pageRewind'].flatMap((stage) => [`${stage}Begin`, `${stage}End`]);
const HOOKS = [
  ...sabotage(Home.prototype, 'page', [
    ...LIFE,
    ...RENDER,
    'initialize',
    'validate',
    'getResponseWriter',
    'beginResponse',
    'detach',
    'save',
  ]),
  ...sabotage(Part.prototype, 'component', [...LIFE, ...RENDER]),
  ...sabotage(Engine.prototype, 'engine', [
    'setupForRequest',
    'cleanupAfterRequest',
    'renderResponse',
    'reportException',
    'restart',
  ]),
  ...sabotage(monitor, 'monitor', [...STAGES, 'serviceException', 'sessionBegin']),
  ...sabotage(factory, 'factory', ['createMonitor']),
];

const options: TapestryOptions = {
  development: false,
  pages: [Home],
  components: [Part],
  engine: Engine,
  configure: (container) => void container.bind('org.apache.tapestry.monitor-factory').toConstantValue(factory),
};

const hostile = {
  getStatus: () => NaN,
  toString() {
    throw new Error('sabotage');
  },
};

it.each([
  [
    'throws',
    (): never => {
      throw new Error('sabotage');
    },
  ],
  ['rejects', () => later().then(() => Promise.reject(new Error('sabotage')))],
])('logs a hook that %s, and goes on serving', async (_, fail) => {
  const { newVisitor, logs } = await start(options);
  const unlogged: string[] = [];
  for (const hook of HOOKS) {
    const visitor = newVisitor();
    failing = { hook, fail };
    logs.length = 0;
    await visitor.perform({ post: '/app', fields: { service: 'direct/0/Home/form', sp: 'S0', Form0: '' } });
    for (const service of ['direct/0/Home/crash', 'restart']) await visitor.get(`/app?service=${service}`);
    await later();
    if (!logs.join().includes('sabotage')) unlogged.push(hook);
    failing = undefined;
    expect([hook, (await visitor.get('/app')).status]).toEqual([hook, 200]);
  }
  expect(unlogged).toEqual([]);
});

it('answers whatever value is thrown', async () => {
  const { visitor } = await start(options);
  for (const value of [undefined, null, 0, Symbol('odd'), Object.create(null), hostile]) {
    for (const hook of ['page.pageBeginRender', 'engine.setupForRequest', 'engine.cleanupAfterRequest']) {
      failing = { hook, fail: () => Promise.reject(value) };
      expect([hook, await visitor.get('/app')]).toMatchObject([
        hook,
        { status: 500, type: expect.stringMatching(/^text/) },
      ]);
    }
  }
  failing = undefined;
});
