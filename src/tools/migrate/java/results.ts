import { Location, type TapestryError } from '../../../support/diagnostics/index.js';
import { type Step, stepOf } from './analysis/call-graph.js';
import { ApiClass } from './api/table.js';
import type { TranslatedClass, TranslatedMethod, TranslationContext } from './contracts.js';
import { fault } from './errors.js';
import { frameworkBaseOf, isInterface, keptSuperclass } from './model/ancestry.js';
import { isInferred } from './model/libraries.js';
import { Supplement } from './model/library-class.js';
import type { JavaClass, Member, Method, SourceClass } from './model/members.js';
import { OBJECT } from './model/types.js';
import { withoutFalseNarrowing } from './narrowing/index.js';
import type { WrittenMember } from './output/class-draft.js';
import { hasValue } from './output/classes.js';
import { LATER_MODULE, writeLaterModule, writeModule } from './output/modules.js';
import type { UnwrittenMember } from './output/stub-outline.js';
import type { Stub } from './output/stubs.js';
import type { WrittenClass } from './pass.js';
import type { Translation } from './translation.js';

const STUB_REASON = 'it belongs to a library, and its stub is not written yet';

/** The files of a finished translation, and what can be said about each member. */
export class Results {
  readonly #stubs: readonly Stub[];
  readonly #reached = new Map<Step, Set<string>>();
  readonly #places = new Map<Member | JavaClass, Location>();

  constructor(
    private readonly translation: Translation,
    private readonly context: TranslationContext,
  ) {
    const { pass, graph } = translation;
    this.#stubs = pass.stubs();
    for (const [declaration, used] of pass.uses.byMember)
      for (const one of used) if (!this.#places.has(one)) this.#places.set(one, declaration.location);
    const block = (id: string, steps: readonly Step[]): void => {
      for (const step of graph.leadingTo(steps))
        this.#reached.set(step, (this.#reached.get(step) ?? new Set<string>()).add(id));
    };
    for (const [type, { draft }] of pass.classes)
      for (const { title, declaration, reason } of draft.members)
        if (reason) block(`${type.name}.${title}`, [declaration]);
    for (const stub of this.#stubs)
      for (const { title, members } of this.#unwrittenIn(stub)) block(`${stub.type.name}.${title}`, members);
  }

  get classes(): TranslatedClass[] {
    const sources = [...this.translation.pass.classes].map(([type, written]) => this.#sourceClass(type, written));
    return [...sources, ...this.#stubs.map((stub) => this.#stubClass(stub))].sort((a, b) =>
      a.javaName < b.javaName ? -1 : 1,
    );
  }

  #sourceClass(type: SourceClass, { draft, text }: WrittenClass): TranslatedClass {
    const { pass } = this.translation;
    const { classNames } = pass.application;
    const { uses } = draft.scope;
    const isLate = pass.uses.late.has(type);
    const plain = type.constructors.find(({ parameters }) => parameters.length === 0);
    // A field and an implied constructor count only if they have failed.
    const counts = ({ declaration, reason }: WrittenMember): boolean =>
      !!reason || !(declaration === type.syntax || type.fields.some(({ declarator }) => declarator === declaration));
    return {
      ...this.#identityOf(type),
      hasValue: hasValue(type),
      hasSource: true,
      source: withoutFalseNarrowing(writeModule({ type, text, uses, additions: draft.additions, isLate }, classNames)),
      modules: isLate ? { [LATER_MODULE]: writeLaterModule([...pass.uses.late], classNames) } : {},
      methods: draft.members
        .filter(counts)
        .sort((a, b) => a.declaration.start - b.declaration.start)
        .map((member) => this.#method(type, member)),
      creationReaches: plain ? this.#reachedFrom(stepOf(plain)) : [],
      warnings: [...pass.warnings.get(type)!, ...uses.warnings.values(), ...unknownBase(type)].sort(
        (a, b) => (a.location?.line ?? 0) - (b.location?.line ?? 0),
      ),
    };
  }

  #method(type: SourceClass, { title, declaration, reason }: WrittenMember): TranslatedMethod {
    const isNamed = /^(method_declaration|variable_declarator|enum_constant)$/.test(declaration.kind);
    return {
      id: `${type.name}.${title}`,
      name: title,
      member: isNamed
        ? declaration.get('name').text
        : declaration.kind === 'static_initializer'
          ? '<clinit>'
          : '<init>',
      translated: reason === undefined,
      ...(reason && { reason }),
      location: declaration.location,
      reaches: this.#reachedFrom(declaration),
    };
  }

  #stubClass(stub: Stub): TranslatedClass {
    const { type, uses } = stub.outline;
    // What it inherits from us has its type already.
    const taken = new Set([...stub.outline.taken, ...(frameworkBaseOf(type)?.entry.fields ?? [])]);
    const identity = this.#identityOf(type);
    const hasValue = stub.hasValue && !(type instanceof Supplement);
    const additions = hasValue ? this.context.completeStub?.({ ...identity, taken }) : undefined;
    const text = stub.write(additions);
    const methods = this.#unwrittenIn(stub).map(({ title, members }): TranslatedMethod => {
      const id = `${type.name}.${title}`;
      const location =
        [...members, type].map((one) => this.#places.get(one)).find(Boolean) ?? new Location(identity.path);
      return {
        id,
        name: title,
        member: title.replace(/\(.*/, ''),
        translated: false,
        reason: STUB_REASON,
        location,
        reaches: [id],
      };
    });
    return {
      ...identity,
      hasValue,
      hasSource: false,
      source: writeModule({ type, text, uses, additions }, this.translation.pass.application.classNames),
      modules: {},
      methods,
      creationReaches: [],
      warnings: [],
    };
  }

  /** An interface's method is left to write only if no class has it: neither one of the application, nor a stub. */
  #unwrittenIn(stub: Stub): UnwrittenMember[] {
    if (!isInterface(stub.type)) return stub.outline.unwritten;
    const inClasses = this.#stubs.filter(({ type }) => !isInterface(type)).flatMap(({ outline }) => outline.unwritten);
    const isImplemented = (member: Member): boolean =>
      this.translation.overriding.of(member as Method).some(({ syntax }) => syntax) ||
      inClasses.some(({ members }) => members.includes(member));
    return stub.outline.unwritten.filter(({ members }) => !members.every(isImplemented));
  }

  #identityOf(
    type: Stub['type'] | SourceClass,
  ): Pick<TranslatedClass, 'javaName' | 'className' | 'path' | 'superclasses'> {
    const { name: className, path } = this.translation.pass.application.classNames.of(type);
    return { javaName: type.name, className, path, superclasses: type.superclasses.slice(1).map(({ name }) => name) };
  }

  #reachedFrom(step: Step): string[] {
    return [...(this.#reached.get(step) ?? [])].sort();
  }
}

/** A library's class between the application's and the framework's may do things that no use of it shows. */
function unknownBase({ superclass, syntax }: SourceClass): TapestryError[] {
  const base = isInferred(superclass!) ? keptSuperclass(superclass) : undefined;
  const isFramework = base instanceof ApiClass && base.name !== OBJECT && !base.inherits('java.lang.Throwable');
  return isFramework ? [fault('java-superclass-unknown', syntax.location, superclass!.name, base.simpleName)] : [];
}
