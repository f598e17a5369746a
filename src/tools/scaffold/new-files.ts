import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { fault } from './errors.js';

/** Contents by path, with forward slashes. */
export type Files = Readonly<Record<string, string | Uint8Array>>;

/** Writes the files under a folder. If one of them exists, it writes none. */
export function writeNewFiles(folder: string, files: Files): void {
  const paths = Object.keys(files);
  const outside = paths.find((path) => !resolve(folder, path).startsWith(join(resolve(folder), sep)));
  if (outside !== undefined) throw fault('output-escapes', undefined, folder, outside);
  const taken = paths.filter((path) => writing(resolve(folder, path), exists));
  if (taken.length > 0) throw fault('output-exists', undefined, folder, taken);

  for (const [path, content] of Object.entries(files)) {
    writing(resolve(folder, path), (target) => {
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, content, { flag: 'wx' });
    });
  }
}

/** A link that points nowhere counts too. */
function exists(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
}

function writing<T>(path: string, step: (path: string) => T): T {
  try {
    return step(path);
  } catch (error) {
    throw fault('output-unwritable', undefined, path, error);
  }
}
