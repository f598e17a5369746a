import { type LibraryClass, ResultClass, Supplement } from '../model/library-class.js';
import type { JavaClass, SourceClass } from '../model/members.js';

const SOURCES = 'app';
const STUBS = 'stubs';

/** What generated code or a project's own module needs to see, and so no class may hide. */
const GLOBALS =
  `Array Boolean ConstructorParameters Date Error Function Infinity Iterable JSON Map Math NaN Number Object Promise
  NonNullable ReturnType Record RegExp Reflect Set String Symbol TypeError Asset Bean Component Embedded InjectComponent InjectPage Library Listener
  Module Page Parameter Persistent Property java later`.split(/\s+/);

/** Names in Java, but not in TypeScript. */
const RESERVED_WORDS =
  'arguments await debugger delete enum eval export function in let typeof undefined var with yield'.split(' ');
const TYPE_KEYWORDS = 'any never number object string symbol unknown'.split(' ');

export interface ClassName {
  readonly name: string;
  /** From `src`, with forward slashes. */
  readonly path: string;
}

/** Gives each named class a TypeScript name that no other has, so that no import needs an alias, and a file. */
export class ClassNames {
  /** The names given so far, and those of what is imported. No variable may hide one. */
  readonly taken: Set<string>;
  readonly #paths = new Set<string>();
  readonly #given = new Map<JavaClass, ClassName>();

  constructor(classes: readonly SourceClass[], imported: Iterable<string>) {
    this.taken = new Set([...GLOBALS, ...RESERVED_WORDS, ...imported]);
    const named = classes.filter(({ hasModule }) => hasModule);
    const shared = sharedPackageLength(named);
    for (const type of named) {
      const packages = type.unit.package.split('.').filter(Boolean);
      const plain = type.enclosing.reduce((name, { simpleName }) => simpleName + name, '');
      this.#give(type, plain, packages.at(-1) ?? 'app', [SOURCES, ...packages.slice(shared), plain]);
    }
  }

  /** A local class keeps its name where it can, as nothing imports it. */
  ofLocal({ syntax }: SourceClass): string {
    return variableName(syntax.get('name').text, this.taken);
  }

  /** A stub is named when it is first needed. */
  of(type: SourceClass | LibraryClass): ClassName {
    if (this.#given.has(type)) return this.#given.get(type)!;
    const packages = type.name.split('.');
    const whole = packages.pop()!;
    const nested = type instanceof ResultClass ? type.simpleName : whole.replaceAll('$', '');
    const plain = type instanceof Supplement ? `${nested}Extras` : nested;
    return this.#give(type, plain, packages.at(-1) ?? 'library', [STUBS, ...packages, plain]);
  }

  #give(type: JavaClass, plain: string, qualifier: string, file: readonly string[]): ClassName {
    const isFree = !this.taken.has(plain) && !TYPE_KEYWORDS.includes(plain);
    const name = claim(isFree ? plain : qualifier.replace(/^./, (first) => first.toUpperCase()) + plain, this.taken);
    const given = { name, path: `${claim(file.map(kebabCase).join('/'), this.#paths)}.ts` };
    this.#given.set(type, given);
    return given;
  }
}

/** The TypeScript name of a parameter or a local variable. */
export function variableName(name: string, hidden: ReadonlySet<string>): string {
  return hidden.has(name) || /^outer\d*$/.test(name) ? `${name}_` : name;
}

function claim(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let count = 2; taken.has(name); count++) name = `${wanted}${count}`;
  taken.add(name);
  return name;
}

function sharedPackageLength(classes: readonly SourceClass[]): number {
  const [first = [], ...others] = classes.map(({ unit }) => unit.package.split('.'));
  const differs = first.findIndex((part, index) => others.some((other) => other[index] !== part));
  return differs < 0 ? first.length : differs;
}

function kebabCase(name: string): string {
  return name
    .replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '-')
    .replace(/^[$_]+/, '_')
    .replace(/(?<!^)[$_]+/g, '-')
    .toLowerCase();
}
