import type { Location } from '../../support/diagnostics/index.js';
import { isPromise, type MaybePromise } from '../../support/flow/index.js';
import type { StaticType } from '../../java/index.js';
import type { BindingDeclaration } from '../../declarations/model/index.js';
import type { CompiledExpression, Place } from '../../languages/ognl/index.js';
import { type AttributeFormat, attributeFormatOf } from '../api/attribute-values.js';
import type { ActionListener } from '../api/contracts.js';
import { type Catalog, messageOf } from '../api/messages.js';
import { fault } from '../errors.js';
import { locateInBinding } from '../instance/error-reports.js';
import { hostOf } from '../instance/page-host.js';
import { noteWrite } from '../instance/pending-writes.js';
import { stateOf } from '../instance/state-of.js';
import type { ComponentType } from './component-type.js';
import { joinedText } from './joined-text.js';

interface Evaluator {
  get(root: object): unknown;
  set(root: object, value: unknown): MaybePromise<void>;
  /** The value as Java would print it, which for a number depends on where it came from. */
  text(root: object): unknown;
}

/** The component that a binding is evaluated on. */
interface BindingOwner {
  readonly type: ComponentType;
  readonly catalog: Catalog;
}

const KINDS = { expression: 'ognl:', message: 'message:', literal: '', inherited: '', listener: '', text: '' };

/** JavaScript has no `final`, so a static field counts as a constant if its name is in capitals. */
const NAMED_CONSTANT = /^\s*@[\w.$]+@[A-Z][A-Z\d_]*\s*$/;

/** How one parameter of one component gets its value. It is compiled when first needed, as Tapestry parses it. */
export class BindingPlan {
  #evaluator: Evaluator | undefined;
  #format: AttributeFormat | undefined;

  constructor(
    readonly name: string,
    readonly declaration: BindingDeclaration,
    private readonly owner: BindingOwner,
    /** How many containers up the owner is: 0 for a default value. */
    readonly depth: number,
  ) {}

  get kind(): BindingDeclaration['kind'] {
    return this.declaration.kind;
  }

  get location(): Location {
    return this.declaration.location;
  }

  get evaluator(): Evaluator {
    this.#evaluator ??= this.#compile();
    return this.#evaluator;
  }

  /** Of a text with interpolations. */
  get parts(): BindingPlan[] | undefined {
    return this.declaration.parts?.map((part) => new BindingPlan(this.name, part, this.owner, this.depth));
  }

  /** What assigns to it. An expression that is malformed fails when this is called, and not before. */
  get setter(): Evaluator['set'] {
    try {
      return this.evaluator.set;
    } catch {
      return (root, value) => this.evaluator.set(root, value);
    }
  }

  get type(): StaticType | undefined {
    return this.kind === 'expression' ? (this.evaluator as CompiledExpression).type : undefined;
  }

  /** The names, if it is an expression that only names properties. */
  get path(): readonly string[] | undefined {
    return this.kind === 'expression' ? (this.evaluator as CompiledExpression).path : undefined;
  }

  get invariant(): boolean {
    if (this.kind !== 'expression') return this.kind !== 'text';
    const { constant, path, source } = this.evaluator as CompiledExpression;
    return constant || NAMED_CONSTANT.test(source) || (path !== undefined && this.#isFixedPath(path));
  }

  /** Evaluates it on its owner, and locates a failure. */
  read(root: object): unknown {
    try {
      return this.evaluator.get(root);
    } catch (error) {
      throw locateInBinding(error, this);
    }
  }

  /** The engine waits for a write that gives a promise even if the caller does not. */
  write(root: object, value: unknown): MaybePromise<void> {
    try {
      const result = this.evaluator.set(root, value);
      if (result !== undefined) return this.#writeLater(root, result);
    } catch (error) {
      throw locateInBinding(error, this);
    }
  }

  /** Where a write would go, if that can be told without waiting. */
  placeOn(root: object): Place | undefined {
    try {
      const place = this.kind === 'expression' ? (this.evaluator as CompiledExpression).place(root) : undefined;
      if (!isPromise(place)) return place;
      place.then(undefined, () => undefined);
    } catch {
      // Reading or writing it says what is wrong.
    }
    return undefined;
  }

  /** How it is written as an informal parameter, if it is computed in a modern template. */
  formatOn(element: string | undefined): AttributeFormat | undefined {
    if (!this.owner.type.modern || this.kind === 'literal') return undefined;
    this.#format ??= attributeFormatOf(this.name, element);
    return this.#format;
  }

  /** Throws what its first use would throw of a malformed expression or script. */
  compileNow(): void {
    if (this.kind === 'listener') this.owner.type.scriptOf(this.declaration);
    else this.#evaluator ??= this.#compile();
  }

  /** The same binding as a parameter of a contained component. */
  inheritedAs(name: string): BindingPlan {
    return new BindingPlan(name, this.declaration, this.owner, this.depth + 1);
  }

  toString(): string {
    return this.kind === 'listener'
      ? `${this.name} (a script)`
      : `${this.name}="${KINDS[this.kind]}${this.declaration.value}"`;
  }

  #writeLater(root: object, pending: PromiseLike<void>): Promise<void> {
    const write = Promise.resolve(pending).catch((error: unknown) => {
      throw locateInBinding(error, this);
    });
    noteWrite(stateOf(root as never).page, write);
    return write;
  }

  #compile(): Evaluator {
    const { kind, value, location } = this.declaration;
    if (kind === 'expression') return this.owner.type.expressionOf(this.declaration);
    const set = (): never => {
      throw fault('binding-read-only', location, this.name, kind);
    };
    if (kind === 'listener') return { get: (root) => this.#scriptListener(root), set, text: () => String(this) };
    if (kind === 'text') {
      const get = joinedText(this.parts!);
      return { get, set, text: get };
    }
    const text = kind === 'message' ? messageOf(this.owner.catalog, value) : value;
    return { get: () => text, set, text: () => text };
  }

  #scriptListener(component: object): ActionListener {
    return {
      actionTriggered: (_, cycle) => {
        const script = this.owner.type.scriptOf(this.declaration);
        const call = (): unknown => script({ page: cycle.page, component, cycle });
        return hostOf(cycle).runListener({ owner: component, method: undefined, call });
      },
    };
  }

  #isFixedPath(path: readonly string[]): boolean {
    const [first, second] = path;
    if (path.length === 2 && (first === 'listeners' || first === 'assets' || first === 'bindings')) return true;
    if (path.length === 2 && first === 'beans') {
      return this.owner.type.definition.specification.beans.get(second!)?.lifecycle === 'page';
    }
    return /^((page|container|components\.[^.]+)\.)+$/.test(`${path.join('.')}.`);
  }
}
