import type { ApiClass } from '../api/table.js';
import type { SourceClass } from '../model/members.js';

/** What a piece of generated code needs its module to import or to hold. */
export class Uses {
  /** True for a class that is needed at run time, false if only its type is. */
  readonly classes = new Map<SourceClass | ApiClass, boolean>();
  /** The contents of classpath resources as TypeScript, by the names of their constants. */
  readonly resources = new Map<string, string>();
  helpers = false;

  addClass(type: SourceClass | ApiClass, atRunTime: boolean): void {
    this.classes.set(type, atRunTime || !!this.classes.get(type));
  }

  addAll(other: Uses): void {
    for (const [type, atRunTime] of other.classes) this.addClass(type, atRunTime);
    for (const [name, content] of other.resources) this.resources.set(name, content);
    this.helpers ||= other.helpers;
  }
}
