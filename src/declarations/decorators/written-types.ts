import type { Class } from '../model/index.js';
import { type ClassMembers, membersIn } from './class-members.js';
import { homeOf } from './class-metadata.js';
import { typeScriptOf } from './class-source.js';

// The compiler records `Object` for `number | null` and for an inferred type, and nothing of a field without a
// decorator. These functions read the class's TypeScript, for where the recorded type says too little.

/** A type that text can be converted to, by the name that the compiler would record. */
export interface WrittenType {
  readonly name: 'String' | 'Number' | 'Boolean' | 'BigInt' | 'Date';
  /** Whether it is an array of such values. */
  readonly isArray: boolean;
}

const SPELLINGS: readonly (readonly [RegExp, WrittenType['name']])[] = [
  [/^(?:string|'.*'|".*")$/, 'String'],
  [/^(?:number|-?[\d._]+)$/, 'Number'],
  [/^(?:boolean|true|false)$/, 'Boolean'],
  [/^(?:bigint|-?[\d_]+n)$/, 'BigInt'],
  [/^Date$/, 'Date'],
];

const read = new WeakMap<object, ClassMembers | undefined>();

/** The type of a field of a page or component, without `null` and `undefined`. Undefined unless text converts to it. */
export function writtenTypeOf(type: Class, field: string): WrittenType | undefined {
  const text = firstAnswer(type, (members) => members.fields.get(field));
  return text === undefined ? undefined : parseType(text);
}

/** Whether the class's TypeScript is at hand and states a type for the field, whichever that is. */
export function hasWrittenType(type: Class, field: string): boolean {
  return Boolean(firstAnswer(type, (members) => members.fields.get(field)));
}

/** Like `writtenTypeOf`, for each parameter of a method. */
export function writtenParameterTypesOf(type: Class, method: string): (WrittenType | undefined)[] {
  return firstAnswer(type, (members) => members.methods.get(method))?.map(parseType) ?? [];
}

/** The fields that the class itself declares; undefined if its TypeScript is not at hand. */
export function writtenFieldsOf(type: Class): string[] | undefined {
  const members = ownMembersOf(type);
  return members && [...members.fields.keys()];
}

function firstAnswer<T>(type: Class, ask: (members: ClassMembers) => T | undefined): T | undefined {
  for (let level = type; level.prototype; level = Object.getPrototypeOf(level) as Class) {
    const members = ownMembersOf(level);
    const answer = members && ask(members);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

/** Undefined if the TypeScript of the class is not at hand. */
export function ownMembersOf(type: Class): ClassMembers | undefined {
  if (!read.has(type)) read.set(type, findMembers(type));
  return read.get(type);
}

function findMembers(type: Class): ClassMembers | undefined {
  const file = homeOf(type);
  for (const source of file === undefined ? [] : typeScriptOf(file)) {
    const members = membersIn(source, type.name);
    if (members) return members;
  }
  return undefined;
}

export function parseType(written: string): WrittenType | undefined {
  const { text, isArray } = itemsOfType(written);
  const names = text.split('|').map((one) => SPELLINGS.find(([pattern]) => pattern.test(one))?.[1]);
  const [name] = names;
  return name && names.every((other) => other === name) ? { name, isArray } : undefined;
}

/** A type without `null` and `undefined`; for an array, that of its items. */
export function itemsOfType(written: string): { text: string; isArray: boolean } {
  const plain = written.replace(/\|(?:null|undefined)\b|^\|?(?:(?:null|undefined)\|)*/g, '');
  const [, inBrackets, inAngles] = /^\(?(.+?)\)?\[\]$|^(?:Readonly)?Array<(.+)>$/.exec(plain) ?? [];
  const element = inBrackets ?? inAngles;
  return { text: element ?? plain, isArray: element !== undefined };
}
