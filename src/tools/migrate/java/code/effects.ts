// What running a piece of Java may do, judged by the names of the methods that it calls.

import type { ClassTable } from '../model/class-table.js';
import { groupBy } from '../names/groups.js';
import type { Syntax } from '../source/syntax.js';
import type { Scope } from './scope.js';
import { spellingOf } from './variables.js';

/** How many calls deep the application's own methods are followed. */
const DEEPEST_CALL = 3;
/** A name that more methods share, such as `getName`, says nothing about which of them runs. */
const MOST_NAMESAKES = 3;

const RESIZING = /^(add|remove|put|clear|retainAll|push|pop|poll|offer)/;
const CHANGING =
  /^(next|previous|append|insert|write|(read|readLine|find|set)$|set[A-Z]|(in|de)crementAndGet|getAnd[A-Z])/;
const FAILING = /^(get|elementAt|charAt|substring|parse\w*|valueOf)$/;

const methodsByCall = new WeakMap<ClassTable, Map<string, Syntax[]>>();
const partsOfBodies = new WeakMap<Syntax, Syntax[]>();

/** Whether working it out changes something that other code can see. */
export function changesState(node: Syntax, scope: Scope): boolean {
  const changes = (body: Syntax): boolean => {
    const parts = partsOf(body);
    // The variables of a called method end with it.
    const declared = body === node ? [] : parts.filter(({ kind }) => kind === 'variable_declarator');
    const isShared = (target: Syntax): boolean =>
      !declared.some((one) => one.get('name').text === /^[\w$]*/.exec(target.text)![0]);
    return parts.some((part) => {
      if (/^(assignment|update)_expression$/.test(part.kind)) return isShared(part.first) && !isLazy(part);
      const object = part.kind === 'method_invocation' ? part.find('object') : undefined;
      return !!object && [RESIZING, CHANGING].some((names) => names.test(part.get('name').text)) && isShared(object);
    });
  };
  return reachedFrom(node, scope).some(changes);
}

/** Whether an assignment fills a field on its first use, which the next use would do as well. */
function isLazy(assignment: Syntax): boolean {
  const test = `${spellingOf(assignment.first)}==null`;
  return assignment.ancestors.some((one) => one.kind === 'if_statement' && spellingOf(one.get('condition')) === test);
}

/** Whether it may throw something other than a NullPointerException. */
export function mayFail(node: Syntax, scope: Scope): boolean {
  const fails = (part: Syntax): boolean =>
    /^(throw_statement|array_access)$/.test(part.kind) ||
    (part.kind === 'binary_expression' && /^[/%]$/.test(part.tokens[0]!)) ||
    (part.kind === 'method_invocation' && FAILING.test(part.get('name').text));
  return reachedFrom(node, scope).some((body) => partsOf(body).some(fails));
}

/** Whether the body of a loop may add to a collection or remove from it, itself or through the methods that it calls. */
export function mayResize(collection: Syntax, body: Syntax, scope: Scope): boolean {
  const name = plainNameOf(collection);
  const isHandedOn = partsOf(body).some(
    (part) => part.parent?.kind === 'argument_list' && spellingOf(part) === spellingOf(collection),
  );
  return reachedFrom(body, scope).some((code) =>
    partsOf(code).some((part) => {
      const object = part.kind === 'method_invocation' ? part.find('object') : undefined;
      if (!object || !RESIZING.test(part.get('name').text)) return false;
      return plainNameOf(object) === name || (isHandedOn && code !== body);
    }),
  );
}

/** The same for `lines`, `this._lines` and `order.getLines()`. */
function plainNameOf(node: Syntax): string {
  const last = /[\w$]*(?=(\(\))?$)/.exec(spellingOf(node))![0];
  return last.replace(/^(get|m?_)/, '').toLowerCase() || spellingOf(node);
}

/** The code itself, and the bodies of the application's methods that have the name and the arity of one that it calls. */
function reachedFrom(node: Syntax, { classes }: Scope): Syntax[] {
  const methods = methodsOf(classes);
  const depths = new Map([[node, 0]]);
  for (const [code, depth] of depths) {
    if (depth === DEEPEST_CALL) break;
    for (const call of partsOf(code).filter(({ kind }) => kind === 'method_invocation')) {
      const namesakes = methods.get(keyOf(call, 'arguments')) ?? [];
      // A call without an object is most likely one of the same file's.
      const near = call.find('object') ? [] : namesakes.filter(({ file }) => file === call.file);
      const callees = near.length > 0 ? near : namesakes;
      if (callees.length > MOST_NAMESAKES) continue;
      for (const method of callees) {
        if (!depths.has(method.get('body'))) depths.set(method.get('body'), depth + 1);
      }
    }
  }
  return [...depths.keys()];
}

function methodsOf(classes: ClassTable): Map<string, Syntax[]> {
  if (!methodsByCall.has(classes)) {
    const declarations = [...classes.sources.values()].flatMap(({ methods }) =>
      methods.flatMap(({ syntax }) => syntax ?? []),
    );
    methodsByCall.set(
      classes,
      groupBy(declarations, (one) => one.find('body') && keyOf(one, 'parameters')),
    );
  }
  return methodsByCall.get(classes)!;
}

function keyOf(node: Syntax, list: 'arguments' | 'parameters'): string {
  return `${node.get('name').text}/${node.get(list).children.length}`;
}

/** Without the lambdas and classes in it, which do not run with it. */
function partsOf(code: Syntax): Syntax[] {
  if (!partsOfBodies.has(code))
    partsOfBodies.set(
      code,
      code.descendants(({ kind }) => kind !== 'lambda_expression' && kind !== 'class_body'),
    );
  return partsOfBodies.get(code)!;
}
