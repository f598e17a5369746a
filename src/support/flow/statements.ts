/** Generated code, which is written out in two ways. */
export type Statement = string | Block | Wait;

export interface Block {
  /** `if (…)`, `else`, `else if (…)`, `for (; …; …)`, or the start of a function. */
  readonly head: string;
  readonly body: Statement[];
  readonly tail: string;
}

/** A place where a local may hold a promise that the next statement needs the value of. */
export interface Wait {
  /** From 1, in the order of the code. */
  readonly step: number;
  readonly local: string;
  readonly isPromise: string;
}

/** The code as it runs until it meets a promise. `handOver` gives the statement that hands over then. */
export function writeDirect(statements: readonly Statement[], handOver: (wait: Wait) => string): string[] {
  return statements.flatMap((statement) => {
    if (typeof statement === 'string') return statement;
    if ('step' in statement) return `if (${statement.isPromise}) ${handOver(statement)}`;
    return [`${statement.head} {`, ...indented(writeDirect(statement.body, handOver)), statement.tail];
  });
}

/**
 * The code as an async function runs it, which is given the locals so far and a `step` to go on from. It passes over
 * all before that step, so nothing is evaluated twice. From there on, `step` is 0.
 */
export function writeResuming(statements: readonly Statement[]): string[] {
  return withTheirElses(statements).flatMap((chain) => {
    const [first] = chain;
    if (typeof first === 'object' && 'step' in first) {
      const { step, isPromise, local } = first;
      return `if (step === 0 ? ${isPromise} : step === ${step}) { step = 0; ${local} = await ${local}; }`;
    }
    if (stepsIn(chain).length === 0) return ['if (step === 0) {', ...indented(writeDirect(chain, String)), '}'];
    return (chain as Block[]).flatMap(({ head, body, tail }) => [
      `${enteringAt(head, stepsIn(body))} {`,
      ...indented(writeResuming(body)),
      tail,
    ]);
  });
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function enteringAt(head: string, steps: readonly number[]): string {
  const isInside = steps.length === 0 ? 'false' : `step >= ${steps[0]} && step <= ${steps.at(-1)}`;
  if (head === 'else') return `else if (step === 0 || ${isInside})`;
  const [, start, condition, end] = /^(for \(; )(.*)(;.*)$/s.exec(head) ?? /^(.*?\()(.*)(\))$/s.exec(head)!;
  return `${start}step === 0 ? (${condition}) : ${isInside}${end}`;
}

function withTheirElses(statements: readonly Statement[]): Statement[][] {
  const chains: Statement[][] = [];
  for (const statement of statements) {
    const text = typeof statement === 'string' ? statement : 'head' in statement ? statement.head : '';
    if (/^else\b/.test(text)) chains.at(-1)!.push(statement);
    else chains.push([statement]);
  }
  return chains;
}

function stepsIn(statements: readonly Statement[]): number[] {
  return statements.flatMap((one) => (typeof one === 'string' ? [] : 'step' in one ? one.step : stepsIn(one.body)));
}
