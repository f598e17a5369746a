import { attempt } from '../../../support/diagnostics/index.js';
import { filesUnder, type Resource } from '../../../support/resources/index.js';
import { isTrue } from '../../../runtime/index.js';
import {
  compileScript,
  type ScriptContent,
  type ScriptExpression,
  type ScriptSpecification,
} from '../../../languages/client-scripts/index.js';
import { readScript } from '../../../declarations/xml/index.js';
import { ExpressionCheck } from './expression-check.js';
import { UNKNOWN } from '../shapes/shape.js';
import type { CheckedApplication } from '../application/checked-application.js';

/** Checks `.script` files. Their symbols may be anything, so expressions are only parsed and searched for classes. */
export class ScriptCheck {
  constructor(private readonly application: CheckedApplication) {}

  /** Code may ask for any script, so all are read but those of jars, which include Tapestry's own. */
  checkAll(): void {
    const { context, classpath } = this.application.setup.deployment;
    const inContext = filesUnder(context, '/').filter(({ path }) => !path.startsWith('/WEB-INF/classes/'));
    for (const file of [...inContext, ...filesUnder(classpath, '/')]) {
      if (file.name.endsWith('.script') && !file.displayName.includes('.jar!') && isMarkup(file)) this.check(file);
    }
  }

  check(file: Resource): void {
    const { findings, setup } = this.application;
    const { readerOptions, classes, classpath } = setup.deployment;
    const before = findings.errorsMet;
    const script = attempt(findings.error, () => readScript(file, readerOptions));
    if (!script) return;
    const expressions = new ExpressionCheck(this.application, UNKNOWN, false);
    for (const { source, location } of expressionsOf(script)) expressions.check(source, location);
    if (findings.errorsMet === before)
      attempt(findings.error, () => compileScript(script, { classes, classpath, isTrue }));
  }
}

/** Other programs use the extension too: HSQLDB keeps a database in such a file. */
function isMarkup(file: Resource): boolean {
  return /^[^\w<#/-]*</.test(file.read().toString('latin1', 0, 1024));
}

function expressionsOf({ definitions, body = [], initialization = [] }: ScriptSpecification): ScriptExpression[] {
  const within = (content: readonly ScriptContent[]): ScriptExpression[] =>
    content.flatMap((part) => [
      ...('expression' in part ? [part.expression] : []),
      ...('content' in part ? within(part.content) : []),
    ]);
  return [
    ...definitions.flatMap((one) => (one.kind === 'set' ? [one.expression] : within(one.content))),
    ...within(body),
    ...within(initialization),
  ];
}
