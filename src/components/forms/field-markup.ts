import type { MarkupWriter } from '../../runtime/index.js';

/** One option of a `select`, on a line of its own. */
export function optionMarkup(writer: MarkupWriter, value: unknown, label: unknown, selected: boolean): string {
  const endOfTag = selected ? '" selected="selected">' : '">';
  return `\n<option value="${printed(writer, value)}${endOfTag}${printed(writer, label)}</option>`;
}

/** What `writer.print` would write. A ported class may give a number or null where its type says text. */
export function printed(writer: MarkupWriter, value: unknown): string {
  if (typeof value === 'string') return writer.escape(value);
  const nested = writer.getNestedWriter();
  nested.print(value);
  return nested.toString();
}
