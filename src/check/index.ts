export { checkApplication, type CheckOptions, type CheckResult } from './check-application.js';
export { formatReport, toJson } from './report.js';
export type { NeededMember, NeededMethod, UnportedClass } from './work-list.js';
