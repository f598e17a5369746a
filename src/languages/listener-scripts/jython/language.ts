import { run } from '../../../support/flow/index.js';
import type { ListenerLanguage } from '../listener-language.js';
import { ListenerSource } from '../listener-source.js';
import { Interpreter } from './interpreter.js';
import { parseStatements } from './statement-parser.js';

/** The plain part of Jython that listeners use, with the meaning that it has in Python 2. */
export const jython: ListenerLanguage = {
  compile(source, context) {
    const script = new ListenerSource(source, context);
    const statements = parseStatements(script);
    return (scope) => run(new Interpreter(script, scope).execute(statements));
  },
};
