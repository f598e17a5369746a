import { ApiClass } from '../api/table.js';
import { refuse } from '../errors.js';
import { arrayOf, classOf, type JavaType, nameOf, typeOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { spelling } from './conversions.js';
import { effect, expression, valueAs } from './expressions.js';
import { instanceTest, isThrowable } from './instance-tests.js';
import type { Scope } from './scope.js';
import { block, statementsOf } from './statements.js';
import { freshName, isReassigned, mentionsOf } from './variables.js';

/** A `catch` clause of Java, as a branch of the one that JavaScript has. */
interface Handler {
  readonly test: string;
  readonly body: string;
}

export function tryStatement(node: Syntax, scope: Scope): string {
  const resources = node.find('resources')?.children ?? [];
  const body = withResources(resources, node.get('body'), scope.nested());
  const cleanup = node.ofKind('finally_clause').map((clause) => ` finally ${block(clause.first, scope)}`);
  const rest = catches(node, scope) + cleanup.join('');
  return rest ? `try ${body}${rest}` : body;
}

function withResources([resource, ...others]: readonly Syntax[], body: Syntax, scope: Scope): string {
  if (!resource) return block(body, scope);
  const value = resource.find('value');
  const variable = value ? resource.get('name') : resource.first;
  const opening = value ? open(resource, value, scope) : '';
  const [inside, subject] = [withResources(others, body, scope), expression(variable, scope)];
  const parts = [
    variable.with({ role: 'object' }),
    variable.implied('identifier', 'name', 'close'),
    variable.implied('argument_list', 'arguments', []),
  ];
  const close = `${effect(variable.implied('method_invocation', null, parts), scope)};`;
  const closing = value?.kind === 'object_creation_expression' ? close : `if (${subject.text} != null) ${close}`;
  if (classOf(subject.type) instanceof ApiClass && !/Closeable$/.test(nameOf(subject.type)))
    return `{\n${opening}try ${inside} finally {\n${closing}\n}\n}`;

  // If both the block and close() throw, the block's exception goes on.
  const [failed, error] = [
    freshName(`${variable.text.replace(/\W/g, '')}Failed`, body, scope),
    freshName('error', resource, scope),
  ];
  return `{\n${opening}let ${failed} = false;
try ${inside} catch (${error}) {\n${failed} = true;\nthrow ${error};\n} finally {
try {\n${closing}\n} catch (${error}) {\nif (!${failed}) throw ${error};\n}\n}\n}`;
}

function open(resource: Syntax, value: Syntax, scope: Scope): string {
  const written = resource.get('type');
  const type =
    written.text === 'var'
      ? expression(value, scope.aside()).type
      : arrayOf(scope.resolve(written), resource.dimensions);
  const text = valueAs(value, type, scope);
  return `const ${scope.declare(resource.get('name').text, type)}: ${scope.typeText(type)} = ${text};\n`;
}

/** Java's own name for the exception is kept where all clauses agree on it, and TypeScript's narrowing then gives its type. */
function catches(node: Syntax, scope: Scope): string {
  const clauses = node.ofKind('catch_clause');
  if (clauses.length === 0) return '';
  const names = new Set(clauses.map((clause) => parameterOf(clause).get('name').text));
  const isKept = names.size === 1 && clauses.every((clause) => isNarrowed(clause, scope));
  const error = scope.nested().declare(isKept ? [...names][0]! : freshName('error', node, scope), { kind: 'null' });
  const handlers = clauses.map((clause) => handlerOf(clause, error, scope.nested()));
  const [{ test, body }] = handlers as [Handler];
  if (handlers.length === 1) return ` catch (${error}) {\nif (!(${test})) throw ${error};\n${body}\n}`;
  return ` catch (${error}) {\n${handlers.map((one) => `if (${one.test}) {\n${one.body}\n}`).join(' else ')} else {\nthrow ${error};\n}\n}`;
}

function handlerOf(clause: Syntax, error: string, scope: Scope): Handler {
  const [types, body] = [typesOf(clause, scope), clause.get('body')];
  const test = types.map((type) => catchTest(error, type, scope)).join(' || ');
  const shared = classOf(types[0]!)!.superclasses.find(({ name }) =>
    types.every((one) => classOf(one)!.inherits(name)),
  );
  const [javaName, type] = [
    parameterOf(clause).get('name').text,
    typeOf(shared ?? scope.classes.type('java.lang.Throwable').class),
  ];
  const name = scope.declare(javaName, type);
  if (name === error || mentionsOf(javaName, body).length === 0) return { test, body: statementsOf(body, scope) };
  const variable = `${isReassigned(javaName, body) ? 'let' : 'const'} ${name} = ${error} as unknown as ${scope.typeText(type)};`;
  return {
    test,
    body: `${isNarrowed(clause, scope) ? variable.replace(' as unknown', '') : variable}\n${statementsOf(body, scope)}`,
  };
}

/** Whether the test of a clause tells TypeScript all that its body needs to know. */
function isNarrowed(clause: Syntax, scope: Scope): boolean {
  const [name, body] = [parameterOf(clause).get('name').text, clause.get('body')];
  const mentions = mentionsOf(name, body);
  const isGuard = (type: JavaType): boolean => {
    const test = catchTest('error', type, scope.aside());
    return (
      /^(error instanceof [\w.$]+|java\.is(ApplicationRuntime)?Exception\([\w.$, ]+\))$/.test(test) &&
      spelling(type, scope) !== 'unknown'
    );
  };
  const isInFunction = ({ ancestors }: Syntax): boolean =>
    ancestors.some((one) => one.start > body.start && /^(lambda_expression|class_body)$/.test(one.kind));
  return (
    mentions.length === 0 ||
    (typesOf(clause, scope).every(isGuard) && !isReassigned(name, body) && !mentions.some(isInFunction))
  );
}

function parameterOf(clause: Syntax): Syntax {
  return clause.ofKind('catch_formal_parameter')[0]!;
}

function typesOf(clause: Syntax, scope: Scope): JavaType[] {
  return parameterOf(clause)
    .ofKind('catch_type')[0]!
    .children.map((type) => scope.resolve(type));
}

function catchTest(error: string, type: JavaType, scope: Scope): string {
  const target = classOf(type) ?? refuse(`${nameOf(type)} is not a class`);
  const test = isThrowable(target) ? instanceTest(error, target, scope) : undefined;
  return test ?? refuse(`it catches ${nameOf(type)}, which has no counterpart`);
}
