import type { Syntax } from '../source/syntax.js';
import { hasEffects, mentionsOf } from './variables.js';

const ITERATOR_TYPE = /^(java\.util\.)?(Iterator|ListIterator|Enumeration)\b/;

/** What always works out all of its parts, and only once. */
const UNCONDITIONAL = new Set([
  'argument_list',
  'assignment_expression',
  'cast_expression',
  'expression_statement',
  'field_access',
  'local_variable_declaration',
  'method_invocation',
  'parenthesized_expression',
  'unary_expression',
  'variable_declarator',
]);

/** A variable, and the iterator that it is given. */
interface Start {
  readonly name: string;
  readonly value: Syntax;
  /** The type that the variable is declared with. */
  readonly type: Syntax;
}

/** The type and the name of a loop's variable, and the body that uses it. */
interface Head {
  readonly parts: readonly Syntax[];
  readonly body: Syntax;
}

/**
 * Rewrites each loop that only asks its iterator for one element in every round as an enhanced `for`. Such a loop has
 * the token `iterator`, and its value is the iterator.
 */
export function withoutIterators(statements: readonly Syntax[]): Syntax[] {
  const rewritten = statements.map((node) => rewriting(node, withOwnIterator) ?? node);
  return statements
    .filter((node) => startIn(node))
    .reduce(withoutVariable, rewritten)
    .map((node) => rewriting(node, withKeptVariable) ?? node);
}

/** `for (Iterator i = …; i.hasNext(); )`. */
function withOwnIterator(loop: Syntax): Syntax | undefined {
  const [init, ...more] = loop.kind === 'for_statement' ? loop.all('init') : [];
  const start = init && more.length === 0 ? startIn(init) : undefined;
  return start && enhanced(loop, start);
}

/** `Iterator i = …; while (i.hasNext())`. The variable goes if all its uses are such pairs, the later ones with `i = …`. */
function withoutVariable(statements: Syntax[], declaration: Syntax): Syntax[] {
  const first = startIn(declaration)!;
  const { name } = first;
  const result: Syntax[] = [];
  let pending: { readonly start: Start; readonly node: Syntax } | undefined;
  for (const node of statements) {
    const start = node === declaration ? first : restartIn(node, first);
    const uses = node.start >= declaration.start && mentionsOf(name, node).length > 0;
    if (start && !pending && mentionsOf(name, start.value).length === 0) {
      pending = { start, node };
    } else if (uses) {
      const given = pending?.start;
      const loop = given && rewriting(node, (one) => (one.find('init') ? undefined : enhanced(one, given)));
      if (!loop) return statements;
      loop.comments.unshift(...commentsOf(pending!.node));
      result.push(loop);
      pending = undefined;
    } else if (pending && !isIndependent(node, pending.start.value)) {
      return statements;
    } else {
      result.push(node);
    }
  }
  return pending ? statements : result;
}

/** `while (i.hasNext())`, where `i` is a parameter or has other uses. The loop advances `i` itself, for their sake. */
function withKeptVariable(loop: Syntax): Syntax | undefined {
  const value = loop.kind === 'while_statement' ? loop.get('condition').bare.find('object') : undefined;
  if (value?.kind !== 'identifier') return undefined;
  const body = loop.get('body');
  const isTakenAtOnce = mentionsOf(value.text, body.kind === 'block' ? (body.children[0] ?? body) : body).length > 0;
  const type = loop.ancestors
    .flatMap((one) => [...(one.find('parameters')?.children ?? []), ...one.ofKind('local_variable_declaration')])
    .find(
      (one) =>
        one.start < loop.start &&
        [one, ...one.all('declarator')].some((part) => part.find('name')?.text === value.text),
    )
    ?.find('type');
  return isTakenAtOnce && type && ITERATOR_TYPE.test(type.text)
    ? enhanced(loop, { name: value.text, value, type })
    : undefined;
}

/** Applies `rewrite` to a loop, which may have a label. */
function rewriting(node: Syntax, rewrite: (loop: Syntax) => Syntax | undefined): Syntax | undefined {
  if (node.kind !== 'labeled_statement') return rewrite(node);
  const loop = node.children[1] && rewrite(node.children[1]);
  return loop && node.with({ children: [node.first, loop] });
}

function startIn(node: Syntax): Start | undefined {
  if (node.kind !== 'local_variable_declaration' || !ITERATOR_TYPE.test(node.get('type').text)) return undefined;
  const [declarator, ...more] = node.all('declarator');
  const value = more.length === 0 ? declarator!.find('value') : undefined;
  return value && { name: declarator!.get('name').text, value, type: node.get('type') };
}

function restartIn(node: Syntax, first: Start): Start | undefined {
  const assignment = node.kind === 'expression_statement' ? node.first : undefined;
  const isRestart = assignment?.kind === 'assignment_expression' && assignment.first.text === first.name;
  return isRestart ? { ...first, value: assignment.get('right') } : undefined;
}

