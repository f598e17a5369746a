import { realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { jest } from '@jest/globals';

const require11 = createRequire(realpathSync('node_modules/nest-11/package.json'));
for (const name of ['common', 'core', 'testing', 'platform-express', 'platform-fastify']) {
  jest.unstable_mockModule(`@nestjs/${name}`, () => require11(`@nestjs/${name}`));
}
const { describeLikeAController } = await import('./like-a-controller.js');

it('runs on Nest 11', async () => {
  expect(require11('@nestjs/core/package.json').version).toMatch(/^11\./);
  expect((await import('@nestjs/core')).ModuleRef).toBe(require11('@nestjs/core').ModuleRef);
});

describeLikeAController('Nest 11');
