import { createRequire } from 'node:module';
import type * as Acorn from 'acorn';
import { fault } from '../errors.js';
import type { ListenerSource } from '../listener-source.js';

export function parse(script: ListenerSource): Acorn.Program {
  // Most applications have no scripts, and should not pay for loading a parser.
  const acorn = createRequire(import.meta.url)('acorn') as typeof Acorn;
  try {
    return acorn.parse(script.source, {
      ecmaVersion: 2023,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      allowHashBang: false,
      preserveParens: true,
    });
  } catch (error) {
    const { pos, message } = error as SyntaxError & { pos?: number };
    if (pos === undefined) throw error;
    const problem = message.replace(/ \(\d+:\d+\)$/, '').replace(/^[A-Z]/, (initial) => initial.toLowerCase());
    throw fault('listener-syntax-invalid', script.locationAt(pos), 'JavaScript', problem);
  }
}
