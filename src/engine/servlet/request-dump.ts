import type { MarkupWriter } from '../../runtime/index.js';
import { type TableRow, withSecretHidden, writeTable } from '../http/report-tables.js';
import type { HttpServletRequest } from './request.js';

const MOST_ROWS = 100;
const LONGEST_TEXT = 200;

/** Writes the address, parameters and headers of a request, and the names of its attributes. */
export function writeRequestDump(writer: MarkupWriter, request: HttpServletRequest): void {
  const parameters = [...request.parameterMap].map(([name, values]): TableRow => [name, values.join(', ')]);
  const headers = [...request.headerNames].map((name): TableRow => [name, request.getHeader(name)!]);
  const attributes = [...request.attributeNames];

  writeShortened(writer, 'Request', [
    [request.method, request.requestURI],
    ...(attributes.length > 0 ? [['Attributes', attributes.join(', ')] as const] : []),
  ]);
  writeShortened(writer, 'Parameters', parameters.map(withSecretHidden));
  writeShortened(writer, 'Headers', headers.map(withSecretHidden));
}

function writeShortened(writer: MarkupWriter, title: string, rows: readonly TableRow[]): void {
  const shorten = ([name, value]: TableRow): TableRow => [name.slice(0, LONGEST_TEXT), value.slice(0, LONGEST_TEXT)];
  writeTable(writer, title, rows.slice(0, MOST_ROWS).map(shorten));
}
