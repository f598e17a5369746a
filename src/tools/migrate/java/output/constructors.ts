import { hasEffects } from '../code/variables.js';
import { argumentsOf, argumentTexts, choose } from '../code/arguments.js';
import { quote } from '../code/code.js';
import { asComment, withComments } from '../code/comments.js';
import { constructorArguments, isRivalled } from '../code/creations.js';
import { outerName } from '../code/references.js';
import type { Scope } from '../code/scope.js';
import { statementsOf } from '../code/statements.js';
import { refuse } from '../errors.js';
import { keptSuperclass, lostSuperclass } from '../model/ancestry.js';
import { LibraryClass } from '../model/library-class.js';
import type { Method } from '../model/members.js';
import { typeOf } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type ClassDraft, parameterList, titleOf } from './class-draft.js';
import { selection } from './dispatch.js';
import { initializingSteps } from './fields.js';
import { scopeOf } from './methods.js';

interface Parts {
  /** The other constructor that `this(…)` calls. */
  readonly delegate?: Method;
  /** Of `this(…)` or `super(…)`. */
  readonly args: string;
  /** Whether working the arguments out twice could be noticed. */
  readonly hasEffects?: boolean;
  readonly body: string;
}

export function writeConstructors(draft: ClassDraft): string {
  const [first, ...others] = draft.type.constructors as [Method, ...Method[]];
  if (others.length > 0) return several(draft);
  const { type } = draft;
  const needed =
    first.syntax ||
    type.inner ||
    initializers(draft) ||
    firstUse(draft) ||
    lostSuperclass(type) === type.superclass ||
    (type.superclass instanceof LibraryClass &&
      type.kind !== 'anonymous' &&
      type.superclass.constructors.some(({ parameters }) => parameters.length > 0));
  if (!needed) return '';
  if (type.kind !== 'anonymous') return single(first, draft);
  const base = baseParameters(draft);
  return `constructor(${base && '...args: unknown[]'}) {\n${base && `super(...(args as ${base}));\n`}${initializers(draft)}}`;
}

function single(constructor: Method, draft: ClassDraft): string {
  const [title, syntax, base] = [titleOf(constructor), constructor.syntax ?? draft.type.syntax, baseParameters(draft)];
  const head = `constructor(${[outerParameter(draft), parameterList(constructor, draft.scope.nested())].filter(Boolean).join(', ')})`;
  const outcome = draft.attempt(title, syntax, (scope) => partsOf(constructor, scope));
  let body: string;
  if (outcome.reason === undefined) {
    body = `${firstUse(draft)}${base && `super(${outcome.value.args});\n`}${initializers(draft)}${outcome.value.body}`;
  } else {
    const failure = draft.notPorted(title, outcome.reason);
    body = `${constructor.syntax ? asComment(syntax) : ''}\n${base ? `super(...(${failure} as ${base}))` : failure};`;
  }
  const text = `${head} {\n${body}\n}`;
  return constructor.syntax ? withComments(syntax, text) : text;
}

/**
 * A JavaScript class has one constructor, so that one only chooses. Each Java constructor becomes a method with its
 * body and, if any of them passes arguments to the superclass, a static method of the same name that gives those.
 */
