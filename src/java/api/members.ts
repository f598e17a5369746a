/** One line of an entry, taken apart. Types are as they are written. */
export interface ApiMember {
  /** `new` for a constructor. */
  readonly name: string;
  readonly modifier: 'static' | 'abstract' | 'default' | undefined;
  /** Set if ours may give a promise, which the framework awaits. */
  readonly awaited: boolean;
  readonly type: string;
  readonly mark: '?' | '~' | '^' | '!' | undefined;
  /** Undefined for a field. */
  readonly parameters: readonly string[] | undefined;
  readonly variadic: boolean;
  /** Null if it has no counterpart. */
  readonly template: string | null;
  readonly statement: string | undefined;
  /** Set if the line has no template: our class has the member itself, as a method or as the named property. */
  readonly usual: { readonly name: string; readonly property: boolean } | undefined;
  /** What to use in place of a member that has no counterpart. */
  readonly advice: string | undefined;
}

const DECLARATION = /^(?:async )?(?:(static|abstract|default) )?(?:async )?(?:(.+?)([?~^!])? )?(\w+)(?:\((.*)\))?$/;
/** An arrow that follows a parameter list in a template belongs to a function. */
const ARROW = /(?<!\((?:[a-z]\w*(?:, )?)+\)|[ (]\(\)) => /;

/** The name of a member, found more cheaply than by parsing its line. */
export function nameIn(line: string): string {
  return /(\w+)(?:\(| => |$)/.exec(line)![1]!;
}

export function parseMember(line: string): ApiMember {
  const cut = line.indexOf(' => ');
  const [written, statement] = cut < 0 ? [] : line.slice(cut + ' => '.length).split(ARROW);
  const [, modifier, type = 'void', mark, name = '', list] = DECLARATION.exec(cut < 0 ? line : line.slice(0, cut))!;
  const refusal = /^-(?: (.*))?$/.exec(written ?? '');
  const declared = {
    name,
    modifier: modifier as ApiMember['modifier'],
    awaited: /^(\w+ )?async /.test(line),
    type,
    mark: mark as ApiMember['mark'],
    parameters: list === undefined ? undefined : listIn(list),
    variadic: list?.endsWith('...') ?? false,
    statement,
    advice: refusal?.[1],
  };
  if (written !== undefined) return { ...declared, template: refusal ? null : written, usual: undefined };
  return { ...declared, ...usualForm(declared) };
}

type Declaration = Pick<ApiMember, 'name' | 'modifier' | 'type' | 'parameters' | 'variadic'>;

function usualForm(member: Declaration): Pick<ApiMember, 'template' | 'usual'> {
  const { name, parameters } = member;
  if (name === 'new') return { template: 'new $0($*)', usual: { name: 'constructor', property: false } };
  const property = parameters ? propertyBehind(member) : name;
  if (!property) return { template: `$0.${name}($*)`, usual: { name, property: false } };
  const template = parameters?.length ? `$0.${property} = $1` : `$0.${property}`;
  return { template, usual: { name: property, property: true } };
}

/** The property that a method reads or writes by the JavaBeans convention. */
function propertyBehind({ name, modifier, type, parameters = [], variadic }: Declaration): string | undefined {
  const [, verb, rest] = /^(get|is|set)([A-Z].*)$/.exec(name) ?? [];
  if (!rest || modifier === 'static' || variadic) return undefined;
  const reads = parameters.length === 0 && (verb === 'is' ? type === 'boolean' : type !== 'void');
  if (verb === 'set' ? parameters.length !== 1 || type !== 'void' : !reads) return undefined;
  return /^[A-Z]{2}/.test(rest) ? rest : rest[0]!.toLowerCase() + rest.slice(1);
}

/** Splits at the commas that are outside angle brackets. */
export function listIn(text: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of text) {
    depth += Number(character === '<') - Number(character === '>');
    if (character === ',' && depth === 0) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim()).filter(Boolean);
}
