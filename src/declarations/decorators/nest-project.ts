import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';

const NOT_THE_PROJECTS = /^(?:\.|node_modules$)/;

/** The folder that the Nest CLI built a file in. Where only the build is deployed, the nearest with a package.json. */
export function projectFolderOf(file: string): string {
  const folders = foldersAbove(file);
  const having = (name: string): string | undefined => folders.find((folder) => existsSync(join(folder, name)));
  return having('nest-cli.json') ?? having('package.json') ?? dirname(dirname(file));
}

/** The nearest first. */
export function foldersAbove(path: string): string[] {
  const parent = dirname(path);
  return parent === path ? [] : [parent, ...foldersAbove(parent)];
}

/** All files at any depth, but for hidden ones, installed packages and what may not be read. */
export function filesBelow(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !NOT_THE_PROJECTS.test(name))
      .flatMap((entry) => (entry.isDirectory() ? filesBelow(join(folder, entry.name)) : join(folder, entry.name)));
  } catch {
    return [];
  }
}
