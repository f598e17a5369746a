import { indented, type Statement, type Wait, writeDirect, writeResuming } from './statements.js';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** The only way in which the text of a template or an expression enters generated code. */
export function literal(text: string): string {
  return JSON.stringify(text);
}

/** `.name`, or `["name"]` for a name that is not plain. */
export function memberOf(name: string): string {
  return IDENTIFIER.test(name) ? `.${name}` : `[${literal(name)}]`;
}

/** Collects the statements of one generated function, and the outside values that they use. */
export class Code {
  readonly #constants = new Map<unknown, string>();
  readonly #variables = new Map<string, string>();
  readonly #locals = new Map<string, string>();
  readonly #prelude = new Set<string>();
  #statements: Statement[] = [];
  #temporaries: string[] = [];
  #count = 0;
  #steps = 0;
  /** Called with a promise that cannot be waited for. Only a function that has closures has one. */
  #refuse: ((promise: never) => void) | undefined;

  /** The name under which the code sees an outside value. */
  constant(value: unknown, hint: string): string {
    let name = this.#constants.get(value);
    if (name === undefined) {
      name = `${hint}$${this.#constants.size}`;
      this.#constants.set(value, name);
    }
    return name;
  }

  /** A call of one of our own functions. */
  call(helper: (...args: never[]) => unknown, ...args: string[]): string {
    return `${this.constant(helper, IDENTIFIER.test(helper.name) ? helper.name : 'helper')}(${args.join(', ')})`;
  }

  /** A new local, which stays visible to the end of its function so that a type can be worked out from it later. */
  temporary(value?: string): string {
    const name = `v${++this.#count}`;
    if (!this.#temporaries.includes(name)) this.#temporaries.push(name);
    if (value !== undefined) this.line(`${name} = ${value};`);
    return name;
  }

  /** Lets later code have the temporaries that are made in here. */
  scoped<T>(write: () => T): T {
    const count = this.#count;
    const result = write();
    this.#count = count;
    return result;
  }

  /** Declares a local that has this value at the start. */
  local(name: string, initial: string): void {
    this.#locals.set(name, initial);
  }

  /** The locals of a `#variable`, which lambdas share. */
  variable(name: string): { value: string; type: string } {
    const local = this.#variables.get(name) ?? `variable${this.#variables.size}`;
    this.#variables.set(name, local);
    this.local(local, 'null');
    this.local(`${local}Type`, 'undefined');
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
  closure(head: string, write: () => void, tail: string, refusePromise: (promise: never) => void): void {
    const outer = this.#temporaries;
    this.#temporaries = [];
    this.#refuse = refusePromise;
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
  toFunction<F>(name: string, parameters: readonly string[], rethrown: string, sourceUrl: string): F {
    const locals = [...parameters, ...this.#locals.keys(), ...this.#temporaries];
    // A lambda shares the locals of this call, so another function cannot go on with them.
    const handOver = ({ step, local }: Wait): string =>
      this.#refuse ? `${this.call(this.#refuse, local)};` : `{ step = ${step}; break direct; }`;

    const declarations = declarationOf([
      ...[...this.#locals].map(([local, initial]) => `${local} = ${initial}`),
      ...this.#temporaries,
    ]);
    const direct = guarded(writeDirect(this.#statements, handOver), rethrown);
    const mayWait = this.#steps > 0 && !this.#refuse;
    const resume = (): Resume => {
      const head = `async function ${name}Later(step, ${locals.join(', ')})`;
      return resumer(head, JSON.stringify(this.#statements), rethrown, this.#constants, sourceUrl);
    };
    const steps = mayWait
      ? [
          'let step;',
          'direct: {',
          ...indented([...direct, 'return;']),
          '}',
          `return ${this.call(resume(), 'step', ...locals)};`,
        ]
      : direct;
    const body = [...this.#prelude, ...declarations, ...steps];
    return create(`function ${name}(${parameters.join(', ')})`, body, this.#constants, sourceUrl);
  }
}

type Constants = ReadonlyMap<unknown, string>;
type Resume = (...args: unknown[]) => unknown;

/**
 * Gives the function that goes on after a promise. Few are ever called, so until then it keeps the statements as JSON, which
 * takes a fraction of their memory.
 */
function resumer(head: string, json: string, rethrown: string, constants: Constants, sourceUrl: string): Resume {
  let resuming: Resume | undefined;
  return function resume(...args) {
    resuming ??= create<Resume>(
      head,
      guarded(writeResuming(JSON.parse(json) as Statement[]), rethrown),
      constants,
      sourceUrl,
    );
    return resuming(...args);
  };
}

function guarded(lines: string[], rethrown: string): string[] {
  return ['try {', ...indented(lines), '} catch (error) {', `  throw ${rethrown};`, '}'];
}

function create<F>(head: string, body: readonly string[], constants: Constants, sourceUrl: string): F {
  const source = [
    `'use strict';`,
    `const ${[...constants.values()].map((name, index) => `${name} = constants[${index}]`).join(', ')};`,
    // The parentheses have V8 compile the function now, and not parse it a second time at its first call.
    `return (${head} {`,
    ...indented(body),
    '});',
    // Also keeps V8 from sharing type feedback between equal expressions in different places.
    `//# sourceURL=${sourceUrl.replace(/[^\w$./-]/g, '_')}`,
  ];
  return (new Function('constants', source.join('\n')) as (values: unknown[]) => F)([...constants.keys()]);
}

function declarationOf(locals: readonly string[]): string[] {
  return locals.length > 0 ? [`let ${locals.join(', ')};`] : [];
}
