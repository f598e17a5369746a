import type { Location } from '../../diagnostics/index.js';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** The only way in which an expression's own text enters generated code. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/** `.name`, or `["name"]` for a name that is not plain. */
export function member(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${quote(name)}]`;
}

/** Collects the statements of one generated function, and the outside values that they use. */
export class Code {
  readonly #constants = new Map<unknown, string>();
  readonly #hints = new Set<string>();
  readonly #variables = new Map<string, string>();
  readonly #prelude = new Set<string>();
  readonly #lines: string[] = [];
  #temporaries: string[] = [];
  #indent = '    ';
  #count = 0;

  /** The name under which the code sees an outside value. */
  constant(value: unknown, hint: string): string {
    let name = this.#constants.get(value);
    if (name === undefined) {
      name = this.#hints.has(hint) ? `${hint}${this.#constants.size}` : hint;
      this.#hints.add(hint);
      this.#constants.set(value, name);
    }
    return name;
  }

  /** A call of one of our own functions. */
  call(helper: (...args: never[]) => unknown, ...args: string[]): string {
    return `${this.constant(helper, helper.name)}(${args.join(', ')})`;
  }

  /** A new local, which stays visible to the end of its function so that a type can be worked out from it later. */
  temporary(value?: string): string {
    const name = `v${++this.#count}`;
    this.#temporaries.push(name);
    if (value !== undefined) this.line(`${name} = ${value};`);
    return name;
  }

  /** The locals of a `#variable`, which lambdas share. */
  variable(name: string): { value: string; type: string } {
    const local = this.#variables.get(name) ?? `variable${this.#variables.size}`;
    this.#variables.set(name, local);
    this.declareOnce(`let ${local} = null, ${local}Type;`);
    return { value: local, type: `${local}Type` };
  }

  declareOnce(declaration: string): void {
    this.#prelude.add(declaration);
  }

  line(...lines: string[]): void {
    for (const line of lines) this.#lines.push(this.#indent + line);
  }

  block<T>(head: string, body: () => T, tail = '}'): T {
    const indent = this.#indent;
    this.line(`${head} {`);
    this.#indent += '  ';
    const result = body();
    this.#indent = indent;
    this.line(tail);
    return result;
  }

  /** A block that is a function, with temporaries of its own. */
  closure(head: string, body: () => void, tail: string): void {
    const outer = this.#temporaries;
    this.#temporaries = [];
    this.block(
      head,
      () => {
        const first = this.#lines.length;
        body();
        this.#lines.splice(first, 0, ...this.#declaration().map((line) => this.#indent + line));
      },
      tail,
    );
    this.#temporaries = outer;
  }

  /** Makes the function. Whatever it throws passes through `rethrown`, an expression in `error`. */
  toFunction<F>(signature: string, rethrown: string, location: Location | undefined): F {
    const source = [
      `'use strict';`,
      `const ${[...this.#constants.values()].map((name, index) => `${name} = constants[${index}]`).join(', ')};`,
      // The parentheses have V8 compile the function now, and not parse it a second time at its first call.
      `return (function ${signature} {`,
      ...[...this.#prelude, ...this.#declaration()].map((line) => `  ${line}`),
      '  try {',
      this.#lines.join('\n'),
      '  } catch (error) {',
      `    throw ${rethrown};`,
      '  }',
      '});',
      // Also keeps V8 from sharing type feedback between equal expressions in different places.
      `//# sourceURL=ognl/${String(location ?? 'expression').replace(/[^\w./-]/g, '_')}`,
    ];
    const create = new Function('constants', source.join('\n')) as (constants: unknown[]) => F;
    return create([...this.#constants.keys()]);
  }

  #declaration(): string[] {
    return this.#temporaries.length > 0 ? [`let ${this.#temporaries.join(', ')};`] : [];
  }
}
