import { refuse } from '../errors.js';
import {
  arrayOf,
  BOOLEAN,
  classOf,
  isClass,
  type JavaType,
  OBJECT,
  primitiveOf,
  STRING,
  viewAs,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { blankOf, type Code, operand } from './code.js';
import { commentText, joinSpaced } from './comments.js';
import { convert, spelling } from './conversions.js';
import { effect, expression, refuseSyntax, valueAs } from './expressions.js';
import { readField } from './references.js';
import type { Scope } from './scope.js';
import { tryStatement } from './try-statement.js';

/** The statements of a block, without its braces. */
export function statementsOf(node: Syntax, scope: Scope, statements: readonly Syntax[] = node.children): string {
  const lines = joinSpaced(statements, (one) => statement(one, scope));
  return [lines, ...node.closingComments.map(commentText)].filter(Boolean).join('\n');
}

export function block(node: Syntax, scope: Scope): string {
  const inner = scope.nested();
  return `{\n${node.kind === 'block' ? statementsOf(node, inner) : joinSpaced([node], (one) => statement(one, inner))}\n}`;
}

function statement(node: Syntax, scope: Scope): string {
  const condition = (): string => valueAs(node.get('condition'), BOOLEAN, scope);
  switch (node.kind) {
    case ';':
      return '';
    case 'block':
      return block(node, scope);
    case 'expression_statement':
      return `${effect(node.first, scope)};`;
    case 'local_variable_declaration':
      return `${declaration(node, scope)};`;
    case 'if_statement':
      return `if (${condition()}) ${block(node.get('consequence'), scope)}${otherwise(node.find('alternative'), scope)}`;
    case 'while_statement':
      return `while (${condition()}) ${block(node.get('body'), scope)}`;
    case 'do_statement':
      return `do ${block(node.get('body'), scope)} while (${condition()});`;
    case 'for_statement':
      return countingLoop(node, scope.nested());
    case 'enhanced_for_statement':
      return iteratingLoop(node, scope.nested());
    case 'switch_expression':
      return switchStatement(node, scope.nested());
    case 'labeled_statement':
      return `${labelOf(node)}: ${statement(node.children[1] ?? refuseSyntax(node), scope)}`;
    case 'break_statement':
    case 'continue_statement':
      return `${node.tokens[0]} ${labelOf(node)};`;
    case 'return_statement':
      return node.children.length === 0 ? 'return;' : `return ${valueAs(node.first, scope.setting.result, scope)};`;
    case 'throw_statement':
      return `throw ${expression(node.first, scope).text};`;
    case 'try_statement':
      return tryStatement(node, scope);
    case 'synchronized_statement':
      // Translated code never waits, so nothing else runs while it does.
      return block(node.get('body'), scope);
    case 'assert_statement':
      // A servlet container runs with assertions off.
      return commentText(`// ${node.text.replace(/\s+/g, ' ')}`) + '\n';
    default:
      return refuseSyntax(node);
  }
}

function labelOf(node: Syntax): string {
  const label = node.children[0];
  return label ? `${label.text}Label` : '';
}

function otherwise(node: Syntax | undefined, scope: Scope): string {
  if (!node) return '';
  return ` else ${node.kind === 'if_statement' && node.comments.length === 0 ? statement(node, scope) : block(node, scope)}`;
}

function declaration(node: Syntax, scope: Scope): string {
  if (node.get('type').text === 'var') refuse('var is not translated');
  const declarators = node.all('declarator');
  const texts = declarators.map((declarator) => {
    const type = arrayOf(scope.resolve(node.get('type')), declarator.dimensions);
    const [name, value] = [scope.declare(declarator.get('name').text, type), declarator.find('value')];
    if (!value && node.role !== 'init') return `${name}!: ${scope.typeText(type)}`;
    return `${name}: ${scope.typeText(type)} = ${value ? valueAs(value, type, scope) : blankOf(type)}`;
  });
  const constant = declarators.every((one) => one.find('value') && !isAssigned(one.get('name').text, scope));
  return `${constant ? 'const' : 'let'} ${texts.join(', ')}`;
}

export function isAssigned(name: string, scope: Scope): boolean {
  return scope.setting.member
    .descendants()
    .some(
      (node) => /^(assignment|update)_expression$/.test(node.kind) && node.first.text.replace(/[\s()]/g, '') === name,
    );
}

function countingLoop(node: Syntax, scope: Scope): string {
  const start = node
    .all('init')
    .map((one) => (one.kind === 'local_variable_declaration' ? declaration(one, scope) : effect(one, scope)));
  const condition = node.all('condition').map((one) => valueAs(one, BOOLEAN, scope));
  const step = node.all('update').map((one) => effect(one, scope));
  return `for (${[start, condition, step].map((part) => part.join(', ')).join('; ')}) ${block(node.get('body'), scope)}`;
}

function iteratingLoop(node: Syntax, scope: Scope): string {
  const source = expression(node.get('value'), scope);
  const item: Code = { text: 'item$', type: itemTypeOf(source.type, scope) };
  const type = arrayOf(scope.resolve(node.get('type')), node.dimensions);
  const javaName = node.get('name').text;
  const head = `${isAssigned(javaName, scope) ? 'let' : 'const'} ${scope.declare(javaName, type)}`;
  const [converted, body] = [convert(item, type, scope), block(node.get('body'), scope)];
  if (converted === item.text && (spelling(type, scope) === spelling(item.type, scope) || head.startsWith('const'))) {
    return `for (${head} of ${operand(source.text)}) ${body}`;
  }
  return `for (const item$ of ${operand(source.text)}) {\n${head}: ${scope.typeText(type)} = ${converted};${body.slice(1)}`;
}

function itemTypeOf(type: JavaType, scope: Scope): JavaType {
  if (type.kind === 'array') return type.element;
  const collection = scope.classes.sources.has(classOf(type)?.name ?? '')
    ? undefined
    : viewAs(type, scope.classes.type('java.lang.Iterable').class);
  if (!collection) refuse(`it loops over a ${classOf(type)?.name}, which is not an array or a collection of the JDK`);
  return collection.args[0] ?? scope.classes.type(OBJECT);
}

function switchStatement(node: Syntax, scope: Scope): string {
  const subject = expression(node.get('condition'), scope);
  const constants = primitiveOf(subject.type) || isClass(subject.type, STRING) ? undefined : classOf(subject.type);
  const label = ({ children: [value, ...more] }: Syntax): string => {
    if (!value) return 'default:';
    if (more.length > 0) refuse('a case with several values is not translated');
    if (!constants) return `case ${valueAs(value, subject.type, scope)}:`;
    return `case ${readField(constants.fieldNamed(value.text) ?? refuse(`${constants.name} has no counterpart`), undefined, scope).text}:`;
  };
  // A variable that one case declares is in scope in the later ones, also when that case is skipped.
  const hoisted: string[] = [];
  const groups = node.get('body').children;
  const cases = joinSpaced(groups, (group) => {
    if (group.kind !== 'switch_block_statement_group') refuseSyntax(group);
    return joinSpaced(group.children, (part) => {
      if (part.kind === 'switch_label') return label(part);
      return part.kind === 'local_variable_declaration' ? hoist(part, hoisted, scope) : statement(part, scope);
    });
  });
  const text = `switch (${subject.text}) {\n${cases}\n}`;
  return hoisted.length > 0 ? `{\n${hoisted.join('\n')}\n${text}\n}` : text;
}

function hoist(node: Syntax, hoisted: string[], scope: Scope): string {
  const assignments = node.all('declarator').flatMap((declarator) => {
    const type = arrayOf(scope.resolve(node.get('type')), declarator.dimensions);
    const [name, value] = [scope.declare(declarator.get('name').text, type), declarator.find('value')];
    hoisted.push(`let ${name}: ${scope.typeText(type)} = ${blankOf(type)};`);
    return value ? [`${name} = ${valueAs(value, type, scope)};`] : [];
  });
  return assignments.join('\n');
}
