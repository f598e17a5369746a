import { callMethod, hasMethod, instantiate, staticField, staticMethod } from '../../../java/index.js';
import { fault } from '../errors.js';
import type { ListenerSource } from '../listener-source.js';
import { type Globals, JavaPackage } from './globals.js';
import { isBuiltIn, nativeMethod, readMember, writeMember } from './java-view.js';

/** What references need of the run that they belong to. `Execution` implements and documents it. */
export interface ReferenceHost {
  readonly script: ListenerSource;
  readonly globals: Globals;
  of(value: unknown): Reference;
  add(left: unknown, right: unknown): unknown;
  text(value: unknown): string;
  reached<T>(value: T, offset: number): T;
  inApplication<T>(offset: number, work: () => T): T;
}

/** A link in a chain of member accesses and calls. Only its `value` ever reaches the script. */
export abstract class Reference {
  constructor(protected readonly execution: ReferenceHost) {}

  abstract get value(): unknown;

  /** For `?.name`. */
  get unlessNull(): Reference | undefined {
    const { value } = this;
    return value == null ? undefined : this.execution.of(value);
  }

  /** For `?.()`. */
  get ifCallable(): Reference | undefined {
    return this.unlessNull;
  }

  member(offset: number, key: unknown): Reference {
    const target = this.value;
    const name = typeof key === 'symbol' ? key : String(key);
    if (target == null) throw fault('listener-target-null', this.execution.script.locationAt(offset), String(name));
    const { globals } = this.execution;
    if (target instanceof JavaPackage) return this.execution.of(globals.memberOf(target, String(name), offset));
    return new (globals.isClass(target) ? StaticMember : Member)(this.execution, offset, target, name);
  }

  call(offset: number, args: unknown[]): Reference {
    const callee = this.value;
    if (callee === String && args.length === 1) return this.execution.of(this.execution.text(args[0]));
    // Rhino makes `new` optional for a Java class.
    if (this.execution.globals.isClass(callee)) return this.execution.of(this.construct(offset, args));
    return this.apply(offset, callee, undefined, args);
  }

  construct(offset: number, args: unknown[]): unknown {
    const type = this.value;
    this.refusePackages(offset, [type, ...args]);
    if (this.execution.globals.isClass(type))
      return this.execution.inApplication(offset, () => instantiate(type, args));
    this.execution.reached(type, offset);
    return Reflect.construct(type as new () => unknown, args);
  }

  protected apply(offset: number, callee: unknown, receiver: unknown, args: unknown[]): Reference {
    const { execution } = this;
    const isImporter = execution.globals.isImporter(callee);
    if (!isImporter) this.refusePackages(offset, [callee, ...args]);
    if (typeof callee !== 'function') {
      throw fault('listener-value-uncallable', execution.script.locationAt(offset), `a value of type ${typeof callee}`);
    }
    const invoke = (): unknown => Reflect.apply(callee, receiver, args);
    execution.reached(callee, offset);
    return execution.of(isImporter || isBuiltIn(callee) ? invoke() : execution.inApplication(offset, invoke));
  }

  /** A package that is used as a value is a misspelled class. */
  protected refusePackages(offset: number, values: unknown[]): void {
    const found = values.find((value) => value instanceof JavaPackage);
    if (found) throw fault('listener-class-unknown', this.execution.script.locationAt(offset), found.name);
  }
}

export class Value extends Reference {
  constructor(
    execution: ReferenceHost,
    readonly value: unknown,
  ) {
    super(execution);
  }
}

class Member extends Reference {
  constructor(
    execution: ReferenceHost,
    protected readonly offset: number,
    protected readonly target: NonNullable<unknown>,
    protected readonly key: string | symbol,
  ) {
    super(execution);
  }

  get value(): unknown {
    return this.execution.inApplication(this.offset, () => this.read());
  }

  set value(value: unknown) {
    this.refusePackages(this.offset, [value]);
    this.execution.inApplication(this.offset, () => writeMember(this.target, this.key, value));
  }

  override get ifCallable(): Reference | undefined {
    return hasMethod(this.target, String(this.key)) || this.value != null ? this : undefined;
  }

  override call(offset: number, args: unknown[]): Reference {
    const { execution, target } = this;
    const method = execution.inApplication(offset, () => this.nativeMethod(args));
    if (method) return this.apply(offset, method, target, args);
    this.refusePackages(offset, args);
    return execution.of(execution.inApplication(offset, () => this.callJavaMethod(args)) ?? null);
  }

  /** For `+=`, which reads the member before it evaluates its right side. */
  adder(): (addend: unknown) => unknown {
    const before = this.value;
    return (addend) => {
      const sum = this.execution.add(before, addend);
      this.value = sum;
      return sum;
    };
  }

  remove(): boolean {
    return Reflect.deleteProperty(Object(this.target), this.key);
  }

  protected read(): unknown {
    return readMember(this.target, this.key);
  }

  protected nativeMethod(args: unknown[]): unknown {
    return nativeMethod(this.target, this.key, args);
  }

  protected callJavaMethod(args: unknown[]): unknown {
    return callMethod(this.target, String(this.key), args);
  }
}

/** A member of a class that the script reached by its Java name. */
class StaticMember extends Member {
  protected override read(): unknown {
    return staticField(this.target, this.#className, String(this.key)).evaluate([], []);
  }

  /** None, or `Integer.valueOf` would be the `valueOf` of every object. */
  protected override nativeMethod(): undefined {
    return undefined;
  }

  protected override callJavaMethod(args: unknown[]): unknown {
    return staticMethod(this.target, this.#className, String(this.key)).evaluate(args, []);
  }

  get #className(): string {
    return this.execution.globals.simpleNameOf(this.target)!;
  }
}
