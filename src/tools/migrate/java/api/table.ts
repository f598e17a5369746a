import {
  type ApiEntry,
  type ApiMember,
  type ApiTable,
  type ApiType,
  Description,
  listIn,
} from '../../../../java/index.js';
import { JavaClass, type Method, type Rule } from '../model/members.js';
import { arrayOf, BOXES, type ClassType, type JavaType, OBJECT, type Primitive, typeOf } from '../model/types.js';

export type { ApiTable } from '../../../../java/index.js';

export class ApiClass extends JavaClass {
  constructor(
    name: string,
    readonly entry: ApiEntry,
  ) {
    super(name);
  }

  override get known(): boolean {
    return true;
  }

  get kind(): 'class' | 'interface' {
    return this.entry.interface ? 'interface' : 'class';
  }

  get ts(): string {
    return this.entry.ts ?? this.simpleName.replace(/^I(?=[A-Z][a-z])/, '');
  }
}

const MARKS: Readonly<Record<string, Rule['result']>> = { '?': 'nullable', '~': 'cast', '^': 'narrower' };

/** Each kind of value that a parameter `Text` takes, and its text. */
const TEXTS: Readonly<Record<string, string>> = {
  Object: 'java.text($)',
  String: 'java.text($)',
  boolean: 'String($)',
  char: '$',
  int: 'String($)',
  long: 'String($)',
  float: 'java.floatText($)',
  double: 'java.doubleText($)',
  Float: 'java.floatText($)',
  Double: 'java.doubleText($)',
};

/** Turns the tables into classes, by full name. */
export function readApi(table: ApiTable): Map<string, ApiClass> {
  const description = new Description(table);
  const types = [...description.types.values()];
  const classes = new Map(types.map(({ name, entry }) => [name, new ApiClass(name, entry)]));
  const object = typeOf(classes.get(OBJECT)!);

  const typeFrom = (text: string, user: ApiType): JavaType => {
    if (/(\[\]|\.\.\.)$/.test(text)) return arrayOf(typeFrom(text.replace(/(\[\]|\.\.\.)$/, ''), user));
    if (text === 'void' || text in BOXES) return { kind: text as Primitive };
    if (text === 'Typed') return object;
    if (text.length === 1) return { kind: 'variable', name: text, bound: object };
    const args = listIn(/<(.*)>$/.exec(text)?.[1] ?? '').map((argument) => typeFrom(argument, user));
    return typeOf(classes.get(description.named(text, user).name)!, ...args);
  };

  for (const described of types) {
    const type = classes.get(described.name)!;
    const resolve = (text: string): JavaType => typeFrom(text, described);
    type.variables = new Map(described.variables.map((name) => [name, resolve(name)]));
    const parents = (type.entry.extends ?? []).map(resolve) as ClassType[];
    const extendsClass = parents[0] && !(parents[0].class as ApiClass).entry.interface;
    type.supertypes = extendsClass || type.name === OBJECT ? parents : [object, ...parents];
    for (const member of described.members.flatMap(overloadsOf)) addMember(type, member, resolve);
  }
  return classes;
}

/** A member with a parameter `Text` is an overload for each kind of value. */
function overloadsOf(member: ApiMember): ApiMember[] {
  const index = member.parameters?.indexOf('Text') ?? -1;
  if (index < 0) return [member];
  const place = `$${index + 1}`;
  return Object.entries(TEXTS).map(([type, text]) => {
    const parameters = member.parameters!.with(index, type);
    // Our own classes print any value, and only need to be told what is floating.
    const needed = member.usual && !/(float|double)Text/.test(text) ? '$' : text;
    if (needed === '$') return { ...member, parameters };
    const all = parameters.map((_, position) => `$${position + 1}`).join(', ');
    const template = member.template!.replace('$*', () => all).replace(place, () => needed.replace('$', () => place));
    return { ...member, parameters, template, usual: undefined };
  });
}

function addMember(owner: ApiClass, line: ApiMember, resolve: (text: string) => JavaType): void {
  const { name, modifier, parameters, variadic } = line;
  const member = { owner, name, type: resolve(line.type), static: modifier === 'static', rule: ruleOf(owner, line) };
  if (!parameters) return void owner.fields.push(member);
  const method: Method = {
    ...member,
    abstract: modifier === 'abstract' || (owner.kind === 'interface' && !modifier),
    parameters: parameters.map((type, index) => ({ name: `argument${index + 1}`, type: resolve(type) })),
    variadic,
    variables: new Map(),
  };
  (name === 'new' ? owner.constructors : owner.methods).push(method);
}

/** A rule, with what the description says beyond it. */
export interface ApiRule extends Rule {
  /** What to use in place of a member that has no counterpart. */
  readonly advice?: string | undefined;
  /** Whether the numbers among its variadic arguments have to keep their types. */
  readonly typedArguments?: boolean;
  /** Whether ours may give a promise, which the framework awaits. */
  readonly awaited?: boolean;
}

function ruleOf(owner: ApiClass, member: ApiMember): ApiRule {
  const { name, template, statement, mark, usual, advice, parameters } = member;
  if (template === null) return { template, advice };
  return {
    template: mark === '!' ? `java.exactLong(${template})` : template,
    statement,
    counterpart: parameters && (usual ?? counterpartIn(template, name)),
    result: MARKS[mark ?? ''],
    awaited: member.awaited,
    typedArguments: parameters?.at(-1) === 'Typed...',
  };
}

/** The method of ours that a template only calls, or the getter's own property that it only hands to a helper. */
function counterpartIn(template: string, name: string): Rule['counterpart'] {
  const method = /^\$0\.(\w+)!?\(\$\*\)$/.exec(template)?.[1];
  if (method) return { name: method, property: false };
  const property = /^java\.\w+\(\$0\.(\w+)\)$/.exec(template)?.[1];
  return property && name.toLowerCase() === `get${property}`.toLowerCase()
    ? { name: property, property: true }
    : undefined;
}
