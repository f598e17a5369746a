import { textOfSource } from '../decorators/index.js';
import { type Location, SourceFile } from '../../support/diagnostics/index.js';

/** Text that stands inside a larger file, whose places are that file's. */
class EmbeddedSource extends SourceFile {
  constructor(
    text: string,
    private readonly outer: SourceFile,
    private readonly start: number,
  ) {
    super(outer.name, text);
  }

  override locationAt(offset: number): Location {
    return this.outer.locationAt(this.start + offset);
  }
}

/** A template that a decorator holds. Its places are in the class's file, if the text is found there as it is. */
export function inlineTemplate(text: string, declaredAt: Location): SourceFile {
  const outer = textOfSource(declaredAt.file);
  const lineStart = outer.split('\n', declaredAt.line - 1).join('\n').length;
  // SWC places a decorator at its class, and so after its template.
  const starts = [outer.indexOf(text, lineStart), outer.lastIndexOf(text, lineStart)].filter((start) => start >= 0);
  const gapTo = (start: number): number => Math.max(start - lineStart, lineStart - start - text.length);
  const [start] = starts.sort((a, b) => gapTo(a) - gapTo(b));
  if (start !== undefined) return new EmbeddedSource(text, new SourceFile(declaredAt.file, outer), start);
  return new SourceFile(`${declaredAt.file} (template at line ${declaredAt.line})`, text);
}
