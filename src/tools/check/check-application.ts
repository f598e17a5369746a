import { FRAMEWORK } from '../../components/index.js';
import { type LibraryOptions, type LocatedOptions, readLibraryOptions } from '../../declarations/decorators/index.js';
import { attempt, Location, type Report } from '../../support/diagnostics/index.js';
import { deploy } from '../../engine/index.js';
import { type Servlet, untilLoaded } from '../../declarations/loader/index.js';
import { ApplicationCheck, type Outcome } from './checks/application-check.js';
import type { Configuration } from './application/configuration.js';
import { fault } from './errors.js';
import { type Diagnostic, Findings } from './results/findings.js';
import { type Layout, recognizeLayout } from './application/layout.js';
import { findNewerVersion } from './application/newer-version.js';
import type { PageStatus } from './results/page-status.js';
import type { Project } from './project/project.js';
import { type CheckSetup, CheckedApplication } from './application/checked-application.js';
import type { Startup } from './page-requests.js';
import { checkWebApplication } from './checks/web-check.js';
import { type UnportedClass, WorkList } from './results/work-list.js';

export interface CheckOptions {
  /** A context root, a `.war`, or a Maven or Ant project. With `project`, it may be any folder of that. */
  readonly root: string;
  /** More folders and jars to search. */
  readonly classpath?: readonly string[] | undefined;
  /** The classes that are ported already, as `--classes` gives them. */
  readonly classes?: LibraryOptions | undefined;
  /** The path of a tsconfig.json. */
  readonly project?: string | undefined;
  /** With this, the application is started and its pages are asked for. */
  readonly startup?: Startup | undefined;
}

export interface CheckResult {
  readonly layout: Layout;
  /** By file, line and column. */
  readonly diagnostics: readonly Diagnostic[];
  /** By name. */
  readonly unported: readonly UnportedClass[];
  readonly pages: readonly PageStatus[];
  readonly runningPages: number;
  /** Whether the pages were asked for. If not, a page is taken to run unless its files show that it cannot. */
  readonly requested: boolean;
}

/** Reads a whole application and gives all that is wrong, suspect or still to be ported. */
export async function checkApplication(options: CheckOptions): Promise<CheckResult> {
  const [findings, workList] = [new Findings(), new WorkList()];
  const layout = recognizeLayout(options.root, options.classpath);
  const newer =
    options.project === undefined &&
    attempt(findings.error, () => findNewerVersion(layout.contextRoot!, layout.classpath));
  if (newer) {
    findings.error(newer);
    return { layout, diagnostics: findings.sorted(), unported: [], pages: [], runningPages: 0, requested: false };
  }
  const ported = { options: options.classes ?? {}, location: new Location('--classes') };
  const project = options.project === undefined ? undefined : await openProject(options.project, findings);
  const configurations = project?.configurations(layout) ?? [
    { layout, root: { ...ported, options: {} }, features: [] },
  ];

  let pages: PageStatus[] = [];
  for (const { features, ...configuration } of configurations) {
    const setup = attempt(findings.error, () =>
      setUp({ ...configuration, features: [...features, ported] }, { findings, workList, project }),
    );
    if (setup) pages.push(...(await checkDeployment(setup, options.root)));
  }
  if (options.startup) {
    const { requestPages } = await import('./page-requests.js');
    const { contextRoot, classpath } = layout;
    pages = await requestPages(pages, { ...options.classes, contextRoot, classpath }, options.startup);
  } else if (project?.hasStubs) {
    const stoppedBy = fault('page-not-requested', undefined);
    pages = pages.map((page) => (page.runs ? { ...page, runs: false, stoppedBy } : page));
  }
  return {
    layout: configurations[0]!.layout,
    diagnostics: findings.sorted(),
    unported: workList.summarize(),
    pages,
    runningPages: pages.filter(({ runs }) => runs).length,
    requested: options.startup !== undefined,
  };
}

async function openProject(path: string, findings: Findings): Promise<Project> {
  return (await import('./project/project.js')).Project.open(path, findings);
}

function setUp(
  { layout, root, features }: Configuration,
  shared: Pick<CheckSetup, 'findings' | 'workList' | 'project'>,
): CheckSetup {
  const report = shared.findings.error;
  const options = {
    ...soundOptions(root, report).options,
    contextRoot: layout.contextRoot,
    classpath: layout.classpath,
  };
  const parts = {
    root: { ...root, options },
    features: features.map((one) => soundOptions(one, report)),
    framework: FRAMEWORK,
  };
  return { ...shared, ...deploy(parts, report) };
}

/** A class that lacks its decorator is reported and left out, so that the others still count. */
function soundOptions({ options, location }: LocatedOptions, report: Report): LocatedOptions {
  const sound = (option: 'pages' | 'components'): LibraryOptions['pages'] => {
    const listed = options[option];
    if (!Array.isArray(listed)) return listed;
    return listed.filter((type) =>
      attempt(report, () => readLibraryOptions({ options: { [option]: [type] }, location })),
    );
  };
  return { options: { ...options, pages: sound('pages'), components: sound('components') }, location };
}

async function checkDeployment(setup: CheckSetup, root: string): Promise<PageStatus[]> {
  const { deployment, findings } = setup;
  deployment.files.onWarning(findings.warn);
  checkWebApplication(setup);
  const outcomes = await untilLoaded(() => {
    const foreign = deployment.servlets.length > 1 ? findings.countingOnly(() => foreignFiles(setup)) : [];
    return deployment.servlets.flatMap((servlet, index) => checkServlet(setup, servlet, foreign[index]) ?? []);
  });
  if (outcomes.every(({ definitions }) => definitions === 0) && findings.errorsMet === 0)
    findings.error(fault('application-empty', undefined, root));
  return outcomes.flatMap(({ pages }) => pages);
}

function checkServlet(setup: CheckSetup, servlet: Servlet, foreign?: ReadonlySet<string>): Outcome | undefined {
  return attempt(setup.findings.error, () =>
    new ApplicationCheck(new CheckedApplication(setup, servlet), foreign).run(),
  );
}

/**
 * Every servlet finds the files of WEB-INF, whichever they were written for. So a file that has errors under one
 * belongs to the first under which it has the fewest. Gives, for each servlet, the files that are not its own.
 */
function foreignFiles(setup: CheckSetup): Set<string>[] {
  const counts = setup.deployment.servlets.map(
    (servlet) => checkServlet(setup, servlet)?.found ?? new Map<string, number>(),
  );
  const ownerOf = (file: string): number => {
    const errors = counts.map((found) => found.get(file) ?? Infinity);
    return errors.indexOf(Math.min(...errors));
  };
  return counts.map(
    (found, index) => new Set([...found.keys()].filter((file) => found.get(file)! > 0 && ownerOf(file) !== index)),
  );
}
