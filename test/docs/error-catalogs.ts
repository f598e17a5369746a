// Reads the wordings from their source, since calling one needs details of the right types.
import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';
import ts from 'typescript';

export interface CatalogEntry {
  readonly code: string;
  readonly file: string;
  /** One for each case that the wording tells apart, with placeholders for the details. */
  readonly messages: readonly string[];
  /** Likewise, without what is added only sometimes, such as near names. A case that may have no fix is empty. */
  readonly fixes: readonly string[];
  /** Undefined for the default, and where it varies. */
  readonly status: string | undefined;
}

/** What the parameters in scope are called in placeholders. */
type Names = ReadonlyMap<string, string>;

export function filesIn(...folders: string[]): string[] {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => `${folder}/${String(path)}`))
    .map((path) => path.replaceAll(sep, '/'))
    .sort();
}

export function shippedEntries(): CatalogEntry[] {
  return filesIn('src', 'modules')
    .filter((file) => file.endsWith('/errors.ts'))
    .flatMap((file) => entriesIn(file, readFileSync(file, 'utf8')));
}

export function entriesIn(file: string, text: string): CatalogEntry[] {
  return nodesIn(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true))
    .filter(ts.isPropertyAssignment)
    .flatMap(({ name, initializer: wording }) => {
      if (!ts.isStringLiteral(name) || !ts.isArrowFunction(wording)) return [];
      const names = new Map(wording.parameters.map((parameter) => [parameter.name.getText(), wordsOf(parameter.name)]));
      const [message, fix, status] = ['message', 'fix', 'status'].map((key) => valueOf(key, wording));
      return {
        code: name.text,
        file,
        messages: message ? casesOf(message, names) : [''],
        fixes: fix ? casesOf(fix, names) : [''],
        status: status && ts.isNumericLiteral(status) ? status.text : undefined,
      };
    });
}

function valueOf(key: string, wording: ts.Node): ts.Expression | undefined {
  const property = nodesIn(wording)
    .filter((node) => ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node))
    .find(({ name }) => name.getText() === key);
  return property && (ts.isPropertyAssignment(property) ? property.initializer : property.name);
}

/** Each text that an expression can give; an empty one if it may give none. */
function casesOf(node: ts.Expression, names: Names): string[] {
  const cases = (part: ts.Expression): string[] => casesOf(part, names);
  if (ts.isParenthesizedExpression(node)) return cases(node.expression);
  if (ts.isConditionalExpression(node)) return [...cases(node.whenTrue), ...cases(node.whenFalse)];
  if (ts.isBinaryExpression(node)) {
    const operator = node.operatorToken.getText();
    if (operator === '+') return joined([cases(node.left), cases(node.right)], '');
    return operator === '&&' ? [''] : cases(node.right);
  }
  if (ts.isCallExpression(node)) {
    if (node.expression.getText() === 'sentences') return joined(node.arguments.map(cases), ' ');
    if (helperOf(node)?.type?.getText() !== 'string') return [''];
  }
  return ts.isIdentifier(node) && mayBeUndefined(node) ? [''] : [textOf(node, names)];
}

function joined(parts: readonly string[][], separator: string): string[] {
  const join = (start: string, end: string): string => [start, end].filter(Boolean).join(separator);
  return parts.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => join(start, end))), ['']);
}

function mayBeUndefined(name: ts.Identifier): boolean {
  const parameter = ts
    .findAncestor(name, ts.isArrowFunction)
    ?.parameters.find((one) => one.name.getText() === name.text);
  return name.text === 'undefined' || /\?:|undefined/.test(parameter?.getText() ?? '');
}

/** An expression as a part of a sentence. */
function textOf(node: ts.Expression, names: Names): string {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.map(({ expression, literal }) => textOf(expression, names) + literal.text);
    return node.head.text + spans.join('');
  }
  if (ts.isConditionalExpression(node)) {
    const [one, other] = [textOf(node.whenTrue, names), textOf(node.whenFalse, names)];
    return one.length > other.length ? one : other;
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.getText() === '&&') return textOf(node.right, names);
  const constant = ts.isIdentifier(node) && !names.has(node.text) && declarationOf(node);
  if (constant && ts.isExpression(constant)) return textOf(constant, names);
  return (ts.isCallExpression(node) && textOfCall(node, names)) || `‹${nameOf(node, names)}›`;
}

/** The text of a function of the same file that only fills in a template. */
function textOfCall(call: ts.CallExpression, names: Names): string | undefined {
  const { body, parameters } = helperOf(call) ?? {};
  const first = body && ts.isBlock(body) ? body.statements[0] : body;
  const result = first && ts.isReturnStatement(first) ? first.expression : first;
  if (!result || !ts.isTemplateExpression(result)) return undefined;
  const given = call.arguments.map((value, i) => [parameters![i]!.name.getText(), nameOf(value, names)] as const);
  return textOf(result, new Map(given));
}

function helperOf({ expression }: ts.CallExpression): ts.FunctionDeclaration | ts.ArrowFunction | undefined {
  const found = declarationOf(expression);
  return found && (ts.isFunctionDeclaration(found) || ts.isArrowFunction(found)) ? found : undefined;
}

/** The function or the value of the constant that a name stands for at the top of its file. */
function declarationOf(name: ts.Node): ts.Node | undefined {
  const { statements } = name.getSourceFile();
  const constants = statements.filter(ts.isVariableStatement).flatMap((one) => one.declarationList.declarations);
  const isIt = (declaration: ts.NamedDeclaration): boolean => declaration.name?.getText() === name.getText();
  return constants.find(isIt)?.initializer ?? statements.filter(ts.isFunctionDeclaration).find(isIt);
}

/** A placeholder is named after the first detail that goes into it. */
function nameOf(node: ts.Node, names: Names): string {
  if (ts.isPropertyAccessExpression(node) && node.name.text !== 'message')
    return node.name.text === 'length' ? 'number' : wordsOf(node.name);
  const identifiers = nodesIn(node).filter(ts.isIdentifier);
  return identifiers.map(({ text }) => names.get(text)).find(Boolean) ?? wordsOf(identifiers[0] ?? node);
}

function wordsOf(name: ts.Node): string {
  return name.getText().replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function nodesIn(root: ts.Node): ts.Node[] {
  const nodes = [root];
  ts.forEachChild(root, (child) => void nodes.push(...nodesIn(child)));
  return nodes;
}
