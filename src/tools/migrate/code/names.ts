import type { ProjectClass } from './imports.js';

/** Types and words that generated code relies on, beside the globals and the package's exports. */
const RESERVED = ['Module', 'Record', 'Iterable', 'NonNullable', 'TapestryOptions'];

/** Gives each generated class a name and a file that no other has, so that no import needs an alias. */
export class Names {
  readonly #classNames: Set<string>;
  /** In lower case, since some file systems ignore case. */
  readonly #paths: Set<string>;

  constructor(exported: Iterable<string>, existing: readonly ProjectClass[]) {
    this.#classNames = new Set([...RESERVED, ...exported, ...existing.map(({ className }) => className)]);
    this.#paths = new Set(existing.map(({ path }) => path.toLowerCase()));
  }

  /** The last of the folders tells it from another of its name. A role ends both the name and the file's. */
  claim(name: string, folders: readonly string[], role?: 'page' | 'component' | 'library'): ProjectClass {
    const plain = pascalCase(role && !name.toLowerCase().endsWith(role) ? `${name} ${role}` : name);
    const isFree = (candidate: string): boolean => !this.#classNames.has(candidate) && !(candidate in globalThis);
    const wanted = isFree(plain) ? plain : pascalCase(`${folders.at(-1) ?? 'app'} ${plain}`);
    const className = firstFree((count) => wanted + count, isFree);
    const stem = [...folders, name].map(kebabCase).join('/');
    const path = firstFree(
      (count) => `${stem}${count}${role ? `.${role}` : ''}.ts`,
      (candidate) => !this.#paths.has(candidate),
    );
    this.#classNames.add(className);
    this.#paths.add(path);
    return { className, path };
  }
}

function firstFree(candidateOf: (count: string) => string, isFree: (candidate: string) => boolean): string {
  let candidate = candidateOf('');
  for (let count = 2; !isFree(candidate); count++) candidate = candidateOf(String(count));
  return candidate;
}

function wordsOf(text: string): string[] {
  return text.split(/[^\p{L}\d]+|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u).filter(Boolean);
}

function pascalCase(text: string): string {
  const name = wordsOf(text)
    .map((word) => word.replace(/^./u, (first) => first.toUpperCase()))
    .join('');
  return /^\p{L}/u.test(name) ? name : `App${name}`;
}

function kebabCase(text: string): string {
  return wordsOf(text).join('-').toLowerCase() || 'unnamed';
}
