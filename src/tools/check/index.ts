export { checkApplication, type CheckOptions, type CheckResult } from './check-application.js';
export type { Layout } from './layout.js';
export { findNewerVersion } from './newer-version.js';
export { errorToJson, formatReport, toJson } from './report.js';
export type { Startup } from './visits.js';
export type { NeededMember, NeededMethod, UnportedClass } from './work-list.js';
