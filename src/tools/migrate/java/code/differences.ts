// Warnings for where a result plainly depends on a way in which translated code differs from Java.

import { outcomeOf, refuse } from '../errors.js';
import { classOf, isClass, type JavaType, OBJECT, primitiveOf, simpleNameOf, STRING, viewAs } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { warning } from './errors.js';
import { expression } from './expressions.js';
import type { Scope } from './scope.js';
import { assignmentsTo, callsOn, classMadeFor, declaratorOf, reachOf, spellingOf, valuesOf } from './variables.js';

const HASHED = /^java\.util\.(HashMap|HashSet|Hashtable|Properties|WeakHashMap|concurrent\.ConcurrentHashMap)$/;
const VIEWS = /^(keySet|values|entrySet|keys|elements|iterator|propertyNames|stringPropertyNames)$/;
const LISTS = /^java\.util\.(ArrayList|LinkedList|Vector|LinkedHashSet|LinkedHashMap)$/;
const WRITES = /^(append|print|println|printRaw|write|begin|attribute|push|addElement)$/;

type Warning = ReturnType<typeof warning> | undefined;

/** Kept for each node, since finding one translates the operands, which would otherwise repeat at each level of nesting. */
const verdicts = new WeakMap<Syntax, Warning>();

/** Looks at one expression or loop. Its parts are looked at as they are translated. */
export function warnOfDifferences(node: Syntax, scope: Scope): void {
  if (!verdicts.has(node))
    verdicts.set(
      node,
      hashOrder(node, scope) ?? overflowTest(node, scope) ?? identityTest(node, scope) ?? arrayAsList(node, scope),
    );
  const found = verdicts.get(node);
  if (found) scope.uses.warn(found);
}

function hashOrder(node: Syntax, scope: Scope): Warning {
  let subject = orderedBy(node, scope)?.bare;
  while (subject?.kind === 'method_invocation' && VIEWS.test(subject.get('name').text))
    subject = subject.find('object')?.bare;
  if (subject?.kind !== 'identifier' && subject?.kind !== 'field_access') return undefined;
  const type = classMadeFor(subject, scope);
  return type && HASHED.test(type.name)
    ? warning('java-hash-order', node.location, subject.text, type.simpleName)
    : undefined;
}

