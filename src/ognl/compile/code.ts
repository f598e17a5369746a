import type { Location } from '../../diagnostics/index.js';
import { refusePromise } from '../../java/index.js';
import { indented, type Statement, type Wait, writeDirect, writeResuming } from './statements.js';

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
  #statements: Statement[] = [];
  #temporaries: string[] = [];
  #count = 0;
  #steps = 0;
  #hasClosures = false;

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
    return { value: local, type: `${local}Type` };
  }

  declareOnce(declaration: string): void {
    this.#prelude.add(declaration);
  }

  line(...lines: string[]): void {
    this.#statements.push(...lines);
  }

  /** Puts the value of a promise in its place, if the local holds one and the further condition is true. */
  settle(local: string, onlyIf?: string): void {
    const isPromise = `typeof ${local} === 'object' && typeof ${local}?.then === 'function'`;
    this.#statements.push({ step: ++this.#steps, local, isPromise: onlyIf ? `${isPromise} && ${onlyIf}` : isPromise });
  }

  block<T>(head: string, write: () => T, tail = '}'): T {
    const outer = this.#statements;
    const body: Statement[] = [];
    outer.push({ head, body, tail });
    this.#statements = body;
    const result = write();
    this.#statements = outer;
    return result;
  }

  /** A block that is a function, with temporaries of its own. */
  closure(head: string, write: () => void, tail: string): void {
    const outer = this.#temporaries;
    this.#temporaries = [];
    this.#hasClosures = true;
    this.block(
      head,
      () => {
        write();
        this.#statements.unshift(...declarationOf(this.#temporaries));
      },
      tail,
    );
    this.#temporaries = outer;
  }

  /** Makes the function. Whatever it throws passes through `rethrown`, an expression in `error`. */
  toFunction<F>(name: string, parameters: readonly string[], rethrown: string, location: Location | undefined): F {
    const variables = [...this.#variables.values()];
    const locals = [...parameters, ...variables.flatMap((local) => [local, `${local}Type`]), ...this.#temporaries];
    const guarded = (lines: string[]): string[] => [
      'try {',
      ...indented(lines),
      '} catch (error) {',
      `  throw ${rethrown};`,
      '}',
    ];

    let resuming: ((...args: unknown[]) => unknown) | undefined;
    const resume = (...args: unknown[]): unknown => {
      const head = `async function ${name}Later(step, ${locals.join(', ')})`;
      resuming ??= this.#create<typeof resume>(head, guarded(writeResuming(this.#statements)), location);
      return resuming(...args);
    };
    // A lambda shares the locals of this call, so another function cannot go on with them.
    const suspend = ({ step, local }: Wait): string =>
      this.#hasClosures
        ? `${this.call(refusePromise, local)};`
        : `return ${this.call(resume, String(step), ...locals)};`;

    const declarations = declarationOf([
      ...variables.map((local) => `${local} = null, ${local}Type`),
      ...this.#temporaries,
    ]);
    const body = [...this.#prelude, ...declarations, ...guarded(writeDirect(this.#statements, suspend))];
    return this.#create(`function ${name}(${parameters.join(', ')})`, body, location);
  }

  #create<F>(head: string, body: readonly string[], location: Location | undefined): F {
    const source = [
      `'use strict';`,
      `const ${[...this.#constants.values()].map((name, index) => `${name} = constants[${index}]`).join(', ')};`,
      // The parentheses have V8 compile the function now, and not parse it a second time at its first call.
      `return (${head} {`,
      ...indented(body),
      '});',
      // Also keeps V8 from sharing type feedback between equal expressions in different places.
      `//# sourceURL=ognl/${String(location ?? 'expression').replace(/[^\w./-]/g, '_')}`,
    ];
    const create = new Function('constants', source.join('\n')) as (constants: unknown[]) => F;
    return create([...this.#constants.keys()]);
  }
}

function declarationOf(locals: readonly string[]): string[] {
  return locals.length > 0 ? [`let ${locals.join(', ')};`] : [];
}
