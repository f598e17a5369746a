export { checkApplication, type CheckOptions, type CheckResult } from './check-application.js';
export type { Diagnostic } from './findings.js';
export type { Layout } from './layout.js';
export { formatReport, toJson } from './report.js';
export type { ClassRole, NeededMember, NeededMethod, NeededProperty, UnportedClass } from './work-list.js';
