import type { Syntax } from '../source/syntax.js';

/** Puts the comments that stood around a piece of Java around its translation. */
export function withComments(node: Syntax, text: string): string {
  const remark = node.remark ? ` ${commentText(node.remark)}\n` : '';
  return [...node.comments.map(commentText), text + remark].join('\n');
}

/** The Java itself, as line comments. */
export function asComment(node: Syntax): string {
  const [first, ...rest] = node.text
    .split(/\r\n|[\r\n\u2028\u2029]/)
    .map((line) => line.replaceAll('\t', '    ').trimEnd());
  const indent = Math.min(...rest.filter(Boolean).map((line) => line.search(/\S/)));
  return [first!, ...rest.map((line) => line.slice(indent))]
    .map((line) => commentText(`// ${line}`.trimEnd()))
    .join('\n');
}

/** JavaScript ends a line at more characters than Java does, and TypeScript obeys some comments. */
export function commentText(comment: string): string {
  return comment
    .replace(/\r\n?/g, '\n')
    .replace(/[\u2028\u2029]/g, ' ')
    .replace(/@(?=ts-)/g, '@ ')
    .replace(/^\/\/\/(?=\s*<)/, '//');
}

/** Lines of code, with a blank line wherever the Java has one. */
export function joinSpaced(nodes: readonly Syntax[], translate: (node: Syntax) => string): string {
  return nodes
    .map((node, index) => {
      const gap = index === 0 ? '' : node.file.text.slice(nodes[index - 1]!.end, node.start);
      return (/\n\s*\n/.test(gap) ? '\n' : '') + withComments(node, translate(node));
    })
    .join('\n');
}
