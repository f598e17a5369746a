import { Code, literal, type MaybePromise } from '../../support/flow/index.js';
import type { MarkupWriter } from '../api/markup-writer.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { ComponentState } from '../instance/component-state.js';
import { locateInBinding, locateInChild } from '../instance/error-reports.js';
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

/** What is at work at one point of a generated function, for the trail of an error. */
interface Place {
  readonly binding: BindingPlan | undefined;
  /** The components that render there without an instance, outermost first. */
  readonly uses: readonly ComponentPlan[];
}

/** Builds the function that renders a part of a template. Markup collects in a local, and fixed text is joined here. */
export class Output {
  readonly code = new Code();
  readonly #places: Place[] = [{ binding: undefined, uses: [] }];
  #uses: readonly ComponentPlan[] = [];
  /** Fixed text that no statement writes yet. */
  #text = '';
  #mayHoldMarkup = false;

  constructor(readonly mode: Mode) {
    this.code.local('out', `''`);
    this.code.local('place', '0');
  }

  get writes(): boolean {
    return this.mode !== 'rewind';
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

  /** Writes what one component renders without an instance. */
  within<T>(use: ComponentPlan, write: () => T): T {
    const outer = this.#uses;
    this.#uses = [...outer, use];
    const result = this.code.scoped(write);
    this.#uses = outer;
    return result;
  }

  /** Inside `within`, writes what adds that component to an error's trail by itself. */
  outside(write: () => void): void {
    const uses = this.#uses;
    this.#uses = uses.slice(0, -1);
    write();
    this.#uses = uses;
  }

  /** Gives the markup so far to code that takes it from `out`, and does not print it. */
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
      return uses.reduceRight((located, { index }) => locateInChild(located, owner, index), inner);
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

/** Code for the component that a binding of one of `owner`'s children is evaluated on. */
export function rootOf({ depth }: BindingPlan): string {
  return `owner${'.container'.repeat(depth - 1)}.component`;
}
