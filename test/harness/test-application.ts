import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { INestApplication, ModuleMetadata } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { TapestryModule, type TapestryOptions } from 'nest-tapestry';
import { Visitor } from '../conformance/visitor.mjs';

export const SECRET = 'a secret that only these tests use, and long enough';

const DOCTYPE = (root: string) =>
  `<!DOCTYPE ${root} PUBLIC "-//Apache Software Foundation//Tapestry Specification 3.0//EN" "http://jakarta.apache.org/tapestry/dtd/Tapestry_3_0.dtd">`;

/** A specification with the DOCTYPE that it needs, on its first line. */
export const xml = (text: string) => DOCTYPE(/<([\w-]+)/.exec(text)![1]!) + text;

export interface TestSetup extends TapestryOptions {
  /** The context root, by path. */
  files?: Record<string, string | Buffer>;
  module?: ModuleMetadata;
  fastify?: boolean;
  /** The addresses whose X-Forwarded headers the platform believes. */
  trustProxy?: string;
  /** Called before the application is initialized. */
  prepare?(app: INestApplication): unknown;
}

export interface Answer {
  status: number;
  type: string;
  location?: string;
  text: string;
}

/** A visitor who keeps cookies. The steps are those of the recorded cases. */
export class Browser {
  readonly #visitor: Visitor;

  constructor(origin: string, headers: Record<string, string> = {}) {
    this.#visitor = new Visitor(origin, headers);
  }

  get hasSession(): boolean {
    return this.#visitor.hasSession;
  }

  perform = (step: object): Promise<Answer> => this.#visitor.perform(step);
  get = (url: string) => this.perform({ get: url });
  open = (page: string) => this.get(`/app?service=page/${page}`);
  click = (idOrText: string) => this.perform({ click: idOrText });
  submit = (fields: object = {}, form = 'Form0', files = {}) => this.perform({ submit: form, fields, files });
}

const cleanUps: (() => unknown)[] = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
});

export function writeFiles(
  files: Record<string, string | Buffer>,
  root = mkdtempSync(join(tmpdir(), 'tapestry-')),
): string {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
  cleanUps.push(() => rmSync(root, { recursive: true, force: true }));
  return root;
}

async function fastifyAdapter(trustProxy: string | undefined) {
  const { FastifyAdapter } = await import('@nestjs/platform-fastify');
  return new FastifyAdapter({ forceCloseConnections: true, trustProxy });
}

/** Starts an application on a free loopback port, in development unless told otherwise. It is closed after the test. */
export async function start({ files, module = {}, fastify, trustProxy, prepare, ...options }: TestSetup) {
  const root = files && writeFiles(files);
  const tapestry = TapestryModule.forRoot({ development: true, secret: SECRET, contextRoot: root, ...options });
  const logs: string[] = [];
  const log = (message: unknown) => void logs.push(String(message));
  const compiled = await Test.createTestingModule({ ...module, imports: [tapestry, ...(module.imports ?? [])] })
    .setLogger({ log: () => undefined, warn: log, error: log })
    .compile();
  const app = fastify
    ? compiled.createNestApplication(await fastifyAdapter(trustProxy))
    : compiled.createNestApplication({ forceCloseConnections: true });
  cleanUps.push(() => app.close().catch(() => undefined));
  if (trustProxy && !fastify) app.getHttpAdapter().getInstance().set('trust proxy', trustProxy);
  await prepare?.(app);
  await app.listen(0, '127.0.0.1');
  const origin = await app.getUrl();
  const newVisitor = (headers?: Record<string, string>) => new Browser(origin, headers);
  return { app, origin, root: root!, logs, visitor: newVisitor(), newVisitor };
}

/** Markup as the text that a reader sees, on one line. */
export function textOf({ text }: { text: string }): string {
  return text
    .replace(/<(script|style)\b.*?<\/\1>/gs, '')
    .replace(/<[^>]*>/g, '')
    .replace(
      /&(lt|gt|quot|amp|nbsp);/g,
      (_, name: string) => ({ lt: '<', gt: '>', quot: '"', amp: '&', nbsp: ' ' })[name]!,
    )
    .replace(/\s+/g, ' ')
    .trim();
}

export const later = <T>(value?: T) => new Promise<T>((resolve) => setImmediate(resolve, value as T));
