import { Logger } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DemoModule } from './demo.module.js';

const app = await NestFactory.create(DemoModule);
await app.enableShutdownHooks().listen(process.env.PORT ?? 3000, '127.0.0.1');
new Logger('Demo').log(`The library is open at ${await app.getUrl()}`);
