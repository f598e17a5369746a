import type { Resource, ResourceRoot } from './resource.js';

const HIDDEN_OR_INSTALLED = /^(\.|node_modules\/)/;

/** A link can make a folder contain itself. */
const DEEPEST_FOLDER = 32;

/** The files in a folder at any depth. `skipped` is tried on each name, that of a folder with its slash. */
export function filesUnder(root: ResourceRoot, folder: string, skipped = HIDDEN_OR_INSTALLED): Resource[] {
  const walk = (path: string, depth: number): Resource[] => {
    const names = depth > DEEPEST_FOLDER ? [] : root.list(path).filter((name) => !skipped.test(name));
    return names.flatMap((name) => (name.endsWith('/') ? walk(path + name, depth + 1) : root.resource(path + name)));
  };
  return walk(folder, 0);
}
