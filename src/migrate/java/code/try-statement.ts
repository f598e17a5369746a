import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import { classOf, type JavaType, nameOf, typeOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { instanceTest, isThrowable } from './conversions.js';
import type { Scope } from './scope.js';
import { block, isAssigned } from './statements.js';

const ERROR = 'error$';

export function tryStatement(node: Syntax, scope: Scope): string {
  const clauses = node.ofKind('catch_clause').map((clause) => catchClause(clause, scope.nested()));
  const cleanup = node.ofKind('finally_clause').map((clause) => ` finally ${block(clause.first, scope)}`);
  const catches =
    clauses.length > 0 ? ` catch (${ERROR}) {\n${clauses.join(' else ')} else {\nthrow ${ERROR};\n}\n}` : '';
  return `try ${block(node.get('body'), scope)}${catches}${cleanup.join('')}`;
}

function catchClause(clause: Syntax, scope: Scope): string {
  const parameter = clause.ofKind('catch_formal_parameter')[0]!;
  const types = parameter.ofKind('catch_type')[0]!.children.map((type) => scope.resolve(type));
  const tests = types.map((type) => catchTest(type, scope));
  const type = typeOf(
    classOf(types[0]!)!.superclasses.find(({ name }) => types.every((one) => classOf(one)!.inherits(name)))!,
  );
  const javaName = parameter.get('name').text;
  const name = scope.declare(javaName, type);
  const used = clause
    .get('body')
    .descendants()
    .some(({ kind, text }) => kind === 'identifier' && text === javaName);
  const variable = used
    ? `\n${isAssigned(javaName, scope) ? 'let' : 'const'} ${name} = ${ERROR} as ${scope.typeText(type)};`
    : '';
  return `if (${tests.join(' || ')}) {${variable}${block(clause.get('body'), scope).slice(1)}`;
}

function catchTest(type: JavaType, scope: Scope): string {
  const target = classOf(type) ?? refuse(`${nameOf(type)} is not a class`);
  // The cast keeps TypeScript from ruling out the later clauses, whose classes look alike to it.
  const value = target instanceof ApiClass && target.entry.test ? ERROR : `${ERROR} as unknown`;
  const test = isThrowable(target) ? instanceTest(value, target, scope) : undefined;
  return test ?? refuse(`it catches ${nameOf(type)}, which has no counterpart`);
}
