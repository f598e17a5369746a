import { Code, literal, type MaybePromise } from '../../support/flow/index.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from '../instance/component-state.js';
import { locateInBinding, locateInUse } from '../instance/error-reports.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';

/** Renders a part of the template of `owner`. It gives undefined unless it meets a promise. */
export type BlockRenderer = (
  owner: ComponentState,
  writer: MarkupWriter,
  cycle: RequestCycle,
) => PromiseLike<void> | undefined;

/**
 * What a generated function is for. To `render` and to `rewind`, it can do without the methods of the framework's own
 * writers. With `any` writer, as an application's subclass, every component renders itself.
 */
export type Mode = 'render' | 'rewind' | 'any';

/** A component that renders as a part of another's function. */
interface Use {
  readonly plan: ComponentPlan;
  /** The local with its state, if its parameters are set on its instance. */
  readonly state: string | undefined;
  /** Takes back what it has begun, when an error passes. */
  readonly undo?: (cycle: RequestCycle) => void;
}

/** What is at work at one point of a generated function, for the trail of an error. */
interface Place {
  readonly binding: BindingPlan | undefined;
  /** Outermost first. */
  readonly uses: readonly Use[];
}

/** Builds the function that renders a part of a template. Markup collects in a local, and fixed text is joined here. */
export class Output {
  readonly code = new Code();
  readonly #places: Place[] = [{ binding: undefined, uses: [] }];
  /** The number of components that have been written. */
  size = 0;
  #uses: readonly Use[] = [];
  /** Fixed text that no statement writes yet. */
  #text = '';
  #mayHoldMarkup = false;

  /** The function is given the state of `owner`. */
  constructor(
    readonly mode: Mode,
    private readonly owner: ComponentPlan,
  ) {
    this.code.local('out', `''`);
    this.code.local('place', '0');
  }

  get writes(): boolean {
    return this.mode !== 'rewind';
  }

  /** Code for the state of the owner, of a component around it, or of one whose template is being written. */
  stateOf(plan: ComponentPlan): string {
    const local = this.#uses.findLast((use) => use.plan === plan)?.state;
    if (local) return local;
    let code = 'owner';
    for (let inner = this.owner; inner !== plan; inner = inner.container!) code += '.container';
    return code;
  }

  /** Code for the state of a component in such a template, which is made when it is first evaluated in a request. */
  childState({ container, index }: ComponentPlan): string {
    const state = this.stateOf(container!);
    return `(${state}.children[${index}] ?? ${state}.createChild(${index}))`;
  }

  /** Code for the component that a binding of `plan` is evaluated on. */
  rootOf(plan: ComponentPlan, { depth }: BindingPlan): string {
    let root = plan;
    for (let level = 0; level < depth; level++) root = root.container!;
    return `${this.stateOf(root)}.component`;
  }

  text(markup: string): void {
    if (this.writes) this.#text += markup;
  }

  /** Adds the markup that a piece of code gives. */
  add(markup: string): void {
    if (!this.writes) return;
    this.#writeText();
    this.code.line(`out += ${markup};`);
    this.#mayHoldMarkup = true;
  }

  /** A local with the value of a piece of code, once that has arrived. An error in it is traced to the `binding`. */
  value(expression: string, binding?: BindingPlan): string {
    this.#mark(binding);
    const local = this.code.temporary(expression);
    this.code.settle(local);
    return local;
  }

  /** The same for code that never gives a promise. */
  immediate(expression: string): string {
    this.#mark(undefined);
    return this.code.temporary(expression);
  }

  /** Runs a statement that neither uses the writer nor gives a promise. */
  statement(code: string, binding?: BindingPlan): void {
    this.#mark(binding);
    this.code.line(`${code};`);
  }

  /** Runs a statement that may use the writer, and waits if it gives a promise. */
  run(expression: string): void {
    this.flush();
    this.code.scoped(() => this.value(expression));
  }

  /** Hands the markup so far to the writer. */
  flush(): void {
    this.handOver('writer.printRaw(out)');
  }

  /** `if`, with the fixed text before it written as the start of either branch. */
  branch(condition: string, whenTrue: () => void, whenFalse?: () => void): void {
    const [text, heldMarkup] = [this.#text, this.#mayHoldMarkup];
    const mayHoldMarkup = [whenTrue, whenFalse].map((write, index) => {
      [this.#text, this.#mayHoldMarkup] = [text, heldMarkup];
      this.code.block(index === 0 ? `if (${condition})` : 'else', () => {
        write?.();
        this.#writeText();
      });
      return this.#mayHoldMarkup;
    });
    this.#mayHoldMarkup = mayHoldMarkup.includes(true);
  }

  /** Each round goes to the writer, which keeps a long page in parts. */
  loop(head: string, write: () => void): void {
    this.flush();
    this.code.block(head, () => {
      write();
      this.flush();
    });
  }

  /** Writes what one component renders. Given the local with its `state`, an error also resets its parameters. */
  within<T>(plan: ComponentPlan, write: () => T, state?: string): T {
    const outer = this.#uses;
    this.#uses = [...outer, { plan, state }];
    const result = this.code.scoped(write);
    this.#uses = outer;
    return result;
  }

  /** Inside `within`, writes a part in which an error has to take back what the component has begun. */
  undoOnError(undo: (cycle: RequestCycle) => void, write: () => void): void {
    const uses = this.#uses;
    this.#uses = uses.with(-1, { ...uses.at(-1)!, undo });
    write();
    this.#uses = uses;
  }

  /** Inside `within`, writes code that adds the component to an error's trail itself, so that it is not added twice. */
  outside(write: () => void): void {
    const uses = this.#uses;
    this.#uses = uses.slice(0, -1);
    write();
    this.#uses = uses;
  }

  /** If any markup has collected, runs a statement that takes it from `out`. */
  handOver(statement: string): void {
    this.#writeText();
    if (this.#mayHoldMarkup) this.code.line(`if (out !== '') { ${statement}; out = ''; }`);
    this.#mayHoldMarkup = false;
  }

  toFunction(name: string): BlockRenderer {
    this.flush();
    const places = this.#places;
    const locate = (error: unknown, owner: ComponentState, place: number): unknown => {
      const { binding, uses } = places[place]!;
      const inner = binding ? locateInBinding(error, binding) : error;
      return uses.reduceRight((located, use) => abandon(use, owner, located), inner);
    };
    const rethrown = this.code.call(locate, 'error', 'owner', 'place');
    return this.code.toFunction<(...args: Parameters<BlockRenderer>) => MaybePromise<void>>(
      'block',
      ['owner', 'writer', 'cycle'],
      rethrown,
      `tapestry/${name}`,
    ) as BlockRenderer;
  }

  #mark(binding: BindingPlan | undefined): void {
    this.code.line(`place = ${this.#places.push({ binding, uses: this.#uses }) - 1};`);
  }

  #writeText(): void {
    if (this.#text === '') return;
    this.code.line(`out += ${literal(this.#text)};`);
    this.#text = '';
    this.#mayHoldMarkup = true;
  }
}

/** What the component's own render would do with an error: reset its parameters, and add it to the trail. */
function abandon({ plan, state, undo }: Use, { page }: ComponentState, error: unknown): unknown {
  undo?.(page.host.cycle);
  const entered = state === undefined ? undefined : page.stateFor(plan);
  if (entered?.valuesOutsideRender) plan.site.reset(entered);
  return locateInUse(error, plan, page);
}
