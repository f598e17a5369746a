import { formatSummary, migrateApplication, type MigrateOptions } from '../migrate/index.js';

export async function migrate(root: string, options: Omit<MigrateOptions, 'root'>): Promise<void> {
  console.log(formatSummary(await migrateApplication({ ...options, root }), process.cwd()));
}
