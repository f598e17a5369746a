import { after, recover } from '../../../support/flow/index.js';
import type { ListenerLanguage } from '../listener-language.js';
import { ListenerSource } from '../listener-source.js';
import { Execution } from './execution.js';
import { Globals } from './globals.js';
import { parse } from './parse.js';
import { EXECUTION, Rewriter } from './rewriter.js';

type Body = (execution: Execution, page: object, component: object, cycle: object) => unknown;

/** JavaScript that sees the application the Java way, as it did under Rhino. */
export const javascript: ListenerLanguage = {
  compile(source, context) {
    const script = new ListenerSource(source, context);
    const rewriter = new Rewriter(script);
    const code = rewriter.rewrite(parse(script));
    // `with` hands every undeclared name to Globals. The inner block lets the script say `const page`.
    const bind = new Function(
      'globals',
      `with (globals) return ${rewriter.awaits ? 'async ' : ''}function (${EXECUTION}, page, component, cycle) {{${code}\n}}`,
    ) as (globals: object) => Body;

    return ({ page, component, cycle }) => {
      const globals = new Globals(script, rewriter.firstUses);
      const execution = new Execution(script, globals);
      const body = bind(globals.scope);
      return recover(
        () => after(body(execution, page, component, cycle), () => execution.finish()),
        (error) => {
          throw execution.explain(error);
        },
      );
    };
  },
};
