import { outcomeOf, refuse } from '../errors.js';
import { arrayOf, classOf, isClass, type JavaType, nameOf, OBJECT, primitiveOf, typeOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { blankOf, type Code } from './code.js';
import { expression, valueAs } from './expressions.js';
import { literal } from './literals.js';
import type { Scope } from './scope.js';
import { callsOn, isReassigned, reachOf, valuesOf } from './variables.js';

const LITERAL = /^(-?[\d.]+|true|false|'[^'\\]*')$/;

/** The declaration of local variables, without its semicolon. */
export function declaration(node: Syntax, scope: Scope): string {
  const declarators = node.all('declarator');
  const isConstant = declarators.every((one) => one.find('value') && !isReassigned(one.get('name').text, reachOf(one)));
  const texts = declarators.map((declarator) => {
    const { name, type, value } = declare(declarator, scope);
    const written = scope.typeText(type);
    if (value === undefined)
      return node.role === 'init' ? `${name} = ${blankOf(type)} as ${written}` : `${name}!: ${written}`;
    // Without an annotation, `const n = 0` would have the type 0.
    const isEvident = LITERAL.test(value)
      ? !isConstant && /^(number|string|boolean)$/.test(written)
      : namesType(declarator, value, written);
    return isEvident ? `${name} = ${value}` : `${name}: ${written} = ${value}`;
  });
  return `${isConstant ? 'const' : 'let'} ${texts.join(', ')}`;
}

/** Whether the value is made or cast with the very type, so that saying it again would add nothing. */
function namesType(declarator: Syntax, value: string, type: string): boolean {
  const { kind } = declarator.get('value');
  if (kind === 'object_creation_expression') return value.startsWith(`new ${type}(`);
  if (kind !== 'cast_expression') return false;
  // In a loop, TypeScript may need the type of the variable to work out that of the call.
  const isInLoop = declarator.ancestors.some((one) => /^(for|enhanced_for|while|do)_statement$/.test(one.kind));
  const isChecked =
    value.startsWith(`java.cast<${type}>(`) || (value.startsWith('java.cast(') && value.endsWith(`, ${type})`));
  return value.endsWith(` as ${type}`) || (isChecked && !isInLoop);
}

/** Brings a variable into the scope, and translates its initial value. */
export function declare(
  declarator: Syntax,
  scope: Scope,
): { name: string; type: JavaType; value?: string | undefined } {
  const [written, value] = [declarator.parent!.get('type'), declarator.find('value')];
  const type =
    written.text === 'var' && value
      ? expression(value, scope.aside()).type
      : arrayOf(scope.resolve(written), declarator.dimensions);
  if (type.kind === 'null') refuse('the type of a var is not known');
  const name = scope.declare(declarator.get('name').text, type, declarator);
  return { name, type, value: value && valueAs(value, type, scope) };
}

/** Adds what the assignments to a variable show: its value, that it is never null, or which numbers it holds. */
export function withKnownContent(code: Code, node: Syntax, scope: Scope): Code {
  const declarator = node.kind === 'identifier' ? scope.local(node.text)?.declaration : undefined;
  if (code.type.kind === 'int' && !scope.local(node.text)) return withConstant(code, node, scope);
  if (declarator?.kind !== 'variable_declarator') return code;
  const { text, type } = code;
  const present = valuesOf(declarator).every(isNeverNull);
  if (isClass(type, OBJECT) || isClass(type, 'java.lang.Number'))
    return { text, type, present, holds: numbersAmong(valuesOf(declarator), scope) };
  const isRaw = type.kind === 'class' && type.args.every((argument) => isClass(argument, OBJECT));
  return { text, type, present, holds: isRaw ? contentOf(node, type, reachOf(declarator), scope) : undefined };
}

/** A final field of this class that is given a literal counts as that literal. */
function withConstant(code: Code, { text }: Syntax, scope: Scope): Code {
  const field = scope.owner.enclosing.map((type) => type.fieldNamed(text)).find(Boolean);
  const value = field?.final ? field.declarator?.find('value') : undefined;
  const known = value?.kind.endsWith('_integer_literal') ? literal(value, scope) : undefined;
  return known ? { ...code, constant: known.constant, wide: known.wide } : code;
}

function isNeverNull(value: Syntax): boolean {
  return /^(?!null).*_literal$|^(binary|object_creation)_expression$/.test(value.kind);
}

/** A raw collection or map, with the type of the numbers that are put into it. */
function contentOf(variable: Syntax, type: JavaType, reach: Syntax, scope: Scope): JavaType | undefined {
  const isMap = classOf(type)!.inherits('java.util.Map');
  if (!isMap && !classOf(type)!.inherits('java.util.Collection')) return undefined;
  const values = callsOn(variable, reach)
    .filter((call) => /^(add|addElement|put|set)$/.test(call.get('name').text))
    .flatMap((call) => call.get('arguments').children.slice(-1));
  const numbers = numbersAmong(values, scope);
  return numbers && typeOf(classOf(type)!, ...(isMap ? [scope.classes.type(OBJECT)] : []), numbers);
}

/** The one type that all the numbers among these values have. A value that may be any number leaves it unknown. */
function numbersAmong(values: readonly Syntax[], scope: Scope): JavaType | undefined {
  const types = values.map((value) => evidentType(value.bare, scope));
  if (types.some((type) => !type || isClass(type, OBJECT) || isClass(type, 'java.lang.Number'))) return undefined;
  const numbers = types
    .filter((type) => !/^(boolean|char)$/.test(primitiveOf(type!) ?? 'char'))
    .map((type) => scope.classes.boxed(type!));
  return new Set(numbers.map(nameOf)).size === 1 ? numbers[0] : undefined;
}

/** The type of a value that needs no other variable's content to be worked out. */
export function evidentType(value: Syntax, scope: Scope): JavaType | undefined {
  if (value.kind === 'object_creation_expression' || value.kind === 'cast_expression')
    return scope.resolve(value.get('type'));
  if (value.kind === 'identifier') return scope.local(value.text)?.type;
  const named =
    value.kind === 'method_invocation' && value.get('name').text === 'valueOf' ? value.find('object') : undefined;
  const box = named && scope.classes.lookUp(named.text, scope.owner);
  if (box) return typeOf(box);
  if (!value.kind.endsWith('_literal') && value.kind !== 'true' && value.kind !== 'false') return undefined;
  const outcome = outcomeOf(() => expression(value, scope.aside()).type);
  return outcome.reason === undefined ? outcome.value : undefined;
}
