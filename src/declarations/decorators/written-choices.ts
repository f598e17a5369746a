import type { Class } from '../model/index.js';
import { homeOf } from './class-metadata.js';
import { declarationIn } from './class-members.js';
import { typeScriptOf } from './class-source.js';
import { filesGiving, MOST_HOPS } from './written-paths.js';
import { itemsOfType, ownMembersOf } from './written-types.js';

type Choice = string | number;

/** The only values that a field, or each of its items, may have. */
export interface WrittenChoices {
  readonly values: readonly Choice[];
  readonly isArray: boolean;
}

const ALTERNATIVE = /(?:'[^']*'|"[^"]*"|[^|])+/g;
const ITEM = /(?:'[^']*'|"[^"]*"|[^,])+/g;
const MEMBER = /^(\w+)\.\w+$/;
const ITEM_OF_CONSTANT = /^\(?typeof([\w$]+)\)?\[number\]$/;

/**
 * For a field whose type is an enum, a union of literals or `(typeof LIST)[number]`, also under an alias or from a
 * relative import. Undefined unless all of the type is understood, so that no valid value is ever left out.
 */
export function writtenChoicesOf(type: Class, field: string): WrittenChoices | undefined {
  for (let level = type; level.prototype; level = Object.getPrototypeOf(level) as Class) {
    const members = ownMembersOf(level);
    const written = members?.fields.get(field);
    if (written === undefined) continue;
    const initial = members!.initialValues.get(field)!;
    const { text, isArray } = itemsOfType(written);
    // Without a written type, only an initial value such as `Status.Open` limits the field.
    const values =
      written === '' || written === initial
        ? choicesNamed(MEMBER.exec(initial)?.[1] ?? '', ['enum'], homeOf(level)!, MOST_HOPS)
        : choicesOf(text, homeOf(level)!, MOST_HOPS);
    return values && { values, isArray };
  }
  return undefined;
}

function choicesOf(type: string, file: string, hops: number): Choice[] | undefined {
  const alternatives = (type.match(ALTERNATIVE) ?? []).filter((one) => one !== 'null' && one !== 'undefined');
  return allOf(
    alternatives.map((one) => {
      const list = ITEM_OF_CONSTANT.exec(one)?.[1];
      if (list !== undefined) return choicesNamed(list, ['const'], file, hops);
      return literalOf(one) ?? choicesNamed(one, ['enum', 'type'], file, hops);
    }),
  );
}

/** `keywords` are those that may declare the name. */
function choicesNamed(name: string, keywords: readonly string[], file: string, hops: number): Choice[] | undefined {
  if (hops === 0 || !/^\w+$/.test(name) || /^(?:string|number|boolean|bigint|Date)$/.test(name)) return undefined;
  for (const source of typeScriptOf(file)) {
    const { keyword, text = '' } = declarationIn(source, name) ?? {};
    if (keyword && !keywords.includes(keyword)) return undefined;
    if (keyword === 'type') return choicesOf(text.replace(/^=/, ''), file, hops - 1);
    if (keyword === 'enum') return valuesOfEnum(text.slice(1, -1));
    if (keyword === 'const') return itemsOfConstant(text);
    if (new RegExp(`\\bas\\s+${name}\\b`).test(source)) return undefined;
    const imported = filesGiving(name, source, file).map((other) => choicesNamed(name, keywords, other, hops - 1));
    if (imported.some(Boolean)) return imported.find(Boolean);
  }
  return undefined;
}

/** A member without a value has the number after that of the member before it. */
function valuesOfEnum(body: string): Choice[] | undefined {
  const values: (Choice | undefined)[] = [];
  for (const member of body.match(ITEM) ?? []) {
    const written = /^(?:'[^']*'|"[^"]*"|[^=]+)=(.+)$/.exec(member)?.[1];
    values.push(written === undefined ? Number(values.at(-1) ?? -1) + 1 : literalOf(written));
  }
  return allOf(values);
}

/** Of `= [...] as const`, or of the tuple that a declaration file has for it. */
function itemsOfConstant(text: string): Choice[] | undefined {
  const [, inSource, inDeclaration] = /^=\[(.*)\]asconst$|^:\[(.*)\]$/.exec(text) ?? [];
  return allOf(((inSource ?? inDeclaration)?.match(ITEM) ?? []).map(literalOf));
}

function literalOf(text: string): Choice | undefined {
  if (/^(?:'[^'\\]*'|"[^"\\]*")$/.test(text)) return text.slice(1, -1);
  return /^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : undefined;
}

function allOf(parts: readonly (Choice | Choice[] | undefined)[]): Choice[] | undefined {
  return parts.length > 0 && parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
