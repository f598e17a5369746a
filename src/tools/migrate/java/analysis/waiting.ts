import { didYouMean } from '../../../../support/diagnostics/index.js';
import { fault } from '../errors.js';
import { LibraryClass } from '../model/library-class.js';
import { type JavaClass, type Method, SourceClass } from '../model/members.js';
import { isPlainAccessor } from '../names/accessors.js';
import { groupBy } from '../names/groups.js';
import type { Syntax } from '../source/syntax.js';
import { isMethod, type Overrides, type UsesByMember } from './call-graph.js';

/** The rest of a request runs inside this call, so it gives a promise in every application. */
const ALWAYS_AWAITED = 'javax.servlet.FilterChain';

/** What `--async` asks for. */
export interface AsyncRequest {
  /** As they were given. */
  readonly names: readonly string[];
  /** The sources, and the library classes that the code uses. */
  readonly classes: readonly JavaClass[];
}

/** Which methods give promises: those that were asked for, their callers, and whatever overrides or is overridden by one. */
export class Waiting {
  readonly #async = new Set<Method>();
  readonly #methodAt = new Map<Syntax, Method>();
  /** The names of the hooks that wait as a page loads. */
  readonly #loading = new Set<string>();
  readonly #enabled: boolean;

  constructor(
    { names, classes }: AsyncRequest,
    uses: UsesByMember,
    private readonly overriding: Overrides,
  ) {
    this.#enabled = names.length > 0;
    for (const type of classes.filter((one) => one instanceof SourceClass)) {
      for (const method of type.methods) if (method.syntax) this.#methodAt.set(method.syntax, method);
    }
    const calls = [...uses].flatMap(([declaration, used]) =>
      [...used].filter(isMethod).map((callee) => ({ declaration, callee })),
    );
    const callsOf = groupBy(calls, ({ callee }) => (callee.rule && isLoading(callee) ? callee.name : callee));
    const hurried = this.#hurried(uses);
    const addCaller = ({ declaration, callee }: (typeof calls)[number]): void => {
      const caller = this.#methodAt.get(declaration);
      if (caller && (!callee.rule || this.isCertain(callee) || !hurried.has(caller))) this.#add(caller);
    };
    for (const name of names) for (const method of this.#askedFor(name, classes)) this.#add(method);
    for (const call of calls) if (call.callee.rule && this.isAwaited(call.callee)) addCaller(call);
    for (const method of this.#async) {
      if (isLoading(method)) this.#loading.add(method.name);
      for (const call of [method, method.name].flatMap((key) => callsOf.get(key) ?? [])) addCaller(call);
    }
  }

  get size(): number {
    return this.#async.size;
  }

  isAsync(method: Method): boolean {
    return this.#async.has(method);
  }

  /** Without `--async`, nothing in a translated application makes our framework give a promise. */
  isAwaited(method: Method): boolean {
    if (!method.rule) return this.#async.has(method);
    if (isLoading(method)) return this.#loading.has(method.name);
    return this.isCertain(method) || (this.#enabled && (!!method.rule.awaited || isPageLookUp(method)));
  }

  /** Whether the code of a member is that of an `async` method. */
  isAsyncAt(declaration: Syntax): boolean {
    const method = this.#methodAt.get(declaration);
    return !!method && this.#async.has(method);
  }

  /** Whether a method of the API gives a promise whatever the application does. */
  isCertain(method: Method): boolean {
    return method.owner.name === ALWAYS_AWAITED;
  }

  /** Why a member cannot be `async`, as in "a constructor". Undefined if it can. */
  obstacleAt(declaration: Syntax): string | undefined {
    const method = this.#methodAt.get(declaration);
    if (!method) return declaration.kind === 'constructor_declaration' ? 'a constructor' : 'an initializer';
    const fixed = this.#fixedBehind(this.#familyOf(method));
    return fixed && `an override of ${fixed.owner.simpleName}.${fixed.name}`;
  }

  /** The methods that code which cannot wait calls. They stay synchronous for API calls that seldom give a promise. */
  #hurried(uses: UsesByMember): Set<Method> {
    const calledAt = (declaration: Syntax | undefined): Method[] =>
      [...((declaration && uses.get(declaration)) ?? [])]
        .filter(isMethod)
        .flatMap((callee) => (callee.rule ? [] : this.#familyOf(callee)));
    const hurried = new Set(
      this.#enabled ? [...uses.keys()].filter((declaration) => this.obstacleAt(declaration)).flatMap(calledAt) : [],
    );
    for (const method of hurried) for (const callee of calledAt(method.syntax)) hurried.add(callee);
    return hurried;
  }

  #add(method: Method): void {
    if (this.#async.has(method)) return;
    const family = this.#familyOf(method);
    if (!this.#fixedBehind(family)) for (const one of family) this.#async.add(one);
  }

  /** Its overrides and what it overrides, which must all be `async` or none. The API's own accept either. */
  #familyOf(method: Method): Method[] {
    const family = new Set([method]);
    for (const one of family) {
      for (const other of [...this.overriding.of(one), ...this.overriding.behind(one)])
        if (!other.rule) family.add(other);
    }
    return [...family];
  }

  /** A method of the API whose callers do not wait. */
  #fixedBehind(family: readonly Method[]): Method | undefined {
    return family
      .map((one) => this.overriding.behind(one).filter(({ rule }) => rule))
      .find((inherited) => inherited.length > 0 && !inherited.some(({ rule }) => rule!.awaited))?.[0];
  }

  /** A bean's properties stay as they are, so that it can still be configured. */
  #askedFor(name: string, classes: readonly JavaClass[]): Method[] {
    const isConfiguration = (method: Method): boolean => {
      const bodies = this.#familyOf(method).filter((one) => one.syntax && !one.abstract);
      return bodies.length > 0 && bodies.every(isPlainAccessor);
    };
    const { types, method } = lookUp(name, classes);
    return types
      .flatMap((type) =>
        type.lineage.filter((one) => one instanceof (type instanceof SourceClass ? SourceClass : LibraryClass)),
      )
      .flatMap(({ methods }) => methods)
      .filter((one) => !one.rule && (method ? one.name === method : !one.private && !isConfiguration(one)));
  }
}

/** Whether it is `cycle.getPage(name)`, which becomes `loadPage` where a page may wait as it loads. */
export function isPageLookUp({ owner, name, parameters }: Method): boolean {
  return owner.name === 'org.apache.tapestry.IRequestCycle' && name === 'getPage' && parameters.length === 1;
}

/** These give a promise only if an override does, and should not make every page wait as it loads. */
function isLoading({ name }: Method): boolean {
  return ['finishLoad', 'initialize', 'attach', 'setRequestCycle', 'detach'].includes(name);
}

/** Throws unless each name means something. */
export function checkAsyncRequest({ names, classes }: AsyncRequest): void {
  for (const name of names) {
    if (lookUp(name, classes).types.length > 0) continue;
    const known = classes.flatMap((type) => [type.name, type.simpleName]);
    throw fault('async-type-unknown', undefined, name, didYouMean(name, known));
  }
}

function lookUp(name: string, classes: readonly JavaClass[]): { types: JavaClass[]; method?: string } {
  const named = (text: string): JavaClass[] =>
    classes.filter((type) => `.${type.name.replaceAll('$', '.')}`.endsWith(`.${text.replaceAll('$', '.')}`));
  if (named(name).length > 0 || !name.includes('.')) return { types: named(name) };
  const method = name.slice(name.lastIndexOf('.') + 1);
  const types = named(name.slice(0, name.lastIndexOf('.')));
  return { types: types.filter((type) => type.methodsNamed(method).length > 0), method };
}
