import { AsyncLocalStorage } from 'node:async_hooks';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { jest } from '@jest/globals';
import type { INestApplication } from '@nestjs/common';
import { BasePage, Page } from 'nest-tapestry';
import { Turns } from '../../src/nest/turns.js';
import { start } from '../harness/test-application.js';

const endOfTurn = () => new Promise((resolve) => setImmediate(resolve));

describe('the requests of one turn', () => {
  function taking() {
    const [turns, events] = [new Turns(), [] as string[]];
    const take = (name: string, answer: () => any = () => ({ body: name }), send: () => unknown = () => undefined) =>
      turns.take(
        () => {
          events.push(`answer ${name}`);
          return answer();
        },
        () => {
          send();
          events.push(`send ${name}`);
        },
        (error) => events.push(`${name} ${(error as Error).message}`),
      );
    return { take, events };
  }
  const fail = () => {
    throw new Error('fails');
  };

  it('are all answered before the first is sent, without waiting for a slow one', async () => {
    const { take, events } = taking();
    let finish!: (value: unknown) => void;
    take('a');
    take('slow', () => new Promise((resolve) => (finish = resolve)));
    take('b');
    await endOfTurn();
    expect(events.splice(0)).toEqual(['answer a', 'answer slow', 'answer b', 'send a', 'send b']);
    finish({ body: 'slow' });
    await endOfTurn();
    expect(events).toEqual(['send slow']);
  });

  it('do not overlap where an answer waits only for promises that are at hand', async () => {
    const { take, events } = taking();
    take('a', () => Promise.resolve().then(() => void events.push('finish a')));
    take('b');
    await endOfTurn();
    expect(events).toEqual(['answer a', 'finish a', 'answer b', 'send a', 'send b']);
  });

  it('are sent although others fail', async () => {
    const { take, events } = taking();
    take('unsendable', undefined, fail);
    take('rejected', () => Promise.resolve().then(fail));
    take('a');
    take('last', fail);
    await endOfTurn();
    expect(events.filter((event) => !event.startsWith('answer'))).toEqual([
      'rejected fails',
      'last fails',
      'unsendable fails',
      'send a',
    ]);
  });

  it('are sent early once they are long together', async () => {
    const { take, events } = taking();
    for (const name of 'abcde') take(name, () => ({ body: name.repeat(60_000) }));
    await endOfTurn();
    expect(events.join()).toBe('answer a,answer b,send a,send b,answer c,answer d,send c,send d,answer e,send e');
  });

  it('do not wait for one that comes in meanwhile', async () => {
    const { take, events } = taking();
    take('a', () => take('later'));
    take('b');
    await endOfTurn();
    expect(events).toEqual(['answer a', 'answer b', 'send a', 'send b']);
  });
});

describe.each([
  ['Express', false],
  ['Fastify', true],
])('on %s', (_, fastify) => {
  const storage = new AsyncLocalStorage<string>();

  @Page({ modern: true, template: 'for {{ visitor }}.' })
  class Home extends BasePage {
    visitor = storage.getStore();
  }

  /** Sends requests in one piece, so that they come in one turn, and closes its side of the connection. */
  function exchange(origin: string, visitors: string[]): Promise<string> {
    const socket = connect(Number(new URL(origin).port), '127.0.0.1');
    socket.end(visitors.map((name) => `GET /app HTTP/1.1\r\nHost: localhost\r\nX-Visitor: ${name}\r\n\r\n`).join(''));
    return text(socket);
  }

  it('answers and sends each request of a turn in its own asynchronous context', async () => {
    const sentFor: unknown[] = [];
    const middleware = (request: IncomingMessage, response: ServerResponse, next: () => void) => {
      const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse;
      response.end = (...args: unknown[]) => {
        sentFor.push(storage.getStore());
        return end(...args);
      };
      storage.run(String(request.headers['x-visitor']), next);
    };
    const prepare = (app: INestApplication) => app.use(middleware);
    const { origin, visitor } = await start({ fastify, pages: [Home], development: false, prepare });
    await visitor.open('Home');
    const answers = await exchange(origin, ['Ada', 'Grace', 'Tim']);
    expect(answers.match(/for \w+\./g)).toEqual(['for Ada.', 'for Grace.', 'for Tim.']);
    expect(sentFor.slice(1)).toEqual(['Ada', 'Grace', 'Tim']);
  });

  it('answers under fake timers', async () => {
    const { origin, visitor } = await start({ fastify, pages: [Home], development: false });
    await visitor.open('Home');
    jest.useFakeTimers();
    try {
      expect(await exchange(origin, ['Ada'])).toContain('200 OK');
    } finally {
      jest.useRealTimers();
    }
  });
});
