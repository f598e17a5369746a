import { createRequire } from 'node:module';
import type * as TreeSitter from '@vscode/tree-sitter-wasm';
import { fault } from '../errors.js';
import type { JavaFile } from './java-file.js';
import { Syntax } from './syntax.js';

/** `enum` was a name before Java 5 and `assert` before 1.4. The tree is read from the text as it was written. */
const RESPELLINGS: readonly ((text: string) => string)[] = [
  (text) => text,
  withoutEnumNames,
  (text) => withoutEnumNames(text).replace(/\bassert\b/g, 'asser_'),
];

function withoutEnumNames(text: string): string {
  return text.replace(/\benum\b(?!\s+[\p{L}\p{N}_$]+\s*(?:\{|implements\b|\/[/*]))/gu, 'enu_');
}

export class JavaParser {
  private constructor(private readonly parser: TreeSitter.Parser) {}

  static async load(): Promise<JavaParser> {
    // The build copies these files from a package that has fifteen other grammars.
    const require = createRequire(import.meta.url);
    const { Parser, Language } = require('#tree-sitter/tree-sitter.js') as typeof TreeSitter;
    await Parser.init();
    const grammar = await Language.load(require.resolve('#tree-sitter/tree-sitter-java.wasm'));
    return new JavaParser(new Parser().setLanguage(grammar));
  }

  parse(file: JavaFile): Syntax {
    // Old editors end lines with a bare CR, and files with Ctrl-Z.
    const text = file.text.replace(/\r(?!\n)/g, '\n').replaceAll('\x1a', ' ');
    const faults = [];
    for (const respell of RESPELLINGS) {
      const tree = this.#treeOf(respell(text));
      try {
        if (!tree.rootNode.hasError) return copyOf(tree, file);
        faults.push(faultIn(tree.rootNode, file));
      } finally {
        tree.delete();
      }
    }
    throw file.encodingFault ?? faults[1];
  }

  /** The grammar takes `(a) - b` for a cast, which Java allows only of a primitive type. Such a name loses its parentheses. */
  #treeOf(text: string): TreeSitter.Tree {
    const tree = this.parser.parse(text)!;
    const names = tree.rootNode
      .descendantsOfType('cast_expression')
      .filter((cast) => /^[+-]/.test(text[cast!.lastChild!.startIndex]!) && cast!.child(1)!.type.endsWith('identifier'))
      .map((cast) => [cast!.startIndex, cast!.lastChild!.previousSibling!.startIndex]);
    if (names.length === 0) return tree;
    tree.delete();
    const parentheses = new Set(names.flat());
    return this.#treeOf(text.replace(/[()]/g, (found, index: number) => (parentheses.has(index) ? ' ' : found)));
  }

  /** Frees the parser's WebAssembly memory. */
  close(): void {
    this.parser.delete();
  }
}

function faultIn(root: TreeSitter.Node, file: JavaFile): Error {
  let node = root;
  for (let next: TreeSitter.Node | null | undefined = root; next; next = node.children.find((one) => one?.hasError)) {
    node = next;
  }
  const found = node.isMissing
    ? `"${node.type}" is missing`
    : `"${node.text.split('\n')[0]!.trim().slice(0, 30)}" is unexpected`;
  return fault('java-syntax', file.locationAt(node.startIndex), found);
}

/** It does not recurse, as a long sum of strings makes a deep tree. */
function copyOf(tree: TreeSitter.Tree, file: JavaFile): Syntax {
  const root = new Syntax('program', null, file, 0, file.text.length);
  const cursor = tree.walk();
  const parents = [root];
  const gotoNext = (): boolean => {
    while (!cursor.gotoNextSibling()) {
      if (!cursor.gotoParent()) return false;
      parents.pop();
    }
    return true;
  };
  for (let more = cursor.gotoFirstChild(); more;) {
    const node = adopt(parents.at(-1)!, cursor);
    if (node && cursor.gotoFirstChild()) parents.push(node);
    else more = gotoNext();
  }
  cursor.delete();
  return root;
}

function adopt(parent: Syntax, cursor: TreeSitter.TreeCursor): Syntax | undefined {
  const node = new Syntax(
    cursor.nodeType,
    cursor.currentFieldName ?? null,
    parent.file,
    cursor.startIndex,
    cursor.endIndex,
  );
  node.parent = parent;
  if (node.kind.endsWith('_comment')) {
    const previous = parent.children.at(-1);
    const onSameLine = previous && /^[ \t,]*$/.test(parent.file.text.slice(previous.end, node.start));
    if (onSameLine && previous.remark === undefined) previous.remark = node.text.trimEnd();
    else parent.closingComments.push(node.text.trimEnd());
  } else if (cursor.nodeIsNamed) {
    node.comments.push(...parent.closingComments.splice(0));
    parent.children.push(node);
    return node;
  } else {
    parent.tokens.push(node.kind);
    // An empty statement is a bare token, yet it can be the body of a loop.
    if (node.kind === ';' && node.role) parent.children.push(node);
  }
  return undefined;
}
