import { ApiClass } from '../api/table.js';
import { outcomeOf, refuse } from '../errors.js';
import { isDefault, isInterface } from '../model/ancestry.js';
import { type JavaClass, type Method, SourceClass } from '../model/members.js';
import { arrayOf, bindingsOf, classOf, type JavaType, nameOf, substitute, viewAs, VOID } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, operand } from './code.js';
import { effect, expression, valueAs } from './expressions.js';
import { lambdaFor, takes } from './method-references.js';
import type { Scope } from './scope.js';
import { block } from './statements.js';

/** The one abstract method of an interface, with the types that it has for some type arguments. */
export interface Signature {
  readonly method: Method;
  readonly parameters: readonly JavaType[];
  readonly result: JavaType;
}

/** A lambda or a method reference. Until its place is known it has the type of null, which any overload takes. */
export function functional(node: Syntax, scope: Scope, expected: JavaType | undefined): Code {
  const toward = (type: JavaType): Code => ({ text: implementation(node, type, scope), type, present: true });
  if (expected) return toward(expected);
  return {
    type: { kind: 'null' },
    functional: node,
    toward,
    get text(): string {
      return refuse('it is not known which interface a lambda implements');
    },
  };
}

/** Whether the values of an interface are plain functions. */
export function isCallable(type: JavaType): boolean {
  const target = classOf(type);
  return target instanceof ApiClass && !!target.entry.callable;
}

/** An instance of a class of the application, where a plain function stands for its interface. */
export function asFunction(code: Code, type: JavaType, scope: Scope): string {
  const { method } = requireSignature(type);
  const own = classOf(code.type)!.methodsNamed(method.name)[0]!;
  const name = scope.program.members.ofMethod(own);
  return `${scope.helper('bound')}<${scope.typeText(type)}>(${code.text}, '${name}')`;
}

export function signatureOf(type: JavaType): Signature | undefined {
  const target = classOf(type);
  const method = target && abstractMethodOf(target);
  if (!method) return undefined;
  const bindings = bindingsOf(viewAs(type, method.owner)!);
  const parameters = method.parameters.map((parameter) => substitute(parameter.type, bindings));
  return { method, parameters, result: substitute(method.type, bindings) };
}

/** Whether it could implement an interface, by the number of its parameters. */
export function mayImplement(node: Syntax, type: JavaType, scope: Scope): boolean {
  const count = signatureOf(type)?.parameters.length;
  if (count === undefined) return false;
  return node.kind === 'lambda_expression' ? parametersOf(node).length === count : takes(node, count, scope);
}

/** The types that the parameters of a lambda are written with. */
export function writtenParameters(node: Syntax, scope: Scope): (JavaType | undefined)[] {
  return parametersOf(node).map((parameter) => {
    const type = parameter.find('type');
    return type && type.text !== 'var' ? arrayOf(scope.resolve(type), parameter.dimensions) : undefined;
  });
}

/** The type of what it gives for such parameters. */
export function resultOf(node: Syntax, parameters: readonly JavaType[], outside: Scope): JavaType | undefined {
  const outcome = outcomeOf(() => {
    const scope = outside.aside();
    const lambda = node.kind === 'lambda_expression' ? node : lambdaFor(node, parameters, scope).lambda;
    declareParameters(lambda, parameters, scope);
    const body = lambda.get('body');
    return body.kind === 'block' ? returnedBy(body, scope) : expression(body, scope).type;
  });
  return outcome.reason === undefined ? outcome.value : undefined;
}

function implementation(node: Syntax, type: JavaType, outside: Scope): string {
  const signature = requireSignature(type);
  const scope = outside.nested();
  const { lambda, receiver } =
    node.kind === 'lambda_expression'
      ? { lambda: node, receiver: undefined }
      : lambdaFor(node, signature.parameters, scope);
  scope.uses.implemented.add(signature.method);
  const arrow = arrowOf(lambda, signature, scope.nested({ result: signature.result, lambda: true }));
  const text = isCallable(type) ? arrow : objectWith(arrow, signature.method, type, scope);
  return receiver ? `((${receiver.parameter}) => (${text}))(${receiver.value})` : text;
}

