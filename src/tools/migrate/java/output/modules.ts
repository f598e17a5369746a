import { posix } from 'node:path';
import { ApiClass } from '../api/table.js';
import { quote } from '../code/code.js';
import { commentText } from '../code/comments.js';
import type { Importable, Uses } from '../code/uses.js';
import type { ClassAdditions } from '../contracts.js';
import type { LibraryClass } from '../model/library-class.js';
import { SourceClass } from '../model/members.js';
import type { ClassNames } from '../names/class-names.js';
import { groupBy } from '../names/groups.js';

/** What goes into the file of one class. */
export interface ModuleContent {
  readonly type: SourceClass | LibraryClass;
  readonly text: string;
  readonly uses: Uses;
  readonly additions: ClassAdditions | undefined;
  /** Whether some class uses it and cannot import it. */
  readonly isLate?: boolean;
}

interface Import {
  readonly module: string;
  readonly name: string;
  readonly atRunTime: boolean;
}

/** No class's file can have this name. */
export const LATER_MODULE = 'app/classes.later.ts';

export function writeModule({ type, text, uses, additions, isLate }: ModuleContent, names: ClassNames): string {
  const { name, path } = names.of(type);
  const used = [...uses.classes].flatMap(([other, atRunTime]) =>
    other === type ? [] : importOf(other, atRunTime, path, names),
  );
  const added = Object.entries(additions?.imports ?? {}).flatMap(([module, list]) =>
    list.map((one) => ({ module, name: one, atRunTime: true })),
  );
  const later =
    isLate || uses.late.size > 0 ? [{ module: between(path, LATER_MODULE), name: 'later', atRunTime: true }] : [];
  const parts = [
    type instanceof SourceClass ? headerOf(type) : '',
    importLines([...used, ...added, ...later], uses.helpers).join('\n'),
    ...[...uses.resources].map(([constant, content]) => `const ${constant} = ${content};`),
    text,
    isLate ? `later.${name} = ${name};` : '',
  ];
  return `${parts.filter(Boolean).join('\n\n')}\n`;
}

export function writeLaterModule(classes: readonly SourceClass[], names: ClassNames): string {
  const imports = classes.map((type) => importOf(type, false, LATER_MODULE, names));
  return `${importLines(imports, true).join('\n')}

/**
 * A class cannot import one that leads back to its own subclasses, which would be defined before it. It finds such a
 * class here, where each enters itself as it loads.
 */
export const later = java.lateClasses<{\n${imports
    .map(({ name }) => `${name}: typeof ${name};`)
    .sort()
    .join('\n')}\n}>();
`;
}

function importOf(type: Importable, atRunTime: boolean, from: string, names: ClassNames): Import {
  if (type instanceof ApiClass) return { module: type.entry.from!, name: type.ts, atRunTime };
  return { module: between(from, names.of(type).path), name: names.of(type).name, atRunTime };
}

function between(from: string, to: string): string {
  const path = posix.relative(posix.dirname(from), to);
  return `${path.startsWith('../') ? '' : './'}${path.replace(/\.ts$/, '.js')}`;
}

/** The comments before the package and the imports, which usually state the licence. */
function headerOf({ unit }: SourceClass): string {
  const preamble = unit.syntax.ofKind('package_declaration', 'import_declaration');
  return preamble.flatMap(({ comments }) => comments.map(commentText)).join('\n');
}

function importLines(imports: readonly Import[], helpers: boolean): string[] {
  const lines = [...groupBy(imports, ({ module }) => module)].map(([module, entries]) => {
    const names = [...groupBy(entries, ({ name }) => name)].sort(([a], [b]) => a.localeCompare(b, 'en'));
    const typesOnly = entries.every(({ atRunTime }) => !atRunTime);
    const list = names.map(([name, uses]) =>
      typesOnly || uses.some(({ atRunTime }) => atRunTime) ? name : `type ${name}`,
    );
    return { module, text: `import ${typesOnly ? 'type ' : ''}{ ${list.join(', ')} } from ${quote(module)};` };
  });
  if (helpers) lines.push({ module: 'nest-tapestry/java', text: "import * as java from 'nest-tapestry/java';" });
  const keyOf = ({ module }: { module: string }): string => `${Number(module.startsWith('.'))}${module}`;
  return lines.sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)).map(({ text }) => text);
}
