import type { Resource } from '../resources/index.js';
import { type Files, projectSkeleton } from '../scaffold/index.js';
import { PRETTIER_OPTIONS } from './code/index.js';

export const CONTEXT_ROOT = 'webapp';

export function writeAppModule(hasApplication: boolean): string {
  return `import { join } from 'node:path';
import { Module } from '@nestjs/common';
import { TapestryModule } from 'nest-tapestry';
import { ${hasApplication ? 'application, ' : ''}classes } from './classes.js';

@Module({
  imports: [
    TapestryModule.forRoot({
      ${hasApplication ? '...application,' : ''}
      classes,
      contextRoot: join(import.meta.dirname, '..', '${CONTEXT_ROOT}'),
      development: process.argv.includes('--dev'),
    }),
  ],
})
export class AppModule {}
`;
}

/** `sources` go by their paths from `src`, and `web` by theirs in the context root. */
export function projectFiles(
  folder: string,
  sources: Readonly<Record<string, string>>,
  web: ReadonlyMap<string, Resource>,
): Files {
  const check = `nest build && nest-tapestry check ${CONTEXT_ROOT} --classes dist/classes.js`;
  return {
    ...projectSkeleton({ folder, scripts: { check } }),
    '.prettierrc': `${JSON.stringify(PRETTIER_OPTIONS, null, 2)}\n`,
    // White space counts in a template.
    '.prettierignore': `${CONTEXT_ROOT}\n`,
    ...Object.fromEntries(Object.entries(sources).map(([path, source]) => [`src/${path}`, source])),
    ...(web.size === 0 && { [`${CONTEXT_ROOT}/.gitkeep`]: '' }),
    ...Object.fromEntries([...web].map(([path, file]) => [CONTEXT_ROOT + path, file.read()])),
  };
}
