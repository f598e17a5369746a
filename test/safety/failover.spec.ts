import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { RedisServer } from '../harness/redis-server.js';
import { textOf, writeFiles, xml } from '../harness/test-application.js';
import { direct, send, until } from './support.js';

const built = (path: string) => new URL(`../../dist/${path}`, import.meta.url);

const FILES = {
  'classes.mjs': `
    import { existsSync } from 'node:fs';
    import { setTimeout } from 'node:timers/promises';
    import { BasePage } from '${built('index.js')}';

    export class Home extends BasePage {
      add(cycle) {
        this.lines.push(cycle.serviceParameters[0]);
      }
      async put(cycle) {
        const [key, signal] = cycle.serviceParameters;
        this.visit.set(key, new Date(0));
        if (signal) console.log('holding');
        while (signal && !existsSync(new URL(signal, import.meta.url))) await setTimeout(10);
      }
    }`,
  'web/WEB-INF/Home.page': xml(`<page-specification class="Home">
    <property-specification name="lines" persistent="yes" initial-value="new java.util.ArrayList()"/>
    </page-specification>`),
  'web/Home.html': `<p jwcid="@Insert" value="ognl:lines + ' ' + visit.keySet()"/>
    <a jwcid="add@DirectLink" listener="ognl:listeners.add" parameters="ognl:{ #{ 'signed': 1 } }"/>
    <a jwcid="put@DirectLink" listener="ognl:listeners.put"/>`,
  'web/About.html': '<p jwcid="@Insert" value="About"/>',
};

let redis: RedisServer;
let folder: string;
const children: ChildProcess[] = [];

beforeEach(async () => {
  redis = await RedisServer.start();
  folder = writeFiles(FILES);
});

afterEach(async () => {
  await Promise.all(children.splice(0).map(kill));
  await redis.stop();
});

async function kill(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

function launch(flags: string[], secret = 'the-secret-that-both-processes-share') {
  const command = ['serve', 'web', '--port', '0', '--classes', 'classes.mjs', '--redis', redis.url, ...flags];
  const child = spawn(process.execPath, [fileURLToPath(built('cli/main.js')), ...command], {
    cwd: folder,
    env: { ...process.env, TAPESTRY_SECRET: secret },
  });
  children.push(child);
  const server = { child, output: '', origin: '' };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (server.output += chunk));
  return server;
}

async function serve(...flags: string[]) {
  const server = launch(flags);
  await until(() => server.output.includes('Serving') || server.child.exitCode !== null);
  expect(server.output).toContain('Serving');
  server.origin = /http:\S+/.exec(server.output)![0];
  return server;
}

describe('two processes on one Redis', () => {
  it('keep every answered change when one is killed in mid-conversation', async () => {
    const [first, second] = await Promise.all([serve(), serve('--fastify')]);
    const page = await send(first.origin, '/app');
    const headers = { cookie: page.cookie };
    const lines = Array.from({ length: 20 }, (_, n) => `line${n}`);
    for (const [n, line] of lines.entries()) {
      expect((await send((n % 2 ? first : second).origin, direct('add', line), { headers })).status).toBe(200);
    }

    // The kill comes with the tenth answer, while the other requests are under way.
    const answered: string[] = [];
    const unanswered = send(first.origin, direct('put', 'unanswered', 'never'), { headers }).catch(() => undefined);
    await until(() => first.output.includes('holding'));
    await Promise.allSettled(
      Array.from({ length: 60 }, async (_, n) => {
        const { status } = await send(first.origin, direct('put', `key${n}`), { headers });
        if (status === 200 && answered.push(`key${n}`) === 10) await kill(first.child);
      }),
    );
    expect([await unanswered, first.child.signalCode]).toEqual([undefined, 'SIGKILL']);

    const after = textOf(await send(second.origin, '/app', { headers }));
    expect(after).toContain(`[${lines.join(', ')}]`);
    expect(after.match(/key\d+/g)).toEqual(expect.arrayContaining(answered));
    expect(after).not.toContain('unanswered');
    const signedLink = /href="([^"]*sp=O[^"]*)"/.exec(page.text)![1]!.replaceAll('&amp;', '&');
    expect(textOf(await send(second.origin, signedLink, { headers }))).toContain('{signed=1}');
  });

  it('both take effect when their requests overlap', async () => {
    const [first, second] = await Promise.all([serve(), serve('--fastify')]);
    const headers = { cookie: (await send(first.origin, '/app')).cookie };
    const held = [first, second].map(({ origin }, n) => send(origin, direct('put', `key${n}`, 'go'), { headers }));
    await until(() => [first, second].every(({ output }) => output.includes('holding')));
    await send(second.origin, direct('add', 'tea'), { headers });
    writeFileSync(join(folder, 'go'), '');
    await Promise.all(held);
    expect(textOf(await send(first.origin, '/app', { headers }))).toBe('[tea] [key0, key1]');
  });
});

it('answers 503 while Redis is down, serves pages without state, and recovers by itself', async () => {
  const server = await serve();
  const headers = { cookie: (await send(server.origin, direct('add', 'tea'))).cookie };
  const get = (path: string) => send(server.origin, path, { headers });

  const unsaved = get(direct('put', 'lost', 'go'));
  await until(() => server.output.includes('holding'));
  await redis.kill();
  writeFileSync(join(folder, 'go'), '');
  const refused = [
    await unsaved,
    await get('/app'),
    await get(direct('add', 'cake')),
    await send(server.origin, '/app'),
  ];
  expect(refused.map(({ status, cookie }) => [status, cookie])).toEqual(Array(4).fill([503, undefined]));
  await until(() => server.output.includes('session-store-unavailable'));
  expect(textOf(await get('/app?service=page/About'))).toBe('About');

  await redis.restart();
  await until(async () => (await get('/app')).status === 200);
  expect(textOf(await get('/app'))).toBe('[tea] []');
});

it('does not start on Redis without a secret', async () => {
  const server = launch([], '');
  expect(await once(server.child, 'close')).toEqual([1, null]);
  expect(server.output).toContain('TAPESTRY_SECRET');
});

it.each([[[]], [['--fastify']]])('believes the proxy that --trust-proxy names, with %j', async (flags) => {
  const { origin } = await serve('--trust-proxy', '10.0.0.0/8, loopback', ...flags);
  const { headers } = await send(origin, '/app', { headers: { 'x-forwarded-proto': 'https' } });
  expect(headers['set-cookie']![0]).toContain('; Secure');
});
