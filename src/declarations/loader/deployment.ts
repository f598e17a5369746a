import { attempt, Location, type Report, throwFirst } from '../../support/diagnostics/index.js';
import { ClassRegistry, type ClassTable } from '../model/index.js';
import { FileSystem, inOtherCase, type Resource, type ResourceRoot } from '../../support/resources/index.js';
import { readWebDescriptor, type WebDescriptor } from '../xml/index.js';
import { BundledLibraries } from './bundled-libraries.js';
import { fault } from './errors.js';
import { SPECIFICATION_PARAMETER, withPathFromClass } from './servlet-class.js';

/** Bounds on the files that are read. */
interface SourceLimits {
  /** The size of one template or specification, in bytes. */
  readonly templateSize: number;
  /** How deep tags may nest in one file. */
  readonly tagDepth: number;
}

interface DeploymentOptions {
  /** A folder or a `.war`. */
  readonly contextRoot?: string | undefined;
  readonly classpath?: readonly string[] | undefined;
  /** Where the application answers if no web.xml maps it. */
  readonly servletPath?: string | undefined;
  /** Servlets of web.xml that are known to be Tapestry's. */
  readonly servletNames?: readonly string[];
  readonly builtInClasses: ClassTable;
  readonly limits: SourceLimits;
  readonly report?: Report;
  readonly development?: boolean | undefined;
}

/** One Tapestry application of a deployment. */
export interface Servlet {
  readonly name: string;
  readonly urlPatterns: readonly string[];
  readonly initParameters: ReadonlyMap<string, string>;
  readonly location?: Location;
}

const APPLICATION_SERVLET = 'org.apache.tapestry.ApplicationServlet';
const ON_CLASSPATH = 'classpath:';

/** The files and classes of a web application, and the Tapestry applications that its web.xml declares. */
export class Deployment {
  readonly files = new FileSystem();
  readonly classes = new ClassRegistry();
  readonly bundled = new BundledLibraries(this.classes);
  readonly context: ResourceRoot;
  readonly classpath: ResourceRoot;
  readonly descriptor: WebDescriptor | undefined;
  readonly servlets: readonly Servlet[];
  readonly limits: SourceLimits;
  readonly report: Report;
  /** Whether a file beside a class is read where it was written, before any copy that the build has made. */
  readonly prefersSources: boolean;

  constructor(options: DeploymentOptions) {
    const { contextRoot, classpath = [], servletPath, servletNames = [], builtInClasses, limits, report } = options;
    this.limits = limits;
    this.prefersSources = options.development ?? false;
    this.report = report ?? throwFirst;
    this.classes.registerBuiltIn(builtInClasses);
    this.context = contextRoot === undefined ? this.files.empty('context') : this.files.open(contextRoot, 'context');
    this.classpath = this.files.classpath(this.context, classpath, report);
    const webXml = this.context.resource('/WEB-INF/web.xml');
    for (const wanted of [this.context.resource('/WEB-INF/'), webXml]) this.#refuseOtherCase(wanted);
    this.descriptor = webXml.exists()
      ? attempt(this.report, () => readWebDescriptor(webXml, this.readerOptions))
      : undefined;
    const declared = this.#declaredServlets(servletNames);
    this.servlets = declared.length > 0 ? declared : [this.#impliedServlet(servletPath ?? '/app', servletNames[0])];
  }

  get readerOptions(): { report: Report; maxDepth: number; maxBytes: number } {
    return { report: this.report, maxDepth: this.limits.tagDepth, maxBytes: this.limits.templateSize };
  }

  /** The servlet's `.application` file, or where it would be: other files are sought beside it either way. */
  applicationFileOf({ name, initParameters, location }: Servlet): Resource {
    const path = initParameters.get(SPECIFICATION_PARAMETER);
    if (path === undefined) {
      const nested = this.context.resource(`/WEB-INF/${name}/${name}.application`);
      const plain = this.context.resource(`/WEB-INF/${name}.application`);
      if (!nested.exists() && !plain.exists()) for (const file of [nested, plain]) this.#refuseOtherCase(file);
      return nested.exists() ? nested : plain;
    }
    const file = [this.classpath, this.context].map((root) => root.resource(path)).find((one) => one.exists());
    if (!file) throw fault('application-missing', location, path);
    return file;
  }

  /** The file, which need not exist, that a `basePath` option stands for. */
  fileAt(basePath: string, extension: string): Resource {
    const root = basePath.startsWith(ON_CLASSPATH) ? this.classpath : this.context;
    return root.resource(basePath.replace(ON_CLASSPATH, '') + extension);
  }

  /** To go on without such a file would be to serve pages without their classes, or without their constraints. */
  #refuseOtherCase(wanted: Resource): void {
    const found = inOtherCase(wanted);
    if (found) this.report(fault('file-name-misspelt', new Location(found.displayName), found.path, wanted.path));
  }

  /** A subclass of ApplicationServlet is known only by its name, its settings or its specification. */
  #declaredServlets(known: readonly string[]): Servlet[] {
    const mapped = (this.descriptor?.servlets ?? [])
      .filter((one) => one.className && one.urlPatterns.length > 0)
      .map((one) => withPathFromClass(one, this.classpath));
    const evident = mapped.filter(
      (servlet) =>
        known.includes(servlet.name) ||
        servlet.className === APPLICATION_SERVLET ||
        /(Application|Tapestry\w*)Servlet$/.test(servlet.className!) ||
        [...servlet.initParameters.keys()].some((name) => name.startsWith('org.apache.tapestry.')) ||
        this.applicationFileOf(servlet).exists(),
    );
    if (evident.length > 0) return evident;
    const conventional = mapped.filter((servlet) => servlet.urlPatterns.some((pattern) => /^\/app\b/.test(pattern)));
    return conventional.length > 0 ? conventional : mapped.length === 1 ? mapped : [];
  }

  #impliedServlet(path: string, known = 'app'): Servlet {
    const files = this.context.list('/WEB-INF').filter((name) => name.toLowerCase().endsWith('.application'));
    const name = files.length === 1 ? files[0]!.slice(0, -'.application'.length) : known;
    return {
      name,
      urlPatterns: [path.startsWith('/') || path.startsWith('*') ? path : `/${path}`],
      initParameters: new Map(),
    };
  }
}

/** The `basePath` option that stands for a specification file. */
export function basePathFor({ root, path }: Resource): string {
  return (root.kind === 'classpath' ? ON_CLASSPATH : '') + path.replace(/\.[^./]*$/, '');
}

/** The folder of the context root that holds a servlet's templates: that of its path. */
export function rootFolderOf({ urlPatterns: [pattern = '/'] }: Servlet): string {
  const path = pattern.replace(/\/\*$/, '');
  return path.slice(0, path.lastIndexOf('/') + 1) || '/';
}
