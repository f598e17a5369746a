import type { TapestryError } from '../../../diagnostics/index.js';
import type { ApiClass } from '../api/table.js';
import type { SourceClass } from '../model/members.js';

/** What a piece of generated code needs its module to import or to hold. */
export class Uses {
  /** True for a class that is needed at run time, false if only its type is. */
  readonly classes = new Map<SourceClass | ApiClass, boolean>();
  /** The contents of classpath resources as TypeScript, by the names of their constants. */
  readonly resources = new Map<string, string>();
  /** By their codes and places, since a piece of Java may be translated twice. */
  readonly warnings = new Map<string, TapestryError>();
  helpers = false;

  addClass(type: SourceClass | ApiClass, atRunTime: boolean): void {
    this.classes.set(type, atRunTime || !!this.classes.get(type));
  }

  warn(warning: TapestryError): void {
    this.warnings.set(`${warning.code} ${String(warning.location)}`, warning);
  }

  addAll(other: Uses): void {
    for (const [type, atRunTime] of other.classes) this.addClass(type, atRunTime);
    for (const [name, content] of other.resources) this.resources.set(name, content);
    for (const warning of other.warnings.values()) this.warn(warning);
    this.helpers ||= other.helpers;
  }
}
