import { TapestryError } from '../../../support/diagnostics/index.js';
import { type AccessContext, isTruthy, jdkClassNames, type MaybeType, resolveClass } from '../../../java/index.js';
import { fault } from '../errors.js';
import type { Expression } from '../syntax/ast.js';
import type { Source } from '../syntax/source.js';
import { type Code, literal } from '../../../support/flow/index.js';

/** A value that generated code has worked out. */
export interface Operand {
  /** A literal, or a local that keeps its value. */
  readonly code: string;
  /** Its Java type, if that is known before the code runs. */
  readonly type?: MaybeType;
  /** Code for its Java type. It has no effects and runs only where the type matters, which is on slow paths. */
  readonly typeCode: string;
  /** What `typeof` is sure to give. A declared type is no such promise. */
  readonly certain?: 'number' | 'string' | 'boolean' | 'object';
  /** The prototype that it is sure to have. */
  readonly prototype?: object | undefined;
}

export const NO_TYPE = 'undefined';

/** What stays the same throughout one generated function. */
interface Unit {
  readonly code: Code;
  readonly source: Source;
  readonly context: AccessContext;
  readonly variables: ReadonlyMap<string, symbol> | undefined;
  readonly modern: boolean;
  readonly emit: (node: Expression, scope: Scope) => Operand;
}

/** The current object and the root, against which a part of an expression is compiled. */
export class Scope {
  readonly code: Code;
  readonly context: AccessContext;

  constructor(
    private readonly unit: Unit,
    readonly root: Operand,
    readonly current: Operand = root,
  ) {
    this.code = unit.code;
    this.context = unit.context;
  }

  get modern(): boolean {
    return this.unit.modern;
  }

  /** Emits a node whose value may be a promise. */
  emit(node: Expression): Operand {
    return this.at(node, () => this.unit.emit(node, this));
  }

  /** Emits a node whose value is needed now. */
  operand(node: Expression): Operand {
    const operand = this.emit(node);
    if (mayBePromise(node, operand)) this.code.settle(operand.code);
    return operand;
  }

  /** Emits method arguments or an index, which OGNL evaluates against the root. */
  arguments(nodes: readonly Expression[]): Operand[] {
    const scope = this.withRoot(this.root);
    return nodes.map((node) => scope.operand(node));
  }

  /** Emits what a link of a chain applies to. A query builder has a `then`, but is not run for a `member` that it has. */
  target(node: Expression | undefined, member?: string): Operand {
    const target = node ? this.emit(node) : this.current;
    if (node && mayBePromise(node, target)) {
      this.code.settle(target.code, member && `!(${literal(member)} in ${target.code})`);
    }
    return /^[a-z]/i.test(target.code) ? target : { ...target, code: this.code.temporary(target.code) };
  }

  /** The key under which the root holds the template's variable that a node names, if it names one. */
  templateVariableOf(node: Expression): string | undefined {
    if (node.kind !== 'property' || node.target || this.current.code !== 'root') return undefined;
    const key = this.unit.variables?.get(node.name);
    return key && this.code.constant(key, 'key');
  }

  /** Code for a value's truth. */
  truth({ code: value, certain }: Operand): string {
    if (certain === 'boolean') return value;
    const isNotEmpty = this.modern ? `${value} !== '' && ` : '';
    return `(${value} === true || (${value} !== false && ${isNotEmpty}${this.code.call(isTruthy, value)}))`;
  }

  within(current: Operand): Scope {
    // The type's code would be repeated at each use of #this, and so grow without bound along a chain.
    const settled = current.type !== undefined || current.typeCode === NO_TYPE;
    const typeCode = settled ? current.typeCode : this.code.temporary(current.typeCode);
    return new Scope(this.unit, this.root, { ...current, typeCode });
  }

  withRoot(root: Operand): Scope {
    return new Scope(this.unit, root);
  }

  /** An operand of the given type if that is known, else of the one that `typeCode` works out. */
  typed(code: string, type: MaybeType, typeCode = NO_TYPE): Operand {
    if (type === undefined) return { code, typeCode };
    return { code, type, typeCode: typeof type === 'string' ? literal(type) : this.code.constant(type, 'itemTypes') };
  }

  /** A new local that holds a condition's outcome. */
  flag(condition: string): Operand {
    return { ...this.typed(this.code.temporary(condition), 'boolean'), certain: 'boolean' };
  }

  resolve(className: string): object {
    const type = resolveClass(className, this.context.classes);
    if (!type) throw fault('expression-class-unknown', undefined, className, jdkClassNames());
    return type;
  }

  get contextCode(): string {
    return this.code.constant(this.context, 'context');
  }

  textOf(node: Expression): string {
    return this.unit.source.text.slice(node.start, node.end);
  }

  /** Runs a step of compiling, whose faults point at the node. */
  at<T>(node: Expression, step: () => T): T {
    try {
      return step();
    } catch (error) {
      if (error instanceof TapestryError) error.location ??= this.unit.source.locationAt(node.start);
      throw error;
    }
  }
}

function mayBePromise({ kind }: Expression, { code, certain }: Operand): boolean {
  return !certain && /^v\d+$/.test(code) && !['literal', 'variable', 'unary', 'this', 'assignment'].includes(kind);
}

export function valuesOf(operands: readonly Operand[]): string {
  return `[${operands.map(({ code }) => code).join(', ')}]`;
}

export function typesOf(operands: readonly Operand[]): string {
  return `[${operands.map(({ typeCode }) => typeCode).join(', ')}]`;
}

/** The arguments of the helpers that take each value with its type. */
export function withTypes(...operands: Operand[]): string[] {
  return operands.flatMap(({ code, typeCode }) => [code, typeCode]);
}
