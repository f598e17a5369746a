// Runs one contender: server.js MODULE PLATFORM [VARIANT]. It tells its parent its URL, and its memory when asked.
import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';

const [module, platform, variant] = process.argv.slice(2);
const { AppModule } = (await import(module!)) as { AppModule: Type };

async function expressAdapter() {
  const adapter = new (await import('@nestjs/platform-express')).ExpressAdapter();
  // Pages of nest-tapestry have no ETag, so nobody pays for one.
  adapter.set('etag', false);
  if (variant) adapter.setBaseViewsDir('bench/views').set('view engine', variant);
  return adapter;
}

const adapter =
  platform === 'fastify' ? new (await import('@nestjs/platform-fastify')).FastifyAdapter() : await expressAdapter();
const app = await NestFactory.create(AppModule, adapter, { logger: ['error'] });
await app.listen(0, '127.0.0.1');

process.on('message', (question) => {
  if (question === 'heap') globalThis.gc!();
  process.send!(question === 'heap' ? process.memoryUsage().heapUsed : process.resourceUsage().maxRSS * 1024);
});
process.on('disconnect', () => process.exit());
process.send!(await app.getUrl());
