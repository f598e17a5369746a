import type { NeededMember, NeededMethod, UnportedClass } from '../../check/index.js';
import { defaultValueOf } from '../../../java/index.js';
import {
  type ClassLookup,
  docComment,
  fieldTypeOf,
  Imports,
  isIdentifier,
  literal,
  PACKAGE,
  type ProjectClass,
} from '../code/index.js';
import type { ClassAdditions, TranslatedMethod } from '../java/index.js';
import type { ClassUse } from './class-uses.js';
import { type NeutralMethod, type StubBase, stubBaseOf } from './stub-base.js';

const REASON = 'its Java source was not given';
const NEUTRAL_REASON = `${REASON}; every page needs it, so it answers nothing and does not throw`;

/** A class without Java source: it has what the application's files use, and its methods throw. */
export class StubClass {
  readonly methods: TranslatedMethod[] = [];
  readonly #imports: Imports;
  readonly #base: StubBase;
  readonly #written: Set<string>;

  /** `taken` has the members that the translator has written, if the Java uses the class too. */
  constructor(
    private readonly needs: UnportedClass,
    private readonly use: ClassUse,
    private readonly place: ProjectClass,
    private readonly additions: ClassAdditions = {},
    taken: Iterable<string> = [],
  ) {
    this.#imports = new Imports(place.path);
    this.#base = stubBaseOf(needs, use);
    this.#written = new Set(taken);
  }

  write(lookUpFrom: (imports: Imports) => ClassLookup): string {
    const base = this.#base.extends;
    const { decorators = [], fields = [] } = this.complete(lookUpFrom);
    const declaration = [
      docComment(`To be ported from ${this.needs.class}.`),
      ...decorators,
      `export class ${this.place.className}${base ? ` extends ${this.#imports.add(base.name).text}` : ''} {`,
      fields.join('\n\n'),
      '}',
    ];
    return this.#imports.above(declaration.join('\n'));
  }

  /** What the application's files need of it. */
  complete(lookUpFrom: (imports: Imports) => ClassLookup): ClassAdditions {
    const { imports = {}, decorators = [], fields = [] } = this.additions;
    const { types = [], javaTypes = [], members = [] } = this.#base;
    for (const type of types) this.#imports.add(type);
    for (const type of javaTypes) this.#imports.add(type, `${PACKAGE}/java`);
    for (const [module, names] of Object.entries(imports)) names.forEach((name) => this.#imports.add(name, module));
    const methods = this.#methods();
    const own = [this.#fields(lookUpFrom(this.#imports)).join('\n'), ...members, ...this.#statics(), ...methods];
    return { imports: this.#imports.byModule, decorators, fields: [...fields, ...own].filter(Boolean) };
  }

  #fields(lookUp: ClassLookup): string[] {
    const { fieldDecorators = {} } = this.additions;
    const declared = [...this.use.parameters, ...this.use.properties].filter(({ name }) => this.#claim(name));
    const hasGetter = (name: string): boolean =>
      ['get', 'is'].some((prefix) => this.#written.has(prefix + name[0]!.toUpperCase() + name.slice(1)));
    const plain = this.needs.properties.filter(({ name }) => !hasGetter(name) && this.#claim(name));
    return [
      ...declared.map(({ name, type }) => {
        const decorators = Object.hasOwn(fieldDecorators, name) ? fieldDecorators[name]! : [];
        return [...decorators, `declare ${keyOf(name)}: ${fieldTypeOf(type, lookUp)};`].join(' ');
      }),
      ...plain.map(({ name }) => {
        // Where a property is bound to parameters of one type, that is the best sign of its own.
        const [type, ...others] = this.use.boundTypes.get(name) ?? [];
        const known = others.length === 0 ? type : undefined;
        return `${keyOf(name)}: ${fieldTypeOf(known, lookUp)} = ${literal(defaultValueOf(known))};`;
      }),
    ];
  }

  #statics(): string[] {
    const { staticFields, staticMethods } = this.needs;
    const isOwn = ({ name }: NeededMember): boolean => !(name in Function) && this.#claim(`static ${name}`);
    return [
      ...staticMethods.filter(isOwn).map((method) => this.#throwing(`static ${headOf(method)}`, method)),
      ...staticFields.filter(isOwn).map((field) => this.#throwing(`static get ${keyOf(field.name)}(): unknown`, field)),
    ];
  }

  #methods(): string[] {
    const { listeners, methods, namedAt } = this.needs;
    const required = Object.entries(this.#base.methods ?? {}).filter(([name]) => !this.#written.has(name));
    for (const [name] of required) this.#written.add(name);
    const listenerHead = ({ name }: NeededMember): string =>
      `${keyOf(name)}(cycle: ${this.#imports.add('RequestCycle').text}): void`;
    return [
      ...required.map(([name, head]) => this.#throwing(head, { name, location: namedAt[0]! })),
      ...(this.#base.neutral ?? []).filter(({ name }) => this.#claim(name)).map((method) => this.#neutral(method)),
      ...listeners
        .filter(({ name }) => this.#claim(name))
        .map((listener) => this.#throwing(listenerHead(listener), listener)),
      ...methods.filter(({ name }) => this.#claim(name)).map((method) => this.#throwing(headOf(method), method)),
    ];
  }

  #neutral({ name, signature, answer }: NeutralMethod): string {
    this.#list({ name, location: this.needs.namedAt[0]! }, NEUTRAL_REASON);
    return `// Not ported: ${NEUTRAL_REASON}.\n${name}${signature} {\nreturn ${answer};\n}`;
  }

  #throwing(head: string, { name, location }: NeededMember): string {
    this.#list({ name, location }, REASON);
    const notPorted = this.#imports.add('notPorted', `${PACKAGE}/java`).text;
    const call = `${notPorted}(${literal(`${this.needs.class}.${name}`)}, ${literal(REASON)});`;
    return `${head} {\n${head.endsWith(': void') ? call : `return ${call}`}\n}`;
  }

  #list({ name, location }: NeededMember, reason: string): void {
    const id = `${this.needs.class}.${name}`;
    const reaches = reason === NEUTRAL_REASON ? [] : [id];
    this.methods.push({ id, name, member: name, location, translated: false, reason, reaches });
  }

  /** False for a member that the class or its base has already. */
  #claim(name: string): boolean {
    const inherited = (this.#base.extends ?? Object).prototype as object;
    if (this.#written.has(name) || name in inherited) return false;
    this.#written.add(name);
    return true;
  }
}

function headOf({ name, arities }: NeededMethod): string {
  const required = Math.min(...arities);
  const parameters = Array.from(
    { length: Math.max(...arities) },
    (_, index) => `value${index + 1}${index < required ? '' : '?'}: unknown`,
  );
  return `${keyOf(name)}(${parameters.join(', ')}): unknown`;
}

function keyOf(name: string): string {
  return isIdentifier(name) ? name : literal(name);
}
