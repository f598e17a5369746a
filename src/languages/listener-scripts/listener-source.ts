import { Location, SourceFile, TapestryError } from '../../support/diagnostics/index.js';
import { resolveClass } from '../../java/index.js';
import { fault } from './errors.js';
import type { ListenerContext } from './listener-language.js';

/** The text of a listener and its surroundings in a specification. */
export class ListenerSource {
  readonly #text: SourceFile;

  constructor(
    readonly source: string,
    readonly context: ListenerContext,
  ) {
    this.#text = new SourceFile(context.location.file, source);
  }

  /** The place in the specification of an offset in the script. */
  locationAt(offset: number): Location {
    const start = this.context.location;
    const { line, column } = this.#text.locationAt(offset);
    return new Location(
      start.file,
      start.line + line - 1,
      line === 1 ? start.column + column - 1 : column,
      start.source,
    );
  }

  /** Gives one of our errors a place if it has none. Any other error stays as it is. */
  locate(error: unknown, offset: number): unknown {
    if (error instanceof TapestryError) error.location ??= this.locationAt(offset);
    return error;
  }

  requireClass(javaName: string, offset: number): object {
    const type = resolveClass(javaName, this.context.classes);
    if (type === undefined) throw fault('listener-class-unknown', this.locationAt(offset), javaName);
    return type;
  }
}
