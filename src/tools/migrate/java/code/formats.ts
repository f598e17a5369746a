import { isWhole, OBJECT, primitiveOf, STRING } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, quote } from './code.js';
import { asText, fractionsOf } from './printing.js';
import type { Scope } from './scope.js';

const SPECIFIER = /%(\d+\$|<)?[-#+ 0,(]*\d*(?:\.\d+)?([a-zA-Z%])/g;

/** An argument of `String.format` or `printf`. A number carries its type unless the format plainly has no use for that. */
export function formatted(argument: Code, position: number, call: Syntax, scope: Scope): Code {
  const kind = primitiveOf(argument.type) ?? (argument.holds && primitiveOf(argument.holds));
  if (!kind)
    return fractionsOf(argument, scope)
      ? { text: asText(argument, scope), type: scope.classes.type(STRING) }
      : argument;
  if (kind === 'boolean' || kind === 'char') return argument;
  const conversion = conversionsOf(call)?.[position];
  const isPlain = conversion ? (isWhole(kind) ? /[dsb]/ : /[feg]/).test(conversion) : false;
  const isInt = kind === 'int' && conversion !== undefined && !/[feg]/.test(conversion);
  return isPlain || isInt ? { ...argument, unboxed: true } : typed(argument, kind, scope);
}

/** A value with the type that it has in Java, which a number or a character does not know at run time. */
export function typed({ text }: Code, kind: string, scope: Scope): Code {
  return { text: `${scope.helper('typed')}(${text}, ${quote(kind)})`, type: scope.classes.type(OBJECT) };
}

/** The letter that each argument is written with, if the format is a literal that takes them in order. */
function conversionsOf(call: Syntax): string[] | undefined {
  const [first, second] = call.get('arguments').children;
  const format = /^Locale\./.test(first!.text) ? second : first;
  if (format?.kind !== 'string_literal') return undefined;
  const specifiers = [...format.text.matchAll(SPECIFIER)].filter(([, , letter]) => letter !== '%' && letter !== 'n');
  return specifiers.some(([, index]) => index) ? undefined : specifiers.map(([, , letter]) => letter!.toLowerCase());
}
