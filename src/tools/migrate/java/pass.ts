import type { TapestryError } from '../../../support/diagnostics/index.js';
import { isMember, isMethod } from './analysis/call-graph.js';
import { ExpressionMembers } from './analysis/expression-members.js';
import { postOrder } from './analysis/load-order.js';
import type { Application } from './code/module-text.js';
import { type Program, Scope } from './code/scope.js';
import { Uses } from './code/uses.js';
import type { TranslationContext } from './contracts.js';
import { LibraryClass } from './model/library-class.js';
import { type JavaClass, type Member, SourceClass } from './model/members.js';
import { type JavaType, typeOf } from './model/types.js';
import { ClassDraft, type Declared } from './output/class-draft.js';
import { hasValue, writeAnonymousBody, writeClass } from './output/classes.js';
import { Stub } from './output/stubs.js';

export interface WrittenClass {
  readonly draft: ClassDraft;
  readonly text: string;
}

export interface Wanted {
  readonly sources: readonly SourceClass[];
  /** Those that get a stub even if no code uses them. */
  readonly compiled: readonly LibraryClass[];
}

/** One translation of the wanted classes and of all that they refer to, and the stubs that this needs. */
export class Pass {
  readonly classes = new Map<SourceClass, WrittenClass>();
  /** Of all the classes together, without the stubs. */
  readonly uses = new Uses();
  /** About members that are not ported for that reason. */
  readonly warnings = new Map<SourceClass, TapestryError[]>();
  /** The members of libraries that are used or implemented. */
  readonly stubbed: ReadonlySet<Member>;
  readonly #inExpressions: ReadonlySet<Member>;

  constructor(
    readonly application: Application,
    wanted: Wanted,
    private readonly context: TranslationContext,
  ) {
    application.classes.libraries.forgetCalls();
    const [seen, inExpressions] = [new Set<SourceClass>(), new ExpressionMembers(application.classes, context)];
    this.#inExpressions = inExpressions.found;
    const write = (type: SourceClass): SourceClass[] => {
      inExpressions.addThoseOf(type);
      return [...this.#write(type), ...this.#mentionedIn(type)];
    };
    for (const type of wanted.compiled) {
      this.uses.addClass(type, true);
      inExpressions.addThoseOf(type);
    }
    // A library's signature may in turn name one of the application's classes.
    let pending = wanted.sources;
    do {
      postOrder(pending, write, seen);
      const inCode = [...this.uses.byMember.values()].flatMap((used) => [...used].filter(isMember));
      const used = [...inCode, ...this.uses.implemented, ...inExpressions.found];
      this.stubbed = new Set(used.filter(({ owner }) => owner instanceof LibraryClass));
      pending = [...this.stubbed].flatMap(sourcesIn).filter((type) => !seen.has(type));
    } while (pending.length > 0);
  }

  /** What a stub's signatures name needs a stub in turn, and may be a supertype of one that is written already. */
  stubs(): Stub[] {
    const classes = new Map<JavaClass, boolean>(this.uses.classes);
    for (const { owner } of this.stubbed) classes.set(owner, classes.get(owner) ?? false);
    const demand = { members: this.stubbed, inExpressions: this.#inExpressions, classes };
    for (;;) {
      const before = classes.size;
      const libraries = [...classes.keys()].filter((type) => type instanceof LibraryClass);
      const stubs = libraries.map((type) => new Stub(type, demand, this.application));
      for (const [type, atRunTime] of stubs.flatMap(({ outline }) => [...outline.uses.classes]))
        classes.set(type, atRunTime || !!classes.get(type));
      if (classes.size === before) return stubs;
    }
  }

  /** Gives the application's classes that it names. */
  #write(type: SourceClass): SourceClass[] {
    const { context } = this;
    const warnings: TapestryError[] = [];
    const program: Program = {
      ...this.application,
      anonymousBody: writeAnonymousBody,
      localClass: (inside) => writeClass(new ClassDraft(inside)),
      warn: (warning) => void warnings.push(warning),
    };
    const scope = Scope.of(program, type);
    const declared: Declared = ({ name }) => {
      const specification = context.specificationOf(name);
      return specification ? [...specification.parameters, ...specification.properties] : [];
    };
    const refer = (javaName: string): string | undefined => {
      const other = program.classes.type(javaName).class;
      if (!(other instanceof SourceClass) || !other.hasModule) return undefined;
      return hasValue(other) ? scope.neededClassText(other) : scope.typeText(typeOf(other));
    };
    const draft = new ClassDraft(scope, declared, context.additionsTo?.(type.name, refer));
    this.classes.set(type, { draft, text: writeClass(draft) });
    this.warnings.set(type, warnings);
    this.uses.addAll(scope.uses);
    return [...scope.uses.classes.keys(), ...scope.uses.late].filter((one) => one instanceof SourceClass);
  }

  /** Also what only an unported method names, since whoever ports that will need it. */
  #mentionedIn(type: SourceClass): SourceClass[] {
    const words = type.syntax.descendants().filter(({ kind }) => kind.endsWith('identifier'));
    const names = new Set(words.map(({ text }) => text).filter((text) => /^[_$]*\p{Lu}/u.test(text)));
    return [...names]
      .map((name) => this.application.classes.lookUp(name, type))
      .filter((one) => one instanceof SourceClass)
      .filter(({ hasModule }) => hasModule);
  }
}

function sourcesIn(member: Member): SourceClass[] {
  const inType = (type: JavaType): JavaClass[] => {
    if (type.kind === 'array') return inType(type.element);
    return type.kind === 'class' ? [type.class, ...type.args.flatMap(inType)] : [];
  };
  return [member, ...(isMethod(member) ? member.parameters : [])]
    .flatMap(({ type }) => inType(type))
    .filter((type) => type instanceof SourceClass)
    .filter(({ hasModule }) => hasModule);
}
