import { checkApplication, formatReport, toJson } from '../check/index.js';
import { loadClasses } from './classes-module.js';

export interface CheckCommandOptions {
  readonly classpath?: string[];
  readonly classes?: string;
  readonly project?: string;
  readonly json?: boolean;
}

export async function check(root: string, { classpath, classes, project, json }: CheckCommandOptions): Promise<void> {
  const result = await checkApplication({ root, classpath, project, classes: await loadClasses(classes) });
  console.log(json ? JSON.stringify(toJson(result), undefined, 2) : formatReport(result, process.cwd()));
  if (result.diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}
