import { readFileSync } from 'node:fs';
import { type Location, SourceFile } from '../diagnostics/index.js';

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
  const outer = readQuietly(declaredAt.file);
  const lineStart = outer.split('\n', declaredAt.line - 1).join('\n').length;
  const start = outer.indexOf(text, lineStart);
  if (start >= 0) return new EmbeddedSource(text, new SourceFile(declaredAt.file, outer), start);
  return new SourceFile(`${declaredAt.file} (template at line ${declaredAt.line})`, text);
}

function readQuietly(file: string): string {
  try {
    return readFileSync(file, 'utf8');
  } catch {
    return '';
  }
}
