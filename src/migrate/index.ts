export { migrateApplication, type MigrateOptions, type Migration } from './migrate.js';
export { formatSummary } from './summary.js';
