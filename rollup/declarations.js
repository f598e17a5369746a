import { readdirSync, rmSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { dts } from 'rollup-plugin-dts';

const inPlace = {
  name: 'in-place',
  generateBundle() {
    for (const file of readdirSync('dist', { recursive: true })) if (file.endsWith('.d.ts')) rmSync(join('dist', file));
  },
};

/** Replaces the declarations of a thousand files with those that the entry points reach. */
export function declarations(entryPoints) {
  return {
    input: Object.fromEntries(entryPoints.map((name) => [name, `dist/${name}.d.ts`])),
    external: (id) => !id.startsWith('.') && !isAbsolute(id),
    plugins: [dts(), inPlace],
    output: { dir: 'dist', chunkFileNames: 'shared-types.d.ts' },
    // The report in test/api shows the types that are used and not exported.
    onwarn: (warning, warn) => warning.message.includes('with no public re-export') || warn(warning),
  };
}
