import type { Location, TapestryError } from '../../../support/diagnostics/index.js';
import { Code, type MaybePromise } from '../../../support/flow/index.js';
import {
  type AccessContext,
  type AnyClass,
  type ClassResolver,
  jdkClass,
  Locale,
  primitiveOf,
  type StaticType,
  staticField,
  type TypeConverter,
} from '../../../java/index.js';
import { fault } from '../errors.js';
import { located, printed } from '../runtime/support.js';
import { childrenOf, type Expression, pathOf } from '../syntax/ast.js';
import { parseExpression } from '../syntax/parser.js';
import { Source } from '../syntax/source.js';
import { emitPlace, emitStore, isAssignable } from './assignment.js';
import { emit } from './emit.js';
import { NO_TYPE, Scope } from './scope.js';

/** A computed key could otherwise make one expression warn without end. */
const MOST_WARNINGS = 10;

export interface CompileOptions {
  /** Where the expression's text starts. */
  readonly location?: Location | undefined;
  readonly classes: ClassResolver;
  /** The exact class of every root that the expression will be given. */
  readonly rootClass?: AnyClass | undefined;
  readonly maxDepth?: number | undefined;
  /** Whether it is that of a modern template, which follows JavaScript where OGNL would surprise its author. */
  readonly modern?: boolean | undefined;
  /** Told, once for each, of the properties that the application's own data lacks. */
  readonly warn?: ((error: TapestryError) => void) | undefined;
  readonly converter?: TypeConverter | undefined;
  /** The variables of the template, which hide properties of the root, and the keys under which the root holds them. */
  readonly variables?: ReadonlyMap<string, symbol> | undefined;
}

/** An object, and the name or index of a value in it. */
export interface Place {
  readonly owner: unknown;
  readonly property: string;
}

/** An expression as functions, none of which needs a `this`. */
export interface CompiledExpression {
  readonly source: string;
  readonly ast: Expression;
  /** The value: null or undefined for Java's null, and possibly a promise. */
  readonly get: (root: unknown) => unknown;
  /** Assigns the value, converted to the declared type. Throws if the expression names no place. */
  readonly set: (root: unknown, value: unknown) => MaybePromise<void>;
  /** Where `set` would assign, if the expression ends in a property or an index. */
  readonly place: (root: unknown) => MaybePromise<Place | undefined>;
  /** The value as Java would print it; null for null. */
  readonly text: (root: unknown) => MaybePromise<string | null>;
  /** The value's Java type, where that is known without evaluating. */
  readonly type: StaticType | undefined;
  /** Whether every evaluation gives the same immutable value. */
  readonly constant: boolean;
  /** The names, if the expression is only a chain of properties of the root. */
  readonly path: readonly string[] | undefined;
}

/** Compiles an OGNL expression. A syntax error, or an unknown class or static member, is thrown at once. */
export function compileExpression(source: string, options: CompileOptions): CompiledExpression {
  return new Compilation(source, options);
}

class Compilation implements CompiledExpression {
  readonly ast: Expression;
  readonly get: CompiledExpression['get'];
  readonly type: StaticType | undefined;
  readonly constant: boolean;
  readonly path: readonly string[] | undefined;
  readonly #options: CompileOptions;
  readonly #context: AccessContext;
  #set: CompiledExpression['set'] | undefined;
  #place: CompiledExpression['place'] | undefined;
  #text: CompiledExpression['text'] | undefined;

  constructor(
    readonly source: string,
    options: CompileOptions,
  ) {
    this.#options = options;
    this.#context = contextOf(options);
    this.ast = parseExpression(source, options.location, options.maxDepth, options.modern);
    const scope = this.#newScope();
    const value = scope.emit(this.ast);
    scope.code.line(`return ${value.code};`);
    this.get = this.#finish('get', ['root'], scope);
    this.type = value.type;
    this.constant = isConstant(this.ast);
    const path = pathOf(this.ast);
    this.path = path && options.variables?.has(path[0]!) ? undefined : path;
  }

  get set(): CompiledExpression['set'] {
    this.#set ??= this.#compileSet();
    return this.#set;
  }

  get text(): CompiledExpression['text'] {
    this.#text ??= this.#compileText();
    return this.#text;
  }

  get place(): CompiledExpression['place'] {
    this.#place ??= this.#compilePlace();
    return this.#place;
  }

  #compilePlace(): CompiledExpression['place'] {
    const scope = this.#newScope();
    emitPlace(this.ast, scope);
    return this.#finish('place', ['root'], scope);
  }

  #compileSet(): CompiledExpression['set'] {
    if (!isAssignable(this.ast)) {
      return () => {
        throw fault('expression-not-assignable', this.#options.location, this.source);
      };
    }
    const scope = this.#newScope();
    emitStore(this.ast, { code: 'value', typeCode: NO_TYPE }, scope);
    return this.#finish('set', ['root', 'value'], scope);
  }

  #compileText(): CompiledExpression['text'] {
    const scope = this.#newScope();
    const { code: value, typeCode } = scope.emit(this.ast);
    const slowly = scope.code.call(printed, value, typeCode, this.#locationIn(scope));
    scope.code.line(`return typeof ${value} === 'string' ? ${value} : ${slowly};`);
    return this.#finish('text', ['root'], scope);
  }

  #newScope(): Scope {
    const { location, rootClass, variables, modern = false } = this.#options;
    const unit = {
      code: new Code(),
      source: new Source(this.source, location),
      context: this.#context,
      variables,
      modern,
      emit,
    };
    // The properties of a map are its entries, which no class tells.
    const prototype = rootClass?.prototype;
    const fixed = prototype !== Map.prototype && prototype !== Object.prototype && !(prototype instanceof Map);
    return new Scope(unit, { code: 'root', typeCode: NO_TYPE, prototype: fixed ? prototype : undefined });
  }

  #finish<F>(name: string, parameters: string[], scope: Scope): F {
    const rethrown = scope.code.call(located, 'error', this.#locationIn(scope));
    return scope.code.toFunction(name, parameters, rethrown, `ognl/${this.#options.location ?? 'expression'}`);
  }

  #locationIn(scope: Scope): string {
    return scope.code.constant(this.#options.location, 'location');
  }
}

function contextOf({ classes, converter, warn, location }: CompileOptions): AccessContext {
  if (!warn) return { classes, converter, warn };
  const told = new Set<string>();
  const warnOnce = (error: TapestryError): void => {
    if (told.has(error.message) || told.size >= MOST_WARNINGS) return;
    told.add(error.message);
    error.location ??= location;
    warn(error);
  };
  return { classes, converter, warn: warnOnce };
}

function isConstant(node: Expression): boolean {
  if (node.kind === 'static-field') return node.name === 'class' || isJdkConstant(node.className, node.name);
  return ['literal', 'unary', 'binary', 'conditional'].includes(node.kind) && childrenOf(node).every(isConstant);
}

/** An application's static field may change, since nothing marks it as final. */
function isJdkConstant(className: string, name: string): boolean {
  const type = jdkClass(className);
  return type === Locale || (!!type && primitiveOf(staticField(type, className, name).resultType([])) !== undefined);
}
