import { checkApplication, type CheckResult, formatReport, type Startup, toJson } from '../tools/check/index.js';
import { loadClasses, loadImports, loadRootModule } from './classes-module.js';

export interface CheckCommandOptions {
  readonly classpath?: string[];
  readonly classes?: string;
  readonly project?: string;
  readonly module?: string;
  readonly requests?: boolean;
  readonly json?: boolean;
}

const NOT_REQUESTED = 'No page is requested, so one that is counted as running may still fail on its values.';

export async function check(root: string, options: CheckCommandOptions): Promise<void> {
  const result = await printingToStderr(() => run(root, options));
  if (!options.json && !result.requested && result.runningPages > 0) console.log(`${NOT_REQUESTED}\n`);
  console.log(options.json ? JSON.stringify(toJson(result), undefined, 2) : formatReport(result, process.cwd()));
  if (result.diagnostics.some(({ severity }) => severity === 'error')) process.exitCode = 1;
}

async function run(root: string, options: CheckCommandOptions): Promise<CheckResult> {
  const { classpath, project } = options;
  const classes = await loadClasses(options.classes);
  return checkApplication({ root, classpath, project, classes, startup: await startupOf(options) });
}

async function startupOf({ requests, module, classes, project }: CheckCommandOptions): Promise<Startup | undefined> {
  if (requests === false) return undefined;
  if (module !== undefined) return { module: await loadRootModule(module) };
  // The classes of a project are only read, so there is nothing to start.
  return project === undefined ? { imports: await loadImports(classes) } : undefined;
}

/** What the application's own code prints must not get into the report. */
async function printingToStderr<T>(work: () => Promise<T>): Promise<T> {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  try {
    return await work();
  } finally {
    stdout.write = write;
  }
}
