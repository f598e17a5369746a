import type { MarkupWriter } from '../../runtime/index.js';

const SECRET_NAME = /pass|secret|token|cookie|authorization/i;

export type TableRow = readonly [name: string, value: string];

/** A parameter or a header as an error page may show it. */
export function withSecretHidden([name, value]: TableRow): TableRow {
  return [name, SECRET_NAME.test(name) ? '(hidden)' : value];
}

/** Writes a titled table of an error page, unless it has no rows. */
export function writeTable(writer: MarkupWriter, title: string, rows: readonly TableRow[]): void {
  if (rows.length === 0) return;
  writeElement(writer, 'h3', title);
  writer.begin('table');
  for (const [name, value] of rows) {
    writer.begin('tr');
    writeElement(writer, 'th', name);
    writeElement(writer, 'td', value);
    writer.end();
  }
  writer.end();
}

function writeElement(writer: MarkupWriter, name: string, text: string): void {
  writer.begin(name);
  writer.print(text);
  writer.end();
}
