import { posix } from 'node:path';
import { parseCatalog } from './catalog-parser.js';
import type { Resource } from './resource.js';
import { readSource } from './source-text.js';

interface Locale {
  /** The endings of its files' names, the most specific first: `_fr_CA`, `_fr` and the empty one. */
  readonly suffixes: readonly string[];
}

interface Variant {
  readonly resource: Resource;
  readonly suffix: string;
}

/** The most specific variant of a file that exists, such as `Home_fr_CA.html` for `Home.html`. */
export function localize(resource: Resource, locale: Locale): Variant | undefined {
  return existingVariants(resource, locale)[0];
}

/** The files that make up the catalog `X.properties` in a locale, from the most general to the most specific. */
export function catalogFiles(base: Resource, locale: Locale): Resource[] {
  return existingVariants(base, locale)
    .map(({ resource }) => resource)
    .reverse();
}

/** The messages of a catalog in a locale. Each key falls back on its own, and any of the files may be missing. */
export function loadCatalog(base: Resource, locale: Locale): ReadonlyMap<string, string> {
  const messages = new Map<string, string>();
  for (const file of catalogFiles(base, locale)) {
    for (const [key, { text }] of parseCatalog(readSource(file))) messages.set(key, text);
  }
  return messages;
}

function existingVariants({ root, path, name }: Resource, locale: Locale): Variant[] {
  const extension = posix.extname(name);
  const stem = path.slice(0, path.length - extension.length);
  // A client chooses the locale, so a suffix must not be able to name another folder.
  return locale.suffixes
    .filter((suffix) => !suffix.includes('/'))
    .map((suffix) => ({ resource: root.resource(stem + suffix + extension), suffix }))
    .filter(({ resource }) => resource.exists());
}
