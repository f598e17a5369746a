import type { ModuleText } from '../code/module-text.js';
import { Supplement } from '../model/library-class.js';
import type { Method, Parameter } from '../model/members.js';
import { type JavaType, nameOf, primitiveOf, simpleNameOf, STRING, typeOf } from '../model/types.js';
import { variableName } from '../names/class-names.js';
import { groupBy } from '../names/groups.js';
import { resultText } from './methods.js';

/** The overloads that TypeScript cannot tell apart go together. */
export function byParameterTypes(overloads: readonly Method[], text: ModuleText): Method[][] {
  const typesOf = (method: Method): string =>
    parametersOf(method)
      .map(({ type }) => text.typeText(type))
      .join();
  return [...groupBy(overloads, typesOf).values()];
}

/** The Java declarations, as doc comments. */
export function javaHeads(methods: readonly Method[], text: ModuleText): string {
  return methods.map((method) => javaHead(method, text)).join('\n');
}

function javaHead(method: Method, text: ModuleText): string {
  const names = parameterNames(method.parameters, text);
  const list = method.parameters.map(({ type }, index) => `${simpleNameOf(type)} ${names[index]}`);
  const result = method.owner.constructors.includes(method) ? '' : `${simpleNameOf(method.type)} `;
  return `/** \`${result}${method.name}(${list.join(', ')})\`${method.inferred ? ', inferred from its uses' : ''} */`;
}

/** What a supplement holds takes its instance first. */
function parametersOf(method: Method): Parameter[] {
  const { owner } = method;
  const takesSelf = owner instanceof Supplement && !method.static && !owner.constructors.includes(method);
  // The parameters of the API tables have no names worth keeping.
  const own = method.parameters.map((one) => (method.rule ? { ...one, name: '' } : one));
  return [...(takesSelf ? [{ name: 'self', type: typeOf(owner.base) }] : []), ...own];
}

/** In their parentheses. */
export function parametersText(method: Method, text: ModuleText): string {
  const parameters = parametersOf(method);
  const names = parameterNames(parameters, text);
  return `(${parameters.map(({ type }, index) => `${names[index]}: ${text.typeText(type)}`).join(', ')})`;
}

export function stubResultText(method: Method, text: ModuleText): string {
  const { owner } = method;
  const isCreation = owner instanceof Supplement && owner.constructors.includes(method);
  return isCreation ? text.typeText(typeOf(owner.base)) : resultText(method, text);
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
