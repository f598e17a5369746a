import {
  isClass,
  isFraction,
  isPrimitive,
  isWhole,
  type JavaType,
  primitiveOf,
  STRING,
  viewAs,
} from '../model/types.js';
import { type Code, operand, quote } from './code.js';
import type { Scope } from './scope.js';

/** The value as `String.valueOf` gives it. */
export function asText(code: Code, scope: Scope): string {
  const { text, type } = code;
  const kind = primitiveOf(type);
  if (type.kind === 'null') return "'null'";
  if (isFraction(kind)) return `${scope.helper(`${kind}Text`)}(${text})`;
  if (isText(code)) return text;
  if (isClass(type, 'java.lang.Class')) return `${scope.helper('Classes')}.toString(${text})`;
  if (isPrimitive(type)) return `String(${text})`;
  const fractions = fractionsOf(code, scope);
  return `${scope.helper('text')}(${text}${fractions ? `, ${fractions}` : ''})`;
}

/** `+` with a string on either side. */
export function concatenation(left: Code, right: Code, scope: Scope): Code {
  const joined = { type: scope.classes.type(STRING), joined: true, present: true };
  if (left.text === "''" && !joinsNatively(right.type)) return { ...joined, text: operand(asText(right, scope)) };
  const part = (side: Code): string => (joinsNatively(side.type) ? side.text : asText(side, scope));
  // JavaScript adds two nulls, or a null and a number, so one side has to be text for certain.
  const isCertain = [left, right].some((side) => isText(side) || !joinsNatively(side.type));
  const first = left.joined ? left.text : operand(isCertain ? part(left) : asText(left, scope));
  return { ...joined, text: `${first} + ${operand(part(right))}` };
}

/** Where a value has doubles or floats, which print as `2.0`, in the notation of `java.text`. */
export function fractionsOf({ type, holds }: Code, scope: Scope): string | undefined {
  return fractionsIn(type, scope) ?? (holds && fractionsIn(holds, scope));
}

export function fractionsIn(type: JavaType, scope: Scope): string | undefined {
  const kind = primitiveOf(type);
  if (kind) return isFraction(kind) ? quote(kind) : undefined;
  const argumentsAs = (name: string): (string | undefined)[] =>
    viewAs(type, scope.classes.type(name).class)?.args.map((argument) => fractionsIn(argument, scope)) ?? [];
  const [element] = type.kind === 'array' ? [fractionsIn(type.element, scope)] : argumentsAs('java.util.Collection');
  if (element) return element.startsWith("'") ? `${element.slice(0, -1)}[]'` : `{ elements: ${element} }`;
  const [key, value] = [...argumentsAs('java.util.Map'), ...argumentsAs('java.util.Map$Entry')];
  const parts = [key && `key: ${key}`, value && `value: ${value}`].filter(Boolean);
  return parts.length > 0 ? `{ ${parts.join(', ')} }` : undefined;
}

function isText({ type, present }: Code): boolean {
  return type.kind === 'char' || (!!present && isClass(type, STRING));
}

/** Whether JavaScript's own `+` gives the text that Java's would. */
function joinsNatively(type: JavaType): boolean {
  const kind = primitiveOf(type);
  return isClass(type, STRING) || kind === 'boolean' || isWhole(kind);
}