/** What the node would show the order of, if that is a collection. */
function orderedBy(node: Syntax, scope: Scope): Syntax | undefined {
  if (
    node.parent?.kind === 'binary_expression' &&
    node.parent.tokens[0] === '+' &&
    node.find('name')?.text !== 'toString'
  )
    return isLogged(node) ? undefined : node;
  const [name, args] = [node.find('name')?.text, node.find('arguments')?.children ?? []];
  const isSortedLater = (): boolean => /\bsort\s*\(/.test(node.file.text.slice(node.start, scope.setting.member.end));
  switch (node.kind) {
    case 'enhanced_for_statement':
      return keepsOrder(node.get('body'), scope) && !isSortedLater() ? node.get('value') : undefined;
    case 'object_creation_expression':
      return args.length === 1 && LISTS.test(classOf(scope.resolve(node.get('type')))?.name ?? '') && !isSortedLater()
        ? args[0]
        : undefined;
    case 'method_invocation':
      if (name === 'join' || (name === 'append' && args.length === 1)) return args.at(-1);
      if (name === 'next') return node.find('object')?.kind === 'method_invocation' ? node.find('object') : undefined;
      return name === 'toString' || (name === 'toArray' && !isSortedLater()) ? node.find('object') : undefined;
    default:
      return undefined;
  }
}

/** Whether a body writes what it is given to a text or a list. */
function keepsOrder(body: Syntax, scope: Scope): boolean {
  return body.descendants().some((node) => {
    if (node.kind === 'assignment_expression') return node.tokens[0] === '+=' && isOfClass(node.first, STRING, scope);
    const object = node.kind === 'method_invocation' ? node.find('object') : undefined;
    const name = object && node.get('name').text;
    return name === 'add' ? !!classOf(typeOf(object!, scope))?.inherits('java.util.List') : WRITES.test(name ?? '');
  });
}

function isLogged({ ancestors }: Syntax): boolean {
  return ancestors.some(
    (one) => one.kind === 'method_invocation' && /^(trace|debug|info|warn|error|fine)$/.test(one.get('name').text),
  );
}

/** `a + b < a`, or `total < 0` of an int that starts at zero and is only ever added to. */
function overflowTest(node: Syntax, scope: Scope): Warning {
  if (node.kind !== 'binary_expression' || !/^(<|>=)$/.test(node.tokens[0]!)) return undefined;
  const [left, right] = [node.get('left').bare, spellingOf(node.get('right'))];
  const declarator = declaratorOf(left, scope);
  const values = declarator?.kind === 'variable_declarator' ? valuesOf(declarator) : [left];
  const hasOperand = (sum: Syntax): boolean =>
    sum.tokens[0] === '+' && sum.children.some((part) => spellingOf(part) === right);
  const onlyGrows = (): boolean => {
    const changes = assignmentsTo(spellingOf(left), reachOf(declarator!)).map(({ tokens }) => tokens[0]!);
    return (
      changes.includes('+=') &&
      changes.every((change) => /^(=|\+[+=])$/.test(change)) &&
      values.every(({ text }) => /^\d+$/.test(text))
    );
  };
  const isTest =
    right === '0'
      ? declarator?.kind === 'variable_declarator' && onlyGrows()
      : values.length === 1 && hasOperand(values[0]!);
  return isTest && typeOf(left, scope).kind === 'int'
    ? warning('java-int-overflow', node.location, left.text)
    : undefined;
}

/** Warns of `==` on strings, and refuses it on boxes. `a == b || a.equals(b)` gives the same either way. */
function identityTest(node: Syntax, scope: Scope): Warning {
  if (node.kind !== 'binary_expression' || !/^[=!]=$/.test(node.tokens[0]!)) return undefined;
  if (node.children.some(({ bare: { kind } }) => /^(?!string).*_literal$|^true$|^false$/.test(kind))) return undefined;
  const types = node.children.map((side) => typeOf(side, scope));
  const areObjects = types.every(({ kind }) => kind === 'class' || kind === 'variable');
  const box = areObjects ? types.find((type, index) => hasIdentity(node.children[index]!, type, scope)) : undefined;
  if (!box && !types.some((type) => isClass(type, STRING))) return undefined;
  const around = node.ancestors.find(({ kind }) => /_(statement|declaration)$/.test(kind)) ?? node;
  const asksEquals = node.children.some((side) =>
    callsOn(side, around).some((call) => call.get('name').text === 'equals'),
  );
  if (asksEquals) return undefined;
  if (box)
    refuse(`it asks whether two ${simpleNameOf(box)}s are the same object, which equal ones need not be; use equals`);
  return warning('java-string-identity', node.location);
}

/** Whether it is a box that may have an equal twin. Java keeps one Boolean and one Byte of each value, but for `new`. */
function hasIdentity(node: Syntax, type: JavaType, scope: Scope): boolean {
  const kind = primitiveOf(type);
  if (kind === 'boolean' || kind === 'byte') return classMadeFor(node, scope) !== undefined;
  return kind !== undefined || isClass(type, 'java.lang.Number');
}

function arrayAsList(node: Syntax, scope: Scope): Warning {
  const found = (what: string): Warning => warning('java-array-as-list', node.location, what);
  if (node.kind === 'instanceof_expression') {
    const type = scope.resolve(node.get('right'));
    const isOfBoth =
      type.kind === 'array' ||
      /^java\.(util\.(List|Collection|ArrayList)|lang\.Iterable)$/.test(classOf(type)?.name ?? '');
    return isOfBoth && isOfClass(node.get('left'), OBJECT, scope)
      ? found('this test may be true for either')
      : undefined;
  }
  const [name, object] = [
    node.find('name')?.text ?? '',
    node.kind === 'method_invocation' ? node.find('object') : undefined,
  ];
  if (!object) return undefined;
  if (/^(equals|hashCode)$/.test(name) && object.kind !== 'method_invocation' && typeOf(object, scope).kind === 'array')
    return found(`${name} goes by its elements, and not by which array it is`);
  if (/^(indexOf|lastIndexOf|contains|containsKey|remove)$/.test(name) && object.kind !== 'method_invocation') {
    const holder = typeOf(object, scope);
    const [sought] = ['java.util.Collection', 'java.util.Map'].flatMap(
      (one) => viewAs(holder, scope.classes.type(one).class)?.args ?? [],
    );
    const isArray = (argument: Syntax): boolean => typeOf(argument, scope).kind === 'array';
    if (sought?.kind === 'array' && node.get('arguments').children.some(isArray))
      return found(`${name} also finds another array with equal elements`);
  }
  if (!/^(add|addAll|remove|clear)$/.test(name)) return undefined;
  const declarator = declaratorOf(object, scope);
  const isView = (declarator?.kind === 'variable_declarator' ? valuesOf(declarator) : [object]).some(({ text }) =>
    /^Arrays\s*\.\s*asList\b/.test(text),
  );
  return isView ? found('the result of Arrays.asList may change its size') : undefined;
}

function isOfClass(node: Syntax, name: string, scope: Scope): boolean {
  return isClass(typeOf(node, scope), name);
}

/** The type of an expression, or that of null if it cannot be translated. */
function typeOf(node: Syntax, scope: Scope): JavaType {
  const outcome = outcomeOf(() => expression(node, scope.aside()).type);
  return outcome.reason === undefined ? outcome.value : { kind: 'null' };
}
