import { isStringType, jdkClass, primitiveOf } from '../../../java/index.js';
import { Code, literal } from '../code/index.js';
import type { FactsOf, TypedName } from '../java/index.js';
import { type Collection, pairsOf, type Value } from './definitions.js';

/** What the code of one provider can name. */
export interface Vocabulary {
  readonly factsOf: FactsOf;
  /** Imports one of the project's classes. */
  classNamed(javaName: string): Code | undefined;
  /** The variable or the call that gives a bean. */
  bean(name: string): Code;
  /** Undefined where no placeholder configurer is defined, and `${…}` is plain text. */
  readonly settings: (() => Code) | undefined;
}

type Target = Pick<TypedName, 'type'> & Partial<TypedName>;

const TAKES_TEXT = /^java\.(lang\.(Object|CharSequence|Comparable)|io\.Serializable)$/;
const CONVERTIBLE = /^java\.(math\.Big\w+|util\.(Locale|Properties|TimeZone)|io\.File|net\.URL)$/;
const LIST = /^java\.util\.(\w*List|Collection|Vector)$/;
const SET = /^java\.util\.\w*Set$/;

/** Writes the values of one bean, converted to the types that its class takes. */
export class ValueWriter {
  /** Why one of the values could not be written. */
  obstacle: string | undefined;

  constructor(private readonly vocabulary: Vocabulary) {}

  write(value: Value, target?: Target): unknown {
    if (value.kind === 'null') return null;
    if (value.kind === 'constant') return this.#constant(value.field);
    if (value.kind === 'reference') return this.vocabulary.bean(value.name);
    if (value.kind === 'bean') throw new TypeError('The graph gives each inner bean a name.');
    if (value.kind !== 'text')
      return value.kind === 'map' || value.kind === 'props' ? this.#map(value, target) : this.#items(value, target);
    if (target?.type.endsWith('[]') && !this.#hasPlaceholder(value.text)) {
      const parts = value.text.trim() === '' ? [] : value.text.split(',');
      return parts.map((part) => this.#text(part.trim(), elementOf(target)!.type));
    }
    const wantsItems = target !== undefined && (LIST.test(target.type) || SET.test(target.type));
    return wantsItems
      ? this.#items({ kind: 'list', items: [value] }, target)
      : this.#text(value.text, value.type ?? target?.type);
  }

  #map(map: Collection, target: Target | undefined): Code {
    const [keyType, valueType] = (target?.typeArguments ?? []).map((type) => ({ type }));
    const entries = literal(
      pairsOf(map).map(([key, value]) => [this.write(key, keyType), this.write(value, valueType)]),
    );
    const isProperties = target?.type === 'java.util.Properties';
    return new Code(isProperties ? `Beans.properties([], ${entries})` : `new Map<unknown, unknown>(${entries})`);
  }

  /** The type that the class takes decides between a list and a set, and else the element does. */
  #items({ kind, items }: Collection, target: Target | undefined): unknown {
    const written = items.map((item) => this.write(item, target && elementOf(target)));
    const type = target?.type ?? '';
    const isSet = SET.test(type) || (kind === 'set' && !LIST.test(type) && !type.endsWith('[]'));
    return isSet ? new Code(`new Set<unknown>(${literal(written)})`) : written;
  }

  #text(content: string, type = 'java.lang.String'): unknown {
    const isComputed = this.#hasPlaceholder(content);
    const source = isComputed ? new Code(`${this.vocabulary.settings!().text}(${JSON.stringify(content)})`) : content;
    if (content.includes('#{')) this.obstacle ??= `the expression ${content.trim()} is not carried over`;
    if (isStringType(type) || TAKES_TEXT.test(type)) return source;
    const [primitive, plain] = [primitiveOf(type), content.trim()];
    if (primitive === 'boolean' && /^(true|false)$/.test(plain)) return plain === 'true';
    if (/^(int|long|double)$/.test(primitive ?? '') && /^-?(0|[1-9]\d{0,8})$/.test(plain)) return Number(plain);
    if (primitive || CONVERTIBLE.test(type) || type.endsWith('[]'))
      return new Code(`Beans.convert(${literal(source)}, ${literal(type)})`);
    if (!isComputed && type === 'java.lang.Class')
      return this.vocabulary.classNamed(plain) ?? this.#unfit(source, type);
    const constant = this.vocabulary.factsOf(type)?.fields.find((field) => field.static && field.name === plain);
    return constant ? this.#constant(`${type}.${plain}`) : this.#unfit(source, type);
  }

  #constant(field: string): unknown {
    const [, owner = '', name = ''] = /^(.*)\.(.*)$/.exec(field) ?? [];
    const isOwn = this.vocabulary.factsOf(owner) !== undefined;
    const type = isOwn ? this.vocabulary.classNamed(owner) : jdkClass(owner) && owner;
    if (type) return new Code(`Beans.constant(${literal(type)}, ${literal(name)})`);
    this.obstacle ??= `the constant ${field} has no source`;
    return field;
  }

  #unfit(source: unknown, type: string): unknown {
    this.obstacle ??= `the text ${literal(source)} has to be made a ${type}`;
    return source;
  }

  #hasPlaceholder(content: string): boolean {
    return this.vocabulary.settings !== undefined && content.includes('${');
  }
}

function elementOf({ type, typeArguments = [] }: Target): Target | undefined {
  const element = type.endsWith('[]') ? type.slice(0, -2) : typeArguments.length === 1 ? typeArguments[0] : undefined;
  return element === undefined ? undefined : { type: element };
}
