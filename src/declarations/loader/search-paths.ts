import { basePathOf } from '../decorators/index.js';
import type { ComponentSpecification } from '../model/index.js';
import type { Resource } from '../../support/resources/index.js';
import type { Kind } from './definition.js';
import { type Deployment, rootFolderOf, type Servlet } from './deployment.js';
import type { LibrarySource } from './library-source.js';
import type { Namespace } from './namespace.js';

export const TEMPLATE_ASSET = '$template';

export const TEMPLATE_EXTENSION = 'org.apache.tapestry.template-extension';

export const EXTENSIONS = { page: '.page', component: '.jwc' };

/** Names that give one file several spellings, or that reach into private folders. */
const IMPROPER_NAME = /(^|\/)(\.|\/|$|(WEB|META)-INF\/)|[\\\0]/i;

export const LONGEST_NAME = 255;

/** Where the specifications and templates of one application are sought. It reads none of them. */
export class SearchPaths {
  /** The folder of the context root that holds the application's templates. */
  readonly rootFolder: string;

  constructor(
    readonly deployment: Deployment,
    readonly libraries: LibrarySource,
    private readonly servlet: Servlet,
  ) {
    this.rootFolder = rootFolderOf(servlet);
  }

  /** The pages or component types that have a specification or a class, and not just a template. */
  declaredNamesIn(kind: Kind, namespace: Namespace): string[] {
    const files = this.specificationCandidates(kind, namespace, 'any').flatMap((file) =>
      namesEndingIn(file.root.list(folderOf(file)), EXTENSIONS[kind]),
    );
    return [...new Set([...listingOf(kind, namespace).keys(), ...files])].sort();
  }

  /** The template of a page of the application that has neither a specification nor a class. */
  bareTemplateOf(name: string): Resource | undefined {
    const { application } = this.libraries;
    if (!isProper(name) || application.specification.pages.has(name)) return undefined;
    const template = this.templateInRoot(application, name);
    return template.exists() && !this.specificationFileOf('page', application, name) ? template : undefined;
  }

  /** The XML of a page or component type, if it has any. */
  specificationFileOf(kind: Kind, namespace: Namespace, name: string): Resource | undefined {
    const listed = listingOf(kind, namespace).get(name);
    if (listed?.path !== undefined) return this.listedFile(namespace, listed.path);
    if (listed?.class && basePathOf(listed.class) !== undefined) return undefined;
    return this.specificationCandidates(kind, namespace, name).find((candidate) => candidate.exists());
  }

  templateExtensionOf(namespace: Namespace, specification?: ComponentSpecification): string {
    return (
      specification?.getProperty(TEMPLATE_EXTENSION) ??
      namespace.specification.getProperty(TEMPLATE_EXTENSION) ??
      'html'
    );
  }

  /** Where a file of a namespace is sought, in order. */
  searchPath(namespace: Namespace, fileName: string): Resource[] {
    const beside = namespace.specificationLocation?.relative(fileName);
    const folders = namespace.applicationNamespace
      ? [`/WEB-INF/${this.servlet.name}/`, '/WEB-INF/', this.rootFolder]
      : [];
    return [beside ?? [], folders.map((folder) => this.deployment.context.resource(folder + fileName))].flat();
  }

  listedFile(namespace: Namespace, path: string): Resource {
    return namespace.specificationLocation?.relative(path) ?? this.deployment.classpath.resource(path);
  }

  specificationCandidates(kind: Kind, namespace: Namespace, name: string): Resource[] {
    return this.searchPath(namespace, name + EXTENSIONS[kind]);
  }

  templateInRoot(namespace: Namespace, name: string): Resource {
    return this.deployment.context.resource(`${this.rootFolder}${name}.${this.templateExtensionOf(namespace)}`);
  }

  placesSearched(kind: Kind, namespace: Namespace, name: string): string[] {
    if (this.deployment.context.list('/').length === 0 && namespace.applicationNamespace) return [];
    const bare = kind === 'page' && namespace.applicationNamespace ? [this.templateInRoot(namespace, name)] : [];
    return [...this.specificationCandidates(kind, namespace, name), ...bare].map((place) => place.displayName);
  }
}

export function isProper(name: string): boolean {
  return name.length <= LONGEST_NAME && !IMPROPER_NAME.test(name);
}

export function listingOf(kind: Kind, { specification }: Namespace): Namespace['specification']['pages'] {
  return kind === 'page' ? specification.pages : specification.componentTypes;
}

function folderOf({ path, name }: Resource): string {
  return path.slice(0, -name.length);
}

export function namesEndingIn(files: readonly string[], extension: string): string[] {
  return files.filter((file) => file.endsWith(extension)).map((file) => file.slice(0, -extension.length));
}
