export { checkApplication, type CheckOptions, type CheckResult } from './check-application.js';
export type { Layout } from './application/layout.js';
export { findNewerVersion } from './application/newer-version.js';
export { errorToJson, formatReport, toJson } from './results/report.js';
export type { Startup } from './page-requests.js';
export type { NeededMember, NeededMethod, UnportedClass } from './results/work-list.js';
