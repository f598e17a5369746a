import { Location, SourceFile } from '../../../support/diagnostics/index.js';

/** The text of an expression, and where it starts in its file. */
export class Source {
  constructor(
    readonly text: string,
    readonly location: Location | undefined,
  ) {}

  locationAt(offset: number): Location | undefined {
    const start = this.location;
    if (!start) return undefined;
    const { line, column } = new SourceFile(start.file, this.text).locationAt(offset);
    return new Location(
      start.file,
      start.line + line - 1,
      line === 1 ? start.column + column - 1 : column,
      start.source,
    );
  }
}
