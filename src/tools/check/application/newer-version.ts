import { Location, SourceFile, type TapestryError } from '../../../support/diagnostics/index.js';
import { filesUnder, FileSystem, type Resource, type ResourceRoot } from '../../../support/resources/index.js';
import { fault } from '../errors.js';

/** A file that speaks for one version of Tapestry. */
interface Evidence {
  readonly version: 3 | 4 | 5;
  readonly location: Location;
}

const SPECIFICATION = /\.(application|library|page|jwc)$/;
const FRAMEWORK_JAR = /^tapestry-(?:framework-|core-)?([345])\..*jar$/;
const FILTER_OF_5 = /org\.apache\.tapestry5?\.(spring\.)?Tapestry\w*Filter/;
const DOCTYPE_OF_4 = /Tapestry Specification 4\./;
const DOCTYPE_OF_3 = /Tapestry Specification [13]\./;
const TEMPLATE_OF_4 = /=\s*["'](listener|validators|translator|literal):/;

/**
 * The one error to show for an application of Tapestry 4 or 5. Its jar decides, and then its `.application` file.
 * Otherwise most of its files must be newer, so that a stray one does not count.
 */
export function findNewerVersion(contextRoot: string, classpath: readonly string[] = []): TapestryError | undefined {
  const system = new FileSystem();
  const context = system.open(contextRoot, 'context');
  const roots = [context, ...classpath.filter(isFolderName).map((path) => system.open(path, 'classpath'))];
  const files = roots.flatMap((root) => filesUnder(root, '/'));
  const applications = files.filter(({ name }) => name.endsWith('.application')).flatMap(evidenceIn);
  const found = newerByJars(context, () => newerIfAll(applications) ?? newerByMajority(files));
  return found && fault('version-unsupported', found.location, found.version);
}

function isFolderName(path: string): boolean {
  return !/\.(jar|zip)$/i.test(path);
}

function newerByJars(context: ResourceRoot, otherwise: () => Evidence | undefined): Evidence | undefined {
  const jars = context.list('/WEB-INF/lib').flatMap((name): Evidence[] => {
    const version = Number(FRAMEWORK_JAR.exec(name)?.[1]) as Evidence['version'];
    return version ? [{ version, location: new Location(context.resource(`/WEB-INF/lib/${name}`).displayName) }] : [];
  });
  return jars.length > 0 ? newerIfAll(jars) : otherwise();
}

function newerIfAll(evidence: readonly Evidence[]): Evidence | undefined {
  return evidence.every(({ version }) => version > 3) ? evidence[0] : undefined;
}

function newerByMajority(files: readonly Resource[]): Evidence | undefined {
  const specified = new Set(files.filter(({ name }) => SPECIFICATION.test(name)).map(stemOf));
  // A template that has a specification is of that one's version.
  const evidence = files.filter((file) => !isTemplate(file) || !specified.has(stemOf(file))).flatMap(evidenceIn);
  const newer = evidence.filter(({ version }) => version > 3);
  return newer.length > evidence.length - newer.length ? newer[0] : undefined;
}

function evidenceIn(file: Resource): Evidence[] {
  if (file.name.endsWith('.tml')) return [{ version: 5, location: new Location(file.displayName) }];
  if (file.path === '/WEB-INF/web.xml') return firstSign(file, [FILTER_OF_5, 5]);
  if (SPECIFICATION.test(file.name)) return firstSign(file, [DOCTYPE_OF_3, 3], [DOCTYPE_OF_4, 4]);
  return isTemplate(file) ? firstSign(file, [TEMPLATE_OF_4, 4], [/\bjwcid\s*=/i, 3]) : [];
}

function firstSign(file: Resource, ...signs: [RegExp, Evidence['version']][]): Evidence[] {
  const text = file.read().toString('latin1');
  const code = text.replace(/<!--[^]*?(-->|$)/g, (comment) => ' '.repeat(comment.length));
  const [sign, version] = signs.find(([pattern]) => pattern.test(code)) ?? [];
  return version ? [{ version, location: new SourceFile(file.displayName, text).locationAt(code.search(sign!)) }] : [];
}

function isTemplate({ name }: Resource): boolean {
  return name.endsWith('.html');
}

/** Without the extension and the locale. */
function stemOf({ name }: Resource): string {
  return name.replace(/(_[a-z]{2}(_\w+)?)?\.\w+$/, '');
}
