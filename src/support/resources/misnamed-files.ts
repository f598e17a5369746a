import type { Resource } from './resource.js';

/** The file or folder whose path differs from this one's in case alone, as Windows and macOS would find it. */
export function inOtherCase({ root, path }: Resource): Resource | undefined {
  let found = '/';
  for (const part of path.match(/[^/]+\/?/g) ?? []) {
    const names = root.list(found);
    const name = names.includes(part) ? part : names.find((one) => one.toLowerCase() === part.toLowerCase());
    if (name === undefined) return undefined;
    found += name;
  }
  return found === path ? undefined : root.resource(found);
}