/** Whether a statement between the iterator and its loop may as well come before both. */
function isIndependent(node: Syntax, iterator: Syntax): boolean {
  if (node.kind !== 'local_variable_declaration') return false;
  return node.all('declarator').every((declarator) => {
    const value = declarator.find('value');
    const isGetters = /^(\w+\.)?((get[A-Z]\w*|size)\(\)\.?)+$/.test(value?.text ?? '');
    const isFresh = value?.kind === 'object_creation_expression' && /^\(\d*\)$/.test(value.children.at(-1)!.text);
    return (
      (!value || isFresh || isGetters || !hasEffects(value)) &&
      mentionsOf(declarator.get('name').text, iterator).length === 0
    );
  });
}

function enhanced(loop: Syntax, { name, value, type }: Start): Syntax | undefined {
  if (loop.kind !== 'while_statement' && (loop.kind !== 'for_statement' || loop.find('update'))) return undefined;
  const condition = loop.find('condition')?.bare.text.replace(/\s/g, '');
  if (condition !== `${name}.hasNext()` && condition !== `${name}.hasMoreElements()`) return undefined;
  const written = loop.get('body');
  const statements = written.kind === 'block' ? written.children : [written];
  const [mention, ...more] = mentionsOf(name, written);
  const next = mention?.role === 'object' && more.length === 0 ? mention.parent! : undefined;
  if (!next || !/^next(Element)?$/.test(next.find('name')?.text ?? '') || !isAlwaysReached(next, statements))
    return undefined;

  const { parts, body } = declaredVariable(next, written) ?? newVariable(next, written, type, loop);
  const result = loop.implied('enhanced_for_statement', loop.role, [...parts, value.with({ role: 'value' }), body]);
  result.tokens.push('iterator');
  result.comments.push(...loop.comments);
  result.remark = loop.remark;
  return result;
}

function isAlwaysReached(next: Syntax, statements: readonly Syntax[]): boolean {
  const path = next.ancestors;
  const index = statements.findIndex((one) => path.includes(one));
  const isCertain = (node: Syntax, place: number): boolean => {
    if (node.kind === 'if_statement') return path[place - 1]?.role === 'condition';
    if (node.kind === 'object_creation_expression') return node.ofKind('class_body').length === 0;
    return UNCONDITIONAL.has(node.kind) || (node.kind === 'binary_expression' && !/^(&&|\|\|)$/.test(node.tokens[0]!));
  };
  const skips = (node: Syntax): boolean => node.descendants().some(({ kind }) => kind === 'continue_statement');
  return (
    path.slice(0, path.indexOf(statements[index]!) + 1).every(isCertain) && !statements.slice(0, index).some(skips)
  );
}

/** `Type name = (Type) i.next();` at the start of the body gives the loop its variable. */
function declaredVariable(next: Syntax, body: Syntax): Head | undefined {
  const cast = next.parent!.kind === 'cast_expression' ? next.parent : undefined;
  const declarator = (cast ?? next).parent!;
  const [declaration, ...rest] = body.children;
  if (declarator.parent !== declaration || declaration!.all('declarator').length !== 1 || declarator.dimensions > 0)
    return undefined;
  const type = declaration!.get('type');
  if (cast && (cast.get('type').text !== type.text || !/^\p{Lu}|\./u.test(type.text))) return undefined;

  const comments = commentsOf(declaration!);
  const heir = comments.length > 0 ? rest[0]?.with({}) : undefined;
  heir?.comments.unshift(...comments);
  const remains = body.with({ children: heir ? rest.with(0, heir) : rest });
  if (!heir) remains.closingComments.unshift(...comments);
  return { parts: [type, declarator.get('name')], body: remains };
}

/** A variable in the place of `next()`. It keeps that call's type, which decides between overloads, unless it is cast. */
function newVariable(next: Syntax, body: Syntax, iterator: Syntax, loop: Syntax): Head {
  const member = loop.ancestors.find(({ kind }) => /^(method|constructor)_declaration$/.test(kind)) ?? loop;
  const taken = new Set(member.text.split(/\W+/));
  const depth = loop.ancestors.filter(({ kind }) => /^(for|while)_statement$/.test(kind)).length;
  let name = depth === 0 ? 'item' : `item${depth + 1}`;
  while (taken.has(name)) name = `next${name[0]!.toUpperCase()}${name.slice(1)}`;

  const variable = next.implied('identifier', next.role, name);
  const stated = iterator.ofKind('type_arguments')[0]?.first.with({ role: 'type' });
  const type =
    stated ??
    (next.parent!.kind === 'cast_expression' ? [] : next.implied('type_identifier', 'type', 'java.lang.Object'));
  return { parts: [type, variable.with({ role: 'name' })].flat(), body: body.replacing(next, variable) };
}

function commentsOf({ comments, remark }: Syntax): string[] {
  return remark === undefined ? comments : [...comments, remark];
}
