import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

interface Manifest {
  readonly name: string;
  readonly version: string;
}

interface Lockfile {
  readonly packages?: Readonly<Record<string, { readonly resolved?: string }>>;
}

const OWN_FOLDER = fileURLToPath(new URL('../../..', import.meta.url));

/** How a new project should depend on this package: by the checkout, git URL, tarball or version that is running. */
export function ownSpecifier(folder = OWN_FOLDER): string {
  if (existsSync(join(folder, '.git'))) return `git+${pathToFileURL(resolve(folder)).href}`;
  const { name, version } = readJson<Manifest>(join(folder, 'package.json'))!;
  // npm records the origin of all that it installs, for npx too.
  const origin = readJson<Lockfile>(join(folder, '../.package-lock.json'))?.packages?.[`node_modules/${name}`]
    ?.resolved;
  if (origin?.startsWith('git+')) return origin;
  if (origin?.startsWith('file:')) return `file:${resolve(folder, '../..', origin.slice('file:'.length))}`;
  return `^${version}`;
}

function readJson<T>(path: string): T | undefined {
  return existsSync(path) ? (JSON.parse(readFileSync(path, 'utf8')) as T) : undefined;
}
