// TypeScript takes what a test has shown of `a.b` to stay true, even across a call that changes it, and then rejects
// code that expects otherwise. This follows its reasoning through a finished module, and hides such tests from it.

import { parsers } from 'prettier/plugins/babel';
import { Flow } from './flow.js';
import type { Node } from './tree.js';

/** The module, with a cast wherever TypeScript would draw a conclusion that Java does not. */
export function withoutFalseNarrowing(source: string): string {
  const tree = parse(source);
  if (!tree) return source;
  const insertions = [...new Flow(source).castsIn(tree)].flatMap(([{ start, end }, type]) => [
    { at: start, text: '((' },
    { at: end, text: `) as ${type})` },
  ]);
  return insertions
    .sort((a, b) => b.at - a.at)
    .reduce((text, insertion) => text.slice(0, insertion.at) + insertion.text + text.slice(insertion.at), source);
}

/** What does not parse is reported when it is formatted. */
function parse(source: string): Node | undefined {
  try {
    return parsers['babel-ts'].parse(source, {} as never) as Node;
  } catch {
    return undefined;
  }
}
