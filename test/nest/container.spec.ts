import { Inject, Injectable, Scope } from '@nestjs/common';
import { REQUEST } from '@nestjs/core';
import { type Container, ContainerModule, inject, injectable } from 'inversify';
import {
  AbstractService,
  BasePage,
  Bean,
  type Engine,
  EvenOdd,
  type Monitor,
  Page,
  type RequestCycle,
} from 'nest-tapestry';
import { start, textOf } from '../harness/test-application.js';

const insert = (expression: string) => `<span jwcid="@Insert" value="ognl:${expression}"/> `;

@Injectable()
class Stock {
  readonly seen: string[] = [];
  readonly landing = 'Shop';
}

@Injectable({ scope: Scope.REQUEST })
class Caller {
  constructor(@Inject(REQUEST) private readonly request: { headers: Record<string, string> }) {}

  get name() {
    return this.request.headers['x-name'];
  }
}

describe("an application's container", () => {
  it("makes services, beans and extension points that are rebound to classes which take Nest's providers", async () => {
    @Injectable()
    class Landing extends AbstractService {
      readonly name = 'home';

      constructor(private readonly stock: Stock) {
        super();
      }

      async service(engine: Engine, cycle: RequestCycle) {
        await cycle.activate(this.stock.landing);
        await engine.renderResponse(cycle);
      }
    }
    class Personal extends EvenOdd {
      @Inject() caller!: Caller;
    }
    @Injectable()
    class Monitors {
      constructor(private readonly stock: Stock) {}

      createMonitor = (): Monitor => ({ pageRenderEnd: (name) => void this.stock.seen.push(name) });
    }
    @Page({ template: insert('stripe.caller.name') })
    class Shop extends BasePage {
      @Bean() stripe!: EvenOdd;
    }
    const { app, newVisitor } = await start({
      pages: [Shop],
      module: { providers: [Stock, Caller] },
      configure(container) {
        container.rebind('service:home').to(Landing);
        container.bind(EvenOdd).to(Personal).inSingletonScope();
        container.load(
          new ContainerModule(({ bind }) => void bind('org.apache.tapestry.monitor-factory').to(Monitors)),
        );
      },
    });
    for (const name of ['Ada', 'Bob']) expect(textOf(await newVisitor({ 'x-name': name }).get('/app'))).toBe(name);
    expect(app.get(Stock).seen).toEqual(['Shop', 'Shop']);
  });

  it("holds the framework's services, the extensions and Nest's providers, and lends its own to pages", async () => {
    class Mailer {}
    @injectable()
    class Clerk {
      constructor(
        @inject(Stock) readonly stock: Stock,
        @inject('mail') readonly mailer: Mailer,
      ) {}
    }
    @Page({ template: insert('clerk.stock.landing') + insert('hasMailer') })
    class Home extends BasePage {
      @Inject('CLERK') clerk!: Clerk;

      get hasMailer() {
        return this.clerk.mailer === this.engine.specification.getExtension('mail');
      }
    }
    let kept!: Container;
    const activated: string[] = [];
    const { app, visitor } = await start({
      pages: [Home],
      extensions: { mail: Mailer },
      module: { providers: [Stock] },
      configure(container) {
        kept = container;
        container.bind('CLERK').to(Clerk);
        container.onActivation<AbstractService>(
          'service:home',
          (_, service) => (activated.push(service.name), service),
        );
      },
    });
    expect([textOf(await visitor.get('/app')), activated]).toEqual(['Shop true', ['home']]);
    expect(kept.get('service:page')).toMatchObject({ name: 'page' });
    expect(kept.get(Stock)).toBe(app.get(Stock));
  });

  it('makes a bean anew, though its class is a provider too', async () => {
    @Page({ template: insert('own == shared') })
    class Home extends BasePage {
      @Bean() own!: Stock;
      @Inject() shared!: Stock;
    }
    const { visitor } = await start({ pages: [Home], module: { providers: [Stock] } });
    expect(textOf(await visitor.get('/app'))).toBe('false');
  });

  it('does not start while a bound class lacks a provider', async () => {
    @Injectable()
    class Needy extends EvenOdd {
      constructor(readonly stock: Stock) {
        super();
      }
    }
    await expect(start({ configure: (container) => void container.bind(EvenOdd).to(Needy) })).rejects.toThrow(
      'Needy asks for Stock as argument 1',
    );
  });
});