function several(draft: ClassDraft): string {
  const { scope, type } = draft;
  const nameOf = (constructor: Method): string => scope.program.members.ofConstructor(constructor);
  const outcomes = type.constructors.map((one) =>
    draft.attempt(titleOf(one), one.syntax!, (inside) => partsOf(one, inside)),
  );
  const base = baseParameters(draft);
  const passesArguments =
    !!base && outcomes.some((one) => one.reason !== undefined || (!one.value.delegate && one.value.args !== ''));

  // Otherwise the static method and the body each work out the arguments of `this(…)`.
  const remembers = passesArguments && outcomes.some((one) => one.reason === undefined && one.value.hasEffects);

  const methods = type.constructors.map((constructor, index) => {
    const [outcome, title] = [outcomes[index]!, titleOf(constructor)];
    const head = `${nameOf(constructor)}(${parameterList(constructor, scope.nested())})`;
    let forSuper: string;
    let body: string;
    if (outcome.reason === undefined) {
      const { delegate, args } = outcome.value;
      forSuper = delegate ? `this.${nameOf(delegate)}(${args})` : `[${args}]`;
      body = `{\n${delegate && !remembers ? `${forSuper};\n` : ''}${outcome.value.body}\n}`;
      if (delegate && remembers) forSuper = `${scope.helper('delegate')}(this, ${quote(nameOf(delegate))}, [${args}])`;
    } else {
      forSuper = draft.notPorted(title, outcome.reason);
      body = draft.unportedBody(title, constructor.syntax!, outcome.reason, false);
    }
    const before = passesArguments ? `\n\nstatic ${head}: unknown[] {\nreturn ${forSuper};\n}` : '';
    return withComments(constructor.syntax!, `private ${head}: void ${body}${before}`);
  });

  const invoke = scope.helper('invoke');
  const passed = (): string => `${invoke}(${scope.classText(type)}, call)`;
  let superCall = passesArguments ? `super(...(${passed()} as ${base}));\n` : base && 'super();\n';
  if (remembers) superCall = `const passed = ${passed()};\nsuper(...(passed as ${base}));\n`;
  const delegates = remembers ? `${scope.helper('runDelegates')}(this, passed);\n` : '';
  const head = `constructor(${[outerParameter(draft), '...args: unknown[]'].filter(Boolean).join(', ')})`;
  const body = `${firstUse(draft)}const call = ${selection(type.constructors, nameOf, scope)};\n${superCall}${initializers(draft)}${delegates}${invoke}(this, call);`;
  return [[...signatures(draft), `${head} {\n${body}\n}`].join('\n'), ...methods].join('\n\n');
}

function partsOf(constructor: Method, outside: Scope): Parts {
  const scope = scopeOf(constructor, outside);
  const { owner } = scope;
  const lost = lostSuperclass(owner);
  if (lost && lost === owner.superclass) refuse(`it extends ${lost.name}, which cannot be extended here`);
  const node = constructor.syntax?.get('body');
  const call = node?.ofKind('explicit_constructor_invocation')[0];
  const early = scope.nested({ beforeSuper: true });
  const start =
    call?.get('constructor').kind === 'this' ? delegation(call, early) : { args: superArguments(call, early) };
  if (owner.inner && owner.constructors.length > 1 && new RegExp(`\\b${outerName(owner.outer!)}\\b`).test(start.args)) {
    refuse('it is one of several constructors, and needs the outer instance before its own exists');
  }
  return {
    ...start,
    body: node
      ? statementsOf(
          node,
          scope,
          node.children.filter((one) => one !== call),
        )
      : '',
  };
}

function superArguments(call: Syntax | undefined, scope: Scope): string {
  const base = keptSuperclass(scope.owner);
  return base ? constructorArguments(base, call, scope).join(', ') : '';
}

function delegation(call: Syntax, scope: Scope): Omit<Parts, 'body'> {
  const { owner } = scope;
  const args = argumentsOf(call, scope);
  const choice = choose(`new ${owner.simpleName}`, owner.constructors, args, scope);
  scope.note(choice.method);
  return {
    delegate: choice.method,
    hasEffects: hasEffects(call),
    args: argumentTexts(choice, args, new Map(), scope).join(', '),
  };
}

function initializers(draft: ClassDraft): string {
  return initializingSteps(draft, false)
    .map((text) => `${text}\n`)
    .join('');
}

/** Making an instance is a use of the class, which JavaScript has no other way to notice. */
function firstUse({ initialization, scope, type }: ClassDraft): string {
  return initialization.hasEffects && type.kind === 'class'
    ? `${scope.helper('initialize')}(${scope.classText(type)});\n`
    : '';
}

/** Each Java constructor, and again with its name first where the values may not tell it from another. */
function signatures(draft: ClassDraft): string[] {
  const { scope, type } = draft;
  const outer = outerParameter(draft).replace('readonly ', '');
  const lists = [false, true].flatMap((named) =>
    type.constructors
      .filter((one) => !named || isRivalled(one))
      .map((one) => {
        const name = named
          ? `overload$: ${scope.helper('Overload')}<${quote(scope.program.members.ofConstructor(one))}>`
          : '';
        return [outer, name, parameterList(one, scope.nested())].filter(Boolean).join(', ');
      }),
  );
  return [...new Set(lists)].map((list) => `constructor(${list});`);
}

/** Empty if the class extends none. */
function baseParameters({ type, scope }: ClassDraft): string {
  const base = keptSuperclass(type);
  return base ? `ConstructorParameters<typeof ${scope.classText(base)}>` : '';
}

function outerParameter({ type, scope }: ClassDraft): string {
  return type.inner ? `readonly ${outerName(type.outer!)}: ${scope.typeText(typeOf(type.outer!))}` : '';
}
