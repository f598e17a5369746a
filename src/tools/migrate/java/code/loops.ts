import { refuse } from '../errors.js';
import { SourceClass } from '../model/members.js';
import {
  arrayOf,
  BOOLEAN,
  classOf,
  isClass,
  isPrimitive,
  type JavaType,
  nameOf,
  OBJECT,
  viewAs,
} from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { castEach } from './casts.js';
import { type Code, operand } from './code.js';
import { convert, isAssignable, spelling } from './conversions.js';
import { warnOfDifferences } from './differences.js';
import { mayResize } from './effects.js';
import { effect, expression, valueAs } from './expressions.js';
import { declaration } from './locals.js';
import type { Scope } from './scope.js';
import { block } from './statements.js';
import { classMadeFor, freshName, isReassigned } from './variables.js';

/** What a loop goes through. */
interface Source {
  readonly text: string;
  readonly item: JavaType;
}

export function countingLoop(node: Syntax, scope: Scope): string {
  const start = node
    .all('init')
    .map((one) => (one.kind === 'local_variable_declaration' ? declaration(one, scope) : effect(one, scope)));
  const condition = node.find('condition') ? loopCondition(node, scope) : '';
  const step = node.all('update').map((one) => effect(one, scope));
  return `for (${start.join(', ')}; ${condition}; ${step.join(', ')}) ${block(node.get('body'), scope)}`;
}

/** Java lets a loop end a method that has a result only if its condition is a true constant. TypeScript needs to see that. */
export function loopCondition(loop: Syntax, scope: Scope): string {
  const body = scope.setting.member.find('body');
  const isEndless =
    body?.children.at(-1) === loop && scope.setting.result.kind !== 'void' && loop.kind !== 'do_statement';
  return isEndless ? 'true' : valueAs(loop.get('condition'), BOOLEAN, scope);
}

/** `for (Type name : source)`. One that was a loop with an iterator may have no type, or cast each element to it. */
export function iteratingLoop(node: Syntax, scope: Scope): string {
  warnOfDifferences(node, scope);
  const { text, item } = sourceOf(node, scope);
  const written = node.find('type');
  const type = written && written.text !== 'var' ? arrayOf(scope.resolve(written), node.dimensions) : item;
  const [javaName, body] = [node.get('name').text, node.get('body')];
  const keyword = isReassigned(javaName, body) ? 'let' : 'const';
  const name = scope.declare(javaName, type);

  const isCast = node.tokens.includes('iterator') && !isPrimitive(type) && !isAssignable(item, type, scope);
  if (isCast) return `for (${keyword} ${name} of ${operand(castEach(text, item, type, scope))}) ${block(body, scope)}`;
  const variable = freshName('item', node, scope);
  const converted = convert({ text: variable, type: item }, type, scope);
  if (converted === variable && (keyword === 'const' || spelling(type, scope) === spelling(item, scope)))
    return `for (${keyword} ${name} of ${operand(text)}) ${block(body, scope)}`;
  const first = `${keyword} ${name}: ${scope.typeText(type)} = ${converted};`;
  return `for (const ${variable} of ${operand(text)}) {\n${first}${block(body, scope).slice(1)}`;
}

function sourceOf(loop: Syntax, scope: Scope): Source {
  const node = loop.get('value').bare;
  if (!loop.tokens.includes('iterator')) return elementsOf(node, loop, scope) ?? fromIterator(iteratorOf(node), scope);
  const isOfCollection =
    node.kind === 'method_invocation' &&
    /^(iterator|listIterator)$/.test(node.get('name').text) &&
    node.get('arguments').children.length === 0;
  const collection = isOfCollection ? node.find('object') : undefined;
  const isOurs = collection && collection.kind !== 'super' && !namesClass(collection, scope);
  return (isOurs ? elementsOf(collection, loop, scope) : undefined) ?? fromIterator(node, scope);
}

function namesClass(node: Syntax, scope: Scope): boolean {
  return (
    !scope.local(node.text) && !scope.owner.fieldNamed(node.text) && !!scope.classes.lookUp(node.text, scope.owner)
  );
}

/** For an array, or a collection that JavaScript can go through by itself. */
function elementsOf(node: Syntax, loop: Syntax, scope: Scope): Source | undefined {
  const { type } = expression(node, scope.aside());
  if (type.kind === 'array') return { text: expression(node, scope).text, item: type.element };
  // The application's own Iterable has only `iterator()`, which `for…of` does not call.
  const mayBeOwn = classOf(type) instanceof SourceClass || isClass(type, 'java.lang.Iterable');
  const collection = mayBeOwn ? undefined : viewAs(type, scope.classes.type('java.lang.Iterable').class);
  if (!collection) return undefined;
  return {
    text: guarded(expression(node, scope), node, loop, scope),
    item: collection.args[0] ?? scope.classes.type(OBJECT),
  };
}

/** Java stops a loop whose body changes the size of its collection, unless the class is made for that. */
function guarded({ text, type }: Code, node: Syntax, loop: Syntax, scope: Scope): string {
  const isView = node.kind === 'method_invocation' && /^(keySet|values|entrySet)$/.test(node.get('name').text);
  const subject = (isView ? node.find('object') : undefined) ?? node;
  const name = (classMadeFor(subject, scope) ?? classOf(type)!).name;
  if (name.includes('.CopyOnWrite')) return `[...${operand(text)}]`;
  const resizes = !name.includes('.concurrent.') && mayResize(subject, loop.get('body'), scope);
  return resizes ? `${scope.helper('failFast')}(${text})` : text;
}

function iteratorOf(node: Syntax): Syntax {
  const parts = [
    node.implied('parenthesized_expression', 'object', [node]),
    node.implied('identifier', 'name', 'iterator'),
  ];
  return node.implied('method_invocation', null, [...parts, node.implied('argument_list', 'arguments', [])]);
}

function fromIterator(node: Syntax, scope: Scope): Source {
  const iterator = expression(node, scope);
  const [seen] = ['java.util.Iterator', 'java.util.Enumeration'].flatMap(
    (name) => viewAs(iterator.type, scope.classes.type(name).class) ?? [],
  );
  if (!seen) refuse(`it loops over a ${nameOf(iterator.type)}, which is not known to be an iterator`);
  return {
    text: `${scope.helper('iterate')}(${convert(iterator, seen, scope)})`,
    item: seen.args[0] ?? scope.classes.type(OBJECT),
  };
}