function arrowOf(lambda: Syntax, { parameters, result }: Signature, scope: Scope): string {
  const [head, body] = [declareParameters(lambda, parameters, scope), lambda.get('body')];
  if (body.kind === 'block')
    return `(${head})${result.kind === 'void' ? '' : `: ${scope.typeText(result)}`} => ${block(body, scope)}`;
  return `(${head}) => ${operand(result.kind === 'void' ? effect(body, scope) : valueAs(body, result, scope))}`;
}

function declareParameters(lambda: Syntax, types: readonly JavaType[], scope: Scope): string {
  const written = writtenParameters(lambda, scope);
  if (written.length !== types.length) refuse('a lambda has the wrong number of parameters');
  const texts = parametersOf(lambda).map((parameter, index) => {
    const type = written[index] ?? types[index]!;
    return `${scope.declare((parameter.find('name') ?? parameter).text, type)}: ${scope.typeText(type)}`;
  });
  return texts.join(', ');
}

function parametersOf(lambda: Syntax): readonly Syntax[] {
  if (lambda.kind !== 'lambda_expression') return [];
  const parameters = lambda.get('parameters');
  return parameters.kind === 'identifier' ? [parameters] : parameters.children;
}

/** The first type other than null that a block returns. */
function returnedBy(body: Syntax, scope: Scope): JavaType {
  const nodes = body.descendants(({ kind }) => kind !== 'lambda_expression' && kind !== 'class_body');
  for (const node of nodes) {
    const written = (node.kind === 'variable_declarator' ? node.parent! : node).find('type');
    if (written && /^(variable_declarator|enhanced_for_statement)$/.test(node.kind))
      scope.declare(node.get('name').text, arrayOf(scope.resolve(written), node.dimensions));
    const value = node.kind === 'return_statement' ? node.children[0] : undefined;
    if (value && value.kind !== 'null_literal') return expression(value, scope).type;
  }
  return VOID;
}

function requireSignature(type: JavaType): Signature {
  return signatureOf(type) ?? refuse(`a lambda implements ${nameOf(type)}, whose one method is not known`);
}

function abstractMethodOf(type: JavaClass): Method | undefined {
  if (!isInterface(type)) return undefined;
  const names = new Set(type.lineage.flatMap(({ methods }) => methods.map(({ name }) => name)));
  const open = [...names]
    .flatMap((name) => type.methodsNamed(name))
    .filter(
      (method) => method.abstract && !method.syntax?.find('body') && !/^(equals|hashCode|toString)$/.test(method.name),
    );
  return open.length === 1 ? open[0] : undefined;
}

/** An object whose one member is the function. An accessor of Java is a property here. */
function objectWith(arrow: string, method: Method, type: JavaType, scope: Scope): string {
  if (scope.program.findings.waiting.isAsync(method))
    refuse(`a lambda implements ${method.name}, which gives a promise`);
  const { members } = scope.program;
  const own = method.rule ? undefined : members.propertyOf(method);
  const { name, property } = method.rule
    ? (method.rule.counterpart ?? refuse(`a lambda implements ${method.name}, which is no method here`))
    : { name: own?.name ?? members.ofMethod(method), property: !!own };
  const [defaults, ...more] = classOf(type)!.lineage.filter(
    (one) => one instanceof SourceClass && one.methods.some(isDefault),
  );
  if (more.length > 0) refuse(`a lambda implements ${nameOf(type)}, which has default methods from several interfaces`);
  const base = defaults
    ? `Object.create(${scope.classText(defaults)}.prototype) as ${scope.typeText(type)}`
    : undefined;
  if (!property) return base ? `Object.assign(${base}, { ${name}: ${arrow} })` : `{ ${name}: ${arrow} }`;
  const accessor = method.parameters.length === 0 ? 'get' : 'set';
  return `Object.defineProperty(${base ?? '{}'}, '${name}', { ${accessor}: ${arrow} }) as ${scope.typeText(type)}`;
}
