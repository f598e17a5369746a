import { formatSummary, migrateApplication, type MigrateOptions, summaryToJson } from '../tools/migrate/index.js';

export interface MigrateCommandOptions extends Omit<MigrateOptions, 'root'> {
  readonly json?: boolean;
}

export async function migrate(root: string, { json, ...options }: MigrateCommandOptions): Promise<void> {
  const migration = await migrateApplication({ ...options, root });
  console.log(json ? JSON.stringify(summaryToJson(migration), undefined, 2) : formatSummary(migration, process.cwd()));
}
