import { Module } from '@nestjs/common';
import { type AbstractHttpAdapter, NestFactory } from '@nestjs/core';
import { findNewerVersion } from '../tools/check/index.js';
import { TapestryModule } from '../nest/index.js';
import { RedisSessionStore } from '../state/index.js';
import { loadClasses, loadImports } from './classes-module.js';
import { fault } from './errors.js';
import { stopOnSignals } from './shutdown.js';

export interface ServeOptions {
  readonly port: number;
  readonly host: string;
  readonly dev?: boolean;
  readonly contextPath?: string;
  readonly classpath?: string[];
  readonly classes?: string;
  readonly redis?: string;
  readonly trustProxy?: string;
  readonly fastify?: boolean;
}

export async function serve(root: string, options: ServeOptions): Promise<void> {
  const newer = findNewerVersion(root, options.classpath);
  if (newer) throw newer;
  const tapestry = TapestryModule.forRoot({
    ...(await loadClasses(options.classes)),
    contextRoot: root,
    contextPath: options.contextPath,
    classpath: options.classpath,
    development: options.dev,
    session: { store: options.redis === undefined ? undefined : new RedisSessionStore({ url: options.redis }) },
  });
  const imports = await loadImports(options.classes);

  @Module({ imports: [...imports, tapestry] })
  class ServeModule {}

  const app = await NestFactory.create(ServeModule, await createAdapter(options), {
    logger: ['warn', 'error'],
    abortOnError: false,
  });
  await app.init();
  stopOnSignals(app);
  await app.listen(options.port, options.host).catch((error: unknown) => {
    throw fault('address-unavailable', undefined, `${options.host}:${options.port}`, error);
  });
  console.log(
    `Serving ${root} at ${await app.getUrl()}${options.contextPath ? `/${options.contextPath.replace(/^\/+/, '')}` : ''}`,
  );
}

async function createAdapter({ fastify, trustProxy }: ServeOptions): Promise<AbstractHttpAdapter> {
  const missing = (error: unknown): never => {
    throw fault('platform-missing', undefined, `@nestjs/platform-${fastify ? 'fastify' : 'express'}`, error);
  };
  if (fastify) return new (await import('@nestjs/platform-fastify').catch(missing)).FastifyAdapter({ trustProxy });
  const adapter = new (await import('@nestjs/platform-express').catch(missing)).ExpressAdapter();
  if (trustProxy !== undefined) adapter.set('trust proxy', trustProxy);
  return adapter;
}
