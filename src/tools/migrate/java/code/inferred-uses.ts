import { refuse } from '../errors.js';
import { isInferred } from '../model/libraries.js';
import type { InferredMember, LibraryClass } from '../model/library-class.js';
import { isClass, isSubtype, type JavaType, OBJECT, primitiveOf, typeOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import type { Code } from './code.js';
import { convert } from './conversions.js';
import type { Scope } from './scope.js';
import { ANY, type Context, contextOf } from './value-context.js';

/** One use of a member that no class file describes. */
export interface Use {
  readonly node: Syntax;
  readonly owner: LibraryClass;
  readonly kind: 'methods' | 'fields';
  readonly name: string;
  readonly static: boolean;
  readonly args: readonly Code[];
}

/** Declares the member as this use shows it. `write` gives the text of the use. */
export function inferUse(use: Use, scope: Scope, write: (member: InferredMember) => Code): Code {
  const { libraries } = scope.classes;
  const object = scope.classes.type(OBJECT);
  const context = scope.setting.probing ? ANY : byName(contextOf(use.node, scope), use, scope);
  const typeIn = (member: InferredMember): JavaType =>
    context.kind === 'holder' ? typeOf(libraries.resultOf(member)) : 'type' in context ? context.type : object;
  const member = libraries.infer(use.owner, use.kind, { ...use, arity: use.args.length }, (one) => {
    one.noteCall(use.args.map(({ type }) => type));
    if (context.kind === 'likely' || context.kind === 'holder') one.guess(typeIn(one));
    else if (context.kind !== 'discarded' && !scope.setting.probing) one.want(typeIn(one));
  });
  const code = write(member);
  if (suits(member.type, context)) return code;
  if (context.kind === 'number') refuse(`without its jar, it is not known whether ${use.name} is a whole number`);
  if (context.kind === 'argument') {
    const type: JavaType = { kind: 'variable', name: '?', bound: object, decide: (wanted) => member.want(wanted) };
    return { ...code, type };
  }
  const type = typeIn(member);
  return { text: convert(code, type, scope), type, statement: code.statement ?? code.text };
}

/** Learns what a class that is not described extends, from where a value of it goes. */
export function notePlace(code: Code, node: Syntax, scope: Scope): Code {
  const { type } = code;
  if (type.kind !== 'class' || scope.setting.probing || !type.class.superclasses.some(isInferred)) return code;
  const context = contextOf(node, scope);
  if (context.kind === 'typed' && context.type.kind === 'class')
    scope.classes.libraries.noteSubtype(type.class, context.type.class);
  return code;
}

/** `getCategory()` most likely gives a Category, if there is such a class and it can have what is asked of it. */
function byName(context: Context, { name, node }: Use, scope: Scope): Context {
  const noun = /^(?:get|create|new)(\p{Lu}.*)$/u.exec(name)?.[1];
  const asked = node.parent?.kind === 'method_invocation' ? node.parent.get('name').text : undefined;
  if (context.kind !== 'holder' || !noun || !asked) return context;
  const { classes } = scope;
  const namesakes = [...classes.sources.values()].filter(({ simpleName }) => simpleName === noun);
  const type = classes.lookUp(noun, scope.owner) ?? (namesakes.length === 1 ? namesakes[0] : undefined);
  const fits = type && (type.methodsNamed(asked).length > 0 || type.superclasses.some(isInferred));
  return fits ? { kind: 'likely', type: typeOf(type) } : context;
}

function suits(type: JavaType, context: Context): boolean {
  const isVague = type.kind === 'void' || isClass(type, OBJECT);
  switch (context.kind) {
    case 'discarded':
      return true;
    case 'any':
      return type.kind !== 'void';
    case 'typed':
      return isSubtype(type, context.type) || (!!primitiveOf(type) && !!primitiveOf(context.type));
    case 'number':
      return !!primitiveOf(type);
    case 'likely':
      return !isVague && (type.kind === 'array') === (context.type.kind === 'array');
    default:
      return !isVague;
  }
}
