import type { Findings } from '../analysis/findings.js';
import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import type { ClassTable } from '../model/class-table.js';
import { LibraryClass } from '../model/library-class.js';
import { type JavaClass, SourceClass } from '../model/members.js';
import { erasure, type JavaType } from '../model/types.js';
import type { ClassNames } from '../names/class-names.js';
import type { MemberNames } from '../names/member-names.js';
import type { SourceFolders } from '../source/source-folders.js';
import { operand } from './code.js';
import type { Importable, Uses } from './uses.js';

/** What is known about the application as a whole. */
export interface Application {
  readonly folders: SourceFolders;
  readonly classes: ClassTable;
  readonly findings: Findings;
  readonly members: MemberNames;
  readonly classNames: ClassNames;
  /** The classes of the API that are imported, by their TypeScript names. */
  readonly imported: ReadonlyMap<string, ApiClass>;
  /** The interfaces that `instanceof`, a cast or an overload may ask about. */
  readonly testedInterfaces: ReadonlySet<JavaClass>;
  /** The classes that hold others. */
  readonly outerClasses: ReadonlySet<SourceClass>;
}

const PRIMITIVES: Readonly<Record<string, string>> = {
  boolean: 'boolean',
  char: 'string',
  void: 'void',
  null: 'never',
};

/** Writes the classes, types and helpers that a generated module names, and notes what it has to import for them. */
export class ModuleText<Program extends Application = Application> {
  constructor(
    readonly program: Program,
    readonly uses: Uses,
  ) {}

  get classes(): ClassTable {
    return this.program.classes;
  }

  helper(name: string): string {
    this.uses.helpers = true;
    return `java.${name}`;
  }

  /** The class as a value. */
  classText(type: JavaClass): string {
    if (type instanceof SourceClass && type.kind === 'anonymous') refuse('an anonymous class has a static member');
    const hasValue = !(type instanceof ApiClass) || type.entry.from;
    return hasValue ? this.nameOf(type as Importable, true) : refuse(`${type.name} has no counterpart`);
  }

  /** Type variables are erased, as they are in a running Java program; only the collections keep their arguments. */
  typeText(type: JavaType): string {
    if (type.kind === 'variable') return this.typeText(erasure(type));
    if (type.kind === 'array') return `${operand(this.typeText(type.element))}[]`;
    if (type.kind !== 'class') return PRIMITIVES[type.kind] ?? 'number';
    const target = type.class as Importable;
    if (target instanceof SourceClass && target.kind === 'anonymous') return this.typeText(target.supertypes.at(-1)!);
    if (target instanceof SourceClass || target instanceof LibraryClass) return this.nameOf(target, false);
    const text = target.entry.from
      ? this.nameOf(target, false) + (target.entry.typeArguments ?? '')
      : this.expand(target.ts, false);
    return text.replace(/\$(\d)/g, (_, place: string) => {
      const argument = type.args[Number(place) - 1];
      return argument ? operand(this.typeText(argument)) : 'unknown';
    });
  }

  /** Imports what a template of the API tables names. */
  expand(template: string, atRunTime = true): string {
    return template.replace(/#(\w+)|(?<![\w.'])java\.(\w+)/g, (_, type?: string, helper?: string) =>
      type ? this.nameOf(this.program.imported.get(type)!, atRunTime) : this.helper(helper!),
    );
  }

  protected nameOf(type: Importable, atRunTime: boolean): string {
    if (type instanceof ApiClass && type.entry.from === 'nest-tapestry/java') return this.helper(type.ts);
    if (type instanceof SourceClass && type.local) return this.program.classNames.ofLocal(type);
    this.uses.addClass(type, atRunTime);
    return type instanceof ApiClass ? type.ts : this.program.classNames.of(type).name;
  }
}
