import { attempt, Location } from '../../../support/diagnostics/index.js';
import { filesUnder, readSource, type Resource } from '../../../support/resources/index.js';
import { fault } from '../errors.js';
import type { Findings } from '../results/findings.js';
import type { CheckSetup } from '../application/checked-application.js';

const CARRIED_OVER = ['org.apache.tapestry.RedirectFilter', 'org.apache.tapestry.ApplicationServlet'];
const TAPESTRY_TAGLIB = /<%@\s*taglib\b[^%]*tapestry/i;

/** Warns of what only a servlet container would run. */
export function checkWebApplication({ deployment, options, findings }: CheckSetup): void {
  const { descriptor, servlets, context, classes } = deployment;
  const isRun = (className: string): boolean => CARRIED_OVER.includes(className) || !!classes.resolve(className);
  for (const { className, location } of descriptor?.filters ?? []) {
    if (!isRun(className)) findings.warn(fault('web-filter-unsupported', location, className));
  }
  for (const { name, className = '', urlPatterns, location } of descriptor?.servlets ?? []) {
    const isApplication = servlets.some((servlet) => servlet.name === name);
    if (isApplication ? isRun(className) : CARRIED_OVER.includes(className) || (urlPatterns.length === 0 && !className))
      continue;
    findings.warn(
      isApplication
        ? fault('web-servlet-subclassed', location, className)
        : fault('web-servlet-unsupported', location, name),
    );
  }
  for (const { className, location } of descriptor?.listeners ?? [])
    if (!isRun(className)) findings.warn(fault('web-listener-unsupported', location, className));
  for (const { urlPatterns, roles, location } of descriptor?.securityConstraints ?? []) {
    if (roles?.length && !options.userOf) findings.warn(fault('web-constraint-unsupported', location, urlPatterns));
  }
  for (const file of filesUnder(context, '/')) if (/\.jsp[xf]?$/i.test(file.name)) checkJsp(file, findings);
}

function checkJsp(file: Resource, findings: Findings): void {
  const source = attempt(findings.warn, () => readSource(file));
  const taglib = source?.text.search(TAPESTRY_TAGLIB) ?? -1;
  findings.warn(
    fault('jsp-unsupported', taglib < 0 ? new Location(file.displayName) : source!.locationAt(taglib), taglib >= 0),
  );
}
