import { posix } from 'node:path';
import { ApiClass } from '../api/table.js';
import { quote } from '../code/code.js';
import { commentText } from '../code/comments.js';
import type { Program } from '../code/scope.js';
import { Uses } from '../code/uses.js';
import type { SourceClass } from '../model/members.js';
import { groupBy } from '../names/groups.js';
import type { ClassDraft } from './class-draft.js';

export interface WrittenClass {
  readonly draft: ClassDraft;
  readonly text: string;
}

interface Import {
  readonly module: string;
  readonly name: string;
  readonly atRunTime: boolean;
}

const SHARED = '// These classes need each other as they load, which separate modules could not promise.';

/** The file of the first class holds them all, and those of the others point to it. */
export function writeModule(classes: readonly WrittenClass[], program: Program): Map<SourceClass, string> {
  const [home, ...guests] = classes.map(({ draft }) => draft.type) as [SourceClass, ...SourceClass[]];
  const uses = new Uses();
  for (const { draft } of classes) uses.addAll(draft.scope.setting.uses);
  const between = (from: SourceClass, to: SourceClass): string => {
    const path = posix.relative(posix.dirname(program.classNames.get(from)!.path), program.classNames.get(to)!.path);
    return `${path.startsWith('../') ? '' : './'}${path.replace(/\.ts$/, '.js')}`;
  };

  const used = [...uses.classes].flatMap(([type, atRunTime]): Import[] => {
    if (type instanceof ApiClass) return [{ module: type.entry.from!, name: type.ts, atRunTime }];
    return type === home || guests.includes(type)
      ? []
      : [{ module: between(home, type), name: program.classNames.get(type)!.name, atRunTime }];
  });
  const added = classes
    .flatMap(({ draft }) => Object.entries(draft.additions.imports ?? {}))
    .flatMap(([module, names]) => names.map((name) => ({ module, name, atRunTime: true })));

  const source = [
    headerOf(home),
    importLines([...used, ...added], uses.helpers).join('\n'),
    guests.length > 0 ? SHARED : '',
    ...[...uses.resources].map(([name, content]) => `const ${name} = ${content};`),
    ...classes.map(({ text }, index) => [text, ...initializationsAfter(classes, index, program)].join('\n')),
  ];
  const pointer = (guest: SourceClass): string =>
    `export { ${program.classNames.get(guest)!.name} } from ${quote(between(guest, home))};\n`;
  return new Map([
    [home, `${source.filter(Boolean).join('\n\n')}\n`],
    ...guests.map((guest) => [guest, pointer(guest)] as const),
  ]);
}

/** A class whose initialization is postponed gets it after the last of its subclasses. */
function initializationsAfter(classes: readonly WrittenClass[], index: number, program: Program): string[] {
  return classes
    .filter(
      ({ draft: { postponed, type } }) =>
        postponed && classes.findLastIndex(({ draft }) => draft.type.inherits(type.name)) === index,
    )
    .map(({ draft }) => `${program.classNames.get(draft.type)!.name}.initializeClass();`);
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
