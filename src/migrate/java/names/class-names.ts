import type { SourceClass } from '../model/members.js';

/** What generated code or a project's own module needs to see, and so no class may hide. */
const GLOBALS =
  `Array Boolean ConstructorParameters Date Error Function Infinity Iterable JSON Map Math NaN Number Object Promise
  NonNullable ReturnType Record RegExp Reflect Set String Symbol TypeError Asset Bean Component Embedded InjectComponent InjectPage Library Listener
  Module Page Parameter Persistent Property java`.split(/\s+/);

/** Names in Java, but not in TypeScript. */
const RESERVED_WORDS =
  'arguments await debugger delete enum eval export function in let typeof undefined var with yield'.split(' ');
const TYPE_KEYWORDS = 'any never number object string symbol unknown'.split(' ');

export interface ClassName {
  readonly name: string;
  /** Relative, with forward slashes. */
  readonly path: string;
}

/** Gives each named class a TypeScript name that no other has, so that no import needs an alias, and a file. */
export function nameClasses(classes: readonly SourceClass[], imported: Iterable<string>): Map<SourceClass, ClassName> {
  const named = classes.filter(({ kind }) => kind !== 'anonymous');
  const [names, paths] = [new Set([...GLOBALS, ...RESERVED_WORDS, ...TYPE_KEYWORDS, ...imported]), new Set<string>()];
  const shared = sharedPackageLength(named);
  return new Map(
    named.map((type) => {
      const packages = type.unit.package.split('.').filter(Boolean);
      const plain = type.enclosing.reduce((name, { simpleName }) => simpleName + name, '');
      const qualifier = (packages.at(-1) ?? 'app').replace(/^./, (first) => first.toUpperCase());
      const file = [...packages.slice(shared), plain].map(kebabCase).join('/');
      const name = claim(names.has(plain) ? qualifier + plain : plain, names);
      return [type, { name, path: `${claim(file, paths)}.ts` }];
    }),
  );
}

/** The TypeScript name of a parameter or a local variable. */
export function variableName(name: string, hidden: ReadonlySet<string>): string {
  const clashes = RESERVED_WORDS.includes(name) || /^outer\d*$/.test(name);
  return clashes || hidden.has(name) || GLOBALS.includes(name) ? `${name}_` : name;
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
    .replace(/[$_]+/g, '-')
    .toLowerCase();
}
