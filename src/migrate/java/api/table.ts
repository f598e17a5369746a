import { accessedProperty, type Field, JavaClass, type Method, type Rule } from '../model/members.js';
import { arrayOf, BOXES, type ClassType, type JavaType, OBJECT, type Primitive, typeOf, VOID } from '../model/types.js';

export type ApiModule = 'nest-tapestry' | 'nest-tapestry/contrib' | 'nest-tapestry/wml' | 'nest-tapestry/java';

/** One class or interface of the Java API, and what stands for it. */
export interface ApiEntry {
  /** The TypeScript type, with `$1` and `$2` for its type arguments. Default: the simple name without an `I` prefix. */
  readonly ts?: string;
  /** Where `ts` is imported from. Without it, `ts` is a type of the language, or names its imports as a template does. */
  readonly from?: ApiModule;
  /** What has to follow an imported name where it is a type, such as `<unknown>`. */
  readonly typeArguments?: string;
  readonly interface?: boolean;
  /** Whether the application's classes may extend or implement it. */
  readonly open?: boolean;
  /** The superclass and the interfaces. */
  readonly extends?: readonly string[];
  /** Set if our type does not extend what the Java type does. */
  readonly detached?: boolean;
  /** A template for `$1 instanceof` it; null if that cannot be told. Default: `instanceof` for an imported class. */
  readonly test?: string | null;
  /** The properties that are plain fields in our class, which a subclass cannot replace with accessors. */
  readonly fields?: readonly string[];
  /**
   * Java declarations, each with an optional `=> template`; `new(…)` is a constructor. In a template, `$0` is the
   * receiver or the class, `$1`… are the arguments and `$*` is all of them, `$T` is the type of the result and `$A` and `$B` are its arguments,
   * `#Name` is a class of these tables and
   * `java.name` is an export of `nest-tapestry/java`. A second `=> template` is for when the result is not used.
   *
   * Without a template, an accessor is a property and anything else keeps its name. `Type?` says that our result may
   * be null, `Type~` that it needs a cast, and `Type^` that it is more specific.
   * `=> -` marks what has no counterpart, so that an override is reported,
   * and `=> jdk` what the JDK subset of expressions answers.
   */
  readonly members?: readonly string[];
}

/** By full name, followed by the type variables, as in `java.util.Map<K, V>`. */
export type ApiTable = Readonly<Record<string, ApiEntry>>;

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
const MEMBER = /^(static )?(abstract )?(?:(.+?)([?~^])? )?(\w+)(?:\((.*)\))?$/;

/** Turns the tables into classes, by full name. */
export function readApi(table: ApiTable): Map<string, ApiClass> {
  const heads = Object.entries(table).map(([head, entry]) => {
    const [name, ...variables] = head.split(/[<,> ]+/).filter(Boolean) as [string, ...string[]];
    return { type: new ApiClass(name, entry), variables };
  });
  const classes = new Map(heads.map(({ type }) => [type.name, type]));
  const bySimpleName = new Map(heads.map(({ type }) => [type.simpleName, type]));
  const object = typeOf(classes.get(OBJECT)!);

  const typeFrom = (text: string): JavaType => {
    if (/(\[\]|\.\.\.)$/.test(text)) return arrayOf(typeFrom(text.replace(/(\[\]|\.\.\.)$/, '')));
    if (text === 'void' || text in BOXES) return { kind: text as Primitive };
    if (text.length === 1) return { kind: 'variable', name: text, bound: object };
    const [, name, args = ''] = /^([\w.$]+)(?:<(.*)>)?$/.exec(text)!;
    const type = classes.get(name!) ?? bySimpleName.get(name!);
    if (!type) throw new TypeError(`The API tables name ${name}, but do not describe it.`);
    return typeOf(type, ...listIn(args).map(typeFrom));
  };

  for (const { type, variables } of heads) {
    type.variables = new Map(variables.map((name) => [name, typeFrom(name)]));
    const parents = (type.entry.extends ?? []).map(typeFrom) as ClassType[];
    const extendsClass = parents[0] && !(parents[0].class as ApiClass).entry.interface;
    type.supertypes = extendsClass || type.name === OBJECT ? parents : [object, ...parents];
    for (const line of type.entry.members ?? []) addMember(type, line, typeFrom);
  }
  return classes;
}

function addMember(owner: ApiClass, line: string, typeFrom: (text: string) => JavaType): void {
  const [declaration, template, statement] = line.split(' => ') as [string, string?, string?];
  const [, isStatic, isAbstract, result, mark, name, list] = MEMBER.exec(declaration)!;
  const member = { owner, name: name!, type: result ? typeFrom(result) : VOID, static: !!isStatic };
  const finish = (usual: Rule): Rule => {
    if (template === '-') return { template: null };
    if (template === 'jdk') return { template: subsetCall(owner, name!, !!isStatic, list !== '') };
    const method = /^\$0\.(\w+)!?\(\$\*\)$/.exec(template ?? '')?.[1];
    const counterpart = method ? { name: method, property: false } : undefined;
    const rule = template ? { template, statement, counterpart } : usual;
    return { ...rule, result: MARKS[mark ?? ''] };
  };
  if (list === undefined) {
    owner.fields.push({ ...member, rule: finish({ template: `$0.${name}` }) } satisfies Field);
    return;
  }
  const method: Method = {
    ...member,
    abstract: !!isAbstract || owner.kind === 'interface',
    parameters: listIn(list).map((type, index) => ({ name: `argument${index + 1}`, type: typeFrom(type) })),
    variadic: list.endsWith('...'),
    variables: new Map(),
  };
  (name === 'new' ? owner.constructors : owner.methods).push({ ...method, rule: finish(usualRule(method)) });
}

function subsetCall(owner: ApiClass, name: string, isStatic: boolean, hasArguments: boolean): string {
  const target = isStatic ? `callStatic<$T>('${owner.name.replace('java.lang.', '')}'` : 'call<$T>($0';
  return `java.${target}, '${name}'${hasArguments ? ', $*' : ''})`;
}

function usualRule(method: Method): Rule {
  if (method.name === 'new') return { template: 'new $0($*)', counterpart: { name: 'constructor', property: false } };
  const property = accessedProperty(method);
  if (!property) return { template: `$0.${method.name}($*)`, counterpart: { name: method.name, property: false } };
  const template = method.parameters.length === 0 ? `$0.${property}` : `$0.${property} = $1`;
  return { template, counterpart: { name: property, property: true } };
}

/** Splits at the commas that are outside angle brackets. */
function listIn(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '<') - Number(character === '>');
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}
