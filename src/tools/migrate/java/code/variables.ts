import type { JavaClass } from '../model/members.js';
import { classOf } from '../model/types.js';
import { groupBy } from '../names/groups.js';
import type { Syntax } from '../source/syntax.js';
import type { Scope } from './scope.js';

const EFFECTS = ['method_invocation', 'assignment_expression', 'update_expression', 'object_creation_expression'];

const mentionsIn = index(({ kind, role, text }) =>
  kind === 'identifier' && role !== 'name' && role !== 'field' ? text : undefined,
);
const assignmentsIn = index((node) =>
  /^(assignment|update)_expression$/.test(node.kind) ? spellingOf(node.first) : undefined,
);
const callsIn = index((node) =>
  node.kind === 'method_invocation' && node.find('object') ? spellingOf(node.get('object')) : undefined,
);
const instanceTestsIn = index((node) => (node.kind === 'instanceof_expression' ? spellingOf(node.first) : undefined));

/** Whether working it out twice could be noticed. */
export function hasEffects(node: Syntax): boolean {
  return node.descendants().some(({ kind }) => EFFECTS.includes(kind));
}

/** An expression as text that is the same however it is spaced, and with or without `this.`. */
export function spellingOf(node: Syntax): string {
  return node.bare.text.replace(/\s/g, '').replace(/^this\./, '');
}

/** Where a variable of that name is read or written. */
export function mentionsOf(name: string, within: Syntax): Syntax[] {
  return mentionsIn(within).get(name) ?? [];
}

/** The assignments, `++` and `--` that change a variable or a field. */
export function assignmentsTo(name: string, within: Syntax): Syntax[] {
  return assignmentsIn(within).get(name) ?? [];
}

/** Whether a variable that is declared in this piece of Java is changed there. */
export function isReassigned(name: string, within: Syntax): boolean {
  return assignmentsTo(name, within).some(({ first }) => first.bare.kind === 'identifier');
}

/** The calls of methods on a variable, a field or a getter. */
export function callsOn(subject: Syntax, within: Syntax): Syntax[] {
  return callsIn(within).get(spellingOf(subject)) ?? [];
}

/** Where `instanceof` asks about an expression. */
export function instanceTestsOf(subject: Syntax, within: Syntax): Syntax[] {
  return instanceTestsIn(within).get(spellingOf(subject)) ?? [];
}

/** The declarator of the local variable or the field of this class that an expression names. */
export function declaratorOf(node: Syntax, scope: Scope): Syntax | undefined {
  const name = spellingOf(node);
  const local = node.bare.kind === 'identifier' ? scope.local(name) : undefined;
  return local ? local.declaration : scope.owner.fieldNamed(name)?.declarator;
}

/** The piece of Java in which a local variable can be named, or the class of a field. */
export function reachOf(declarator: Syntax): Syntax {
  const holder = declarator.parent!.parent!;
  return holder.kind === 'switch_block_statement_group' ? holder.parent! : holder;
}

/** What a declarator and the plain assignments after it give to their variable. */
export function valuesOf(declarator: Syntax): Syntax[] {
  const assignments = assignmentsTo(declarator.get('name').text, reachOf(declarator));
  const later = assignments.filter(({ tokens }) => tokens[0] === '=').map((one) => one.get('right'));
  return [...declarator.all('value'), ...later].map(({ bare }) => bare);
}

/** The class after `new`, if a variable is only ever given instances of one. */
export function classMadeFor(node: Syntax, scope: Scope): JavaClass | undefined {
  const declarator = declaratorOf(node, scope);
  const values = declarator?.kind === 'variable_declarator' ? valuesOf(declarator) : [node.bare];
  const classes = values
    .filter(({ kind }) => kind !== 'null_literal')
    .map((one) => (one.kind === 'object_creation_expression' ? classOf(scope.resolve(one.get('type'))) : undefined));
  return new Set(classes).size === 1 ? classes[0] : undefined;
}

/** A name that hides none which the Java uses at this place. */
export function freshName(wanted: string, within: Syntax, scope: Scope): string {
  const words = new Set(within.text.split(/[^\w$]+/));
  const isTaken = (name: string): boolean => scope.local(name) !== undefined || words.has(name);
  let name = wanted;
  for (let count = 2; isTaken(name); count++) name = `${wanted}${count}`;
  return name;
}

/** Groups the nodes in a piece of Java by a key, once: a long method would otherwise be searched for each name in it. */
function index(
  keyOf: (node: Syntax) => string | undefined,
): (within: Syntax) => ReadonlyMap<string | undefined, Syntax[]> {
  const known = new WeakMap<Syntax, ReadonlyMap<string | undefined, Syntax[]>>();
  return (within) => {
    if (!known.has(within)) known.set(within, groupBy(within.descendants(), keyOf));
    return known.get(within)!;
  };
}
