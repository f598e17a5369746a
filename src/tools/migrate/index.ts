export { migrateApplication, type MigrateOptions, type Migration } from './migrate.js';
export { formatSummary, summaryToJson } from './summary.js';
