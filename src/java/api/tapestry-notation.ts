import { type ApiEntry, type ApiModule, HELPERS, type Lines, linesOf } from './notation.js';

export const CONTRIB = 'nest-tapestry/contrib';

/** The parameters of a method that writes markup. */
export const RENDERING = 'IMarkupWriter, IRequestCycle';

/**
 * A method that Tapestry calls and our classes lack. The framework calls an override under a name of its own, and
 * `java.inherited` has what the method does if it is not overridden.
 */
export function hook(declaration: string, ...passed: string[]): string {
  const name = /(\w+)\(/.exec(declaration)![1];
  return `${declaration} => java.inherited.${name}(${['$0', ...passed].join(', ')})`;
}

/** Members that have no counterpart, and what to use in their place. */
export function instead(advice: string, ...signatures: string[]): string[] {
  return signatures.map((signature) => `${signature} => - ${advice}`);
}

interface StockClass {
  readonly from?: ApiModule;
  readonly extends: readonly string[];
  /** Plain fields of ours, as in `'String? label'`, or `'String? format as pattern'` if ours has another name. */
  readonly properties?: readonly string[];
  /** The parameters whose bindings have getters. */
  readonly bindings?: readonly string[];
  /** Other names that our class uses. */
  readonly names?: readonly string[];
  readonly members?: Lines;
}

/** A built-in class that takes no arguments, and that the application's classes may extend. */
export function stock({ properties = [], bindings = [], names = [], members, ...entry }: StockClass): ApiEntry {
  const parts = properties.map((property) => property.split(' ') as [string, string, 'as'?, string?]);
  return {
    from: HELPERS,
    ...entry,
    open: true,
    fields: [...parts.map(([, name, , ours]) => ours ?? name), ...bindings.map((name) => `${name}Binding`), ...names],
    members: () => [
      'new()',
      ...parts.flatMap(([type, name, , ours]) => accessorsOf(type, capitalized(name), ours)),
      ...bindings.map((name) => `IBinding? get${capitalized(name)}Binding()`),
      ...linesOf(members),
    ],
  };
}

/** Tapestry has `getRaw` as well as `isDisabled`, so a boolean gets both. */
function accessorsOf(type: string, stem: string, ours: string | undefined): string[] {
  const plain = type.replace(/[?~]$/, '');
  const getters = (plain === 'boolean' ? ['get', 'is'] : ['get']).map((verb) => `${type} ${verb}${stem}()`);
  const setter = `void set${stem}(${plain})`;
  if (ours === undefined) return [...getters, setter];
  return [...getters.map((getter) => `${getter} => $0.${ours}`), `${setter} => $0.${ours} = $1`];
}

function capitalized(name: string): string {
  return name[0]!.toUpperCase() + name.slice(1);
}
