import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';
import { TapestryError } from '../../../src/support/diagnostics/index.js';

export type Files = Record<string, string | Uint8Array>;

export function zip(files: Files): Buffer {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)] as const);
  return Buffer.from(zipSync(Object.fromEntries(entries)));
}

/** Gives each test an empty folder. */
export function useScratchFolder(): { at(path: string): string; write(files: Files): void } {
  let folder: string;
  beforeEach(() => void (folder = realpathSync(mkdtempSync(join(tmpdir(), 'nest-tapestry-')))));
  afterEach(() => rmSync(folder, { recursive: true }));
  return {
    at: (path) => join(folder, path),
    write(files) {
      for (const [path, content] of Object.entries(files)) {
        mkdirSync(dirname(join(folder, path)), { recursive: true });
        writeFileSync(join(folder, path), content);
      }
    },
  };
}

export function faultOf(action: () => unknown): TapestryError {
  try {
    action();
  } catch (error) {
    if (error instanceof TapestryError) return error;
    throw error;
  }
  throw new Error('Expected a fault');
}
