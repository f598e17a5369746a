import type { TapestryError } from '../../../../support/diagnostics/index.js';
import type { Used } from '../analysis/call-graph.js';
import type { ApiClass } from '../api/table.js';
import type { LibraryClass } from '../model/library-class.js';
import type { Method, SourceClass } from '../model/members.js';
import type { Syntax } from '../source/syntax.js';

export type Importable = SourceClass | LibraryClass | ApiClass;

/** What a piece of generated code needs its module to import or to hold. */
export class Uses {
  /** True for a class that is needed at run time, false if only its type is. */
  readonly classes = new Map<Importable, boolean>();
  /** Those that have to exist when the module's own class is defined. */
  readonly needed = new Set<SourceClass>();
  /** Those that it uses at run time and cannot import. */
  readonly late = new Set<SourceClass>();
  /** The abstract methods of libraries that it implements. */
  readonly implemented = new Set<Method>();
  /** What the code of each member uses. */
  readonly byMember = new Map<Syntax, Set<Used>>();
  /** The contents of classpath resources as TypeScript, by the names of their constants. */
  readonly resources = new Map<string, string>();
  /** By their codes and places, since a piece of Java may be translated twice. */
  readonly warnings = new Map<string, TapestryError>();
  helpers = false;

  addClass(type: Importable, atRunTime: boolean): void {
    this.classes.set(type, atRunTime || !!this.classes.get(type));
  }

  note(declaration: Syntax, ...used: Used[]): void {
    const known = this.byMember.get(declaration) ?? new Set();
    for (const one of used) known.add(one);
    this.byMember.set(declaration, known);
  }

  warn(warning: TapestryError): void {
    this.warnings.set(`${warning.code} ${String(warning.location)}`, warning);
  }

  addAll(other: Uses): void {
    for (const [type, atRunTime] of other.classes) this.addClass(type, atRunTime);
    for (const method of other.implemented) this.implemented.add(method);
    for (const type of other.needed) this.needed.add(type);
    for (const type of other.late) this.late.add(type);
    for (const [declaration, used] of other.byMember) this.note(declaration, ...used);
    for (const [name, content] of other.resources) this.resources.set(name, content);
    for (const warning of other.warnings.values()) this.warn(warning);
    this.helpers ||= other.helpers;
  }
}
