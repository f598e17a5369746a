import { excerpt, type Location, type TapestryError } from '../../support/diagnostics/index.js';
import type { MarkupWriter, RequestContext } from '../../runtime/index.js';
import { type TableRow, withSecretHidden, writeTable } from '../../engine/index.js';

const LINES_AROUND = 5;
const LONGEST_VALUE = 200;

/** Writes all that is known of an error: its place and source, the fix, the chain of components and the cause. */
export function writeErrorReport(writer: MarkupWriter, error: TapestryError): void {
  const { code, message, location, related, fix, trail, cause } = error;
  writeText(writer, 'p', 'code', code);
  writeText(writer, 'h2', 'message', message);
  if (fix) writeText(writer, 'p', 'fix', fix);
  for (const place of [location ?? [], related].flat()) writeSource(writer, place);
  writeTable(
    writer,
    'Components at work, innermost first',
    trail.map(({ label, location: place }) => [label, String(place ?? '')]),
  );
  const stack = cause instanceof Error ? cause.stack : location ? undefined : error.stack;
  if (stack && error.status >= 500) {
    writeText(writer, 'h3', '', 'Stack');
    writeText(writer, 'pre', 'stack', stack);
  }
}

export function writeRequest(writer: MarkupWriter, context: RequestContext): void {
  const parameters = context.parameterNames.slice(0, 100).map((name): TableRow => {
    const [, value] = withSecretHidden([name, context.getParameters(name)!.join(', ')]);
    return [name.slice(0, LONGEST_VALUE), value.slice(0, LONGEST_VALUE)];
  });
  writeTable(writer, 'Request', [[context.method, context.requestURI], ...parameters]);
}

function writeSource(writer: MarkupWriter, location: Location): void {
  writer.begin('figure');
  writeText(writer, 'figcaption', '', String(location));
  writer.begin('pre');
  for (const { number, text } of excerpt(location, LINES_AROUND)) {
    const isPlace = number === location.line;
    writer.begin(isPlace ? 'mark' : 'span');
    const gutter = `${String(number).padStart(5)}  `;
    writeText(writer, 'i', '', gutter);
    writer.print(`${text.slice(0, 2000)}\n`);
    if (isPlace)
      writeText(writer, 'b', '', `${(gutter + text.slice(0, location.column - 1)).replace(/[^\t]/g, ' ')}^\n`);
    writer.end();
  }
  writer.end('figure');
}

function writeText(writer: MarkupWriter, element: string, styleClass: string, text: string): void {
  writer.begin(element);
  if (styleClass) writer.attribute('class', styleClass);
  writer.print(text);
  writer.end();
}
