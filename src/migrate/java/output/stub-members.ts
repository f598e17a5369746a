import { quote } from '../code/code.js';
import type { ModuleText } from '../code/module-text.js';
import { Supplement } from '../model/library-class.js';
import type { Field, Method, Parameter } from '../model/members.js';
import { classOf, type JavaType, nameOf, primitiveOf, simpleNameOf, STRING, typeOf } from '../model/types.js';
import { variableName } from '../names/class-names.js';
import { resultText } from './methods.js';

const LOGS = ['org.apache.commons.logging.Log', 'org.apache.log4j.Logger'];

/** The statement with which an unwritten member fails. */
export function failure(id: string, text: ModuleText): string {
  return `return ${text.helper('notPorted')}(${quote(id)});`;
}

/** The Java declaration, as a doc comment. */
export function javaHead(method: Method, text: ModuleText): string {
  const names = parameterNames(method.parameters, text);
  const list = method.parameters.map(({ type }, index) => `${simpleNameOf(type)} ${names[index]}`);
  const result = method.owner.constructors.includes(method) ? '' : `${simpleNameOf(method.type)} `;
  return `/** \`${result}${method.name}(${list.join(', ')})\`${method.inferred ? ', inferred from its uses' : ''} */`;
}

/** The parameters in their parentheses. What a supplement holds takes its instance first. */
export function parametersText(method: Method, text: ModuleText): string {
  const { owner } = method;
  const takesSelf = owner instanceof Supplement && !method.static && !owner.constructors.includes(method);
  const parameters = [...(takesSelf ? [{ name: 'self', type: typeOf(owner.base) }] : []), ...method.parameters];
  const names = parameterNames(parameters, text);
  return `(${parameters.map(({ type }, index) => `${names[index]}: ${text.typeText(type)}`).join(', ')})`;
}

export function stubResultText(method: Method, text: ModuleText): string {
  const { owner } = method;
  const isCreation = owner instanceof Supplement && owner.constructors.includes(method);
  return isCreation ? text.typeText(typeOf(owner.base)) : resultText(method, text);
}

/** The declaration of a field that needs no writing: a constant, or a log. */
export function finishedField(field: Field, text: ModuleText): string | undefined {
  const start = `${field.static ? 'static ' : ''}`;
  const head = (): string => text.program.members.ofField(field);
  const value = constantText(field);
  if (value !== undefined) return `${start}readonly ${head()}: ${text.typeText(field.type)} = ${value};`;
  if (!LOGS.includes(nameOf(field.type)) || text.classes.libraries.assigned.has(field)) return undefined;
  const log = `new ${text.classText(classOf(field.type)!)}(${quote(field.owner.name)})`;
  return `${start}get ${head()}(): ${text.typeText(field.type)} {\nreturn ${log};\n}`;
}

function constantText({ constant, type }: Field): string | undefined {
  if (typeof constant === 'string') return quote(constant);
  if (constant === undefined || (typeof constant === 'bigint' && !Number.isSafeInteger(Number(constant))))
    return undefined;
  if (type.kind === 'boolean') return String(constant !== 0);
  return type.kind === 'char' ? quote(String.fromCharCode(Number(constant))) : String(constant);
}

function parameterNames(parameters: readonly Parameter[], text: ModuleText): string[] {
  const names = parameters.map(({ name, type }) => name || nameFor(type));
  return names.map((name, index) => {
    const position = names.slice(0, index + 1).filter((one) => one === name).length;
    const isShared = names.indexOf(name) !== names.lastIndexOf(name);
    return variableName(isShared ? `${name}${position}` : name, text.program.classNames.taken);
  });
}

function nameFor(type: JavaType): string {
  if (type.kind === 'array') return 'values';
  const primitive = primitiveOf(type);
  if (primitive) return primitive === 'boolean' ? 'flag' : 'value';
  const plain: Readonly<Record<string, string>> = { [STRING]: 'text', 'java.lang.Object': 'value' };
  const name = plain[nameOf(type)] ?? simpleNameOf(type).replace(/^I(?=\p{Lu}\p{Ll})|^[^\p{L}]+/u, '');
  const lowered = name.replace(/^\p{Lu}+?(?=\p{Lu}\p{Ll}|\P{Lu}|$)/u, (start) => start.toLowerCase());
  return /^(|class|package|interface|switch|case|default|import|new|return|this|void|null)$/.test(lowered)
    ? 'type'
    : lowered;
}
