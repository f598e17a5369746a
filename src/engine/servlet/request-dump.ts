import type { MarkupWriter } from '../../runtime/index.js';
import type { HttpServletRequest } from './request.js';

const MOST_ROWS = 100;
const LONGEST_TEXT = 200;
const SECRET_NAME = /pass|secret|token|cookie|authorization/i;

type Row = readonly [name: string, value: string];

/** Writes the address, parameters and headers of a request, and the names of its attributes. */
export function writeRequestDump(writer: MarkupWriter, request: HttpServletRequest): void {
  const parameters = [...request.parameterMap].map(([name, values]): Row => [name, values.join(', ')]);
  const headers = [...request.headerNames].map((name): Row => [name, request.getHeader(name)!]);
  const attributes = [...request.attributeNames];
  const hidden = ([name, value]: Row): Row => [name, SECRET_NAME.test(name) ? '(hidden)' : value];
  writeTable(writer, 'Request', [
    [request.method, request.requestURI],
    ...(attributes.length > 0 ? [['Attributes', attributes.join(', ')] as const] : []),
  ]);
  writeTable(writer, 'Parameters', parameters.map(hidden));
  writeTable(writer, 'Headers', headers.map(hidden));
}

function writeTable(writer: MarkupWriter, title: string, rows: readonly Row[]): void {
  if (rows.length === 0) return;
  writeElement(writer, 'h3', title);
  writer.begin('table');
  for (const [name, value] of rows.slice(0, MOST_ROWS)) {
    writer.begin('tr');
    writeElement(writer, 'th', name);
    writeElement(writer, 'td', value);
    writer.end();
  }
  writer.end();
}

function writeElement(writer: MarkupWriter, name: string, text: string): void {
  writer.begin(name);
  writer.print(text.slice(0, LONGEST_TEXT));
  writer.end();
}
