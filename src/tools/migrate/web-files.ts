import type { Deployment } from '../../declarations/loader/index.js';
import type { Resource, ResourceRoot } from '../../support/resources/index.js';

/** The folder of the project that holds the context root. */
export const CONTEXT_ROOT = 'webapp';

const CLASSES = '/WEB-INF/classes';
const VERSION_CONTROL = /^(\.git|\.hg|\.svn|CVS)\/$/;
const JAVA_CODE = /\.(class|java)$/;
/** A link can make a folder contain itself. */
const DEEPEST_FOLDER = 32;

/**
 * The files of the new context root by their paths: those of the old one, and in WEB-INF/classes the resources of the
 * other folders and jars of the classpath. So the copy needs no classpath option, and finds the same files.
 */
export function webFiles({ context, files }: Deployment, classpath: readonly string[]): Map<string, Resource> {
  const own = filesUnder(context, '/').filter(({ path }) => !(path.startsWith('/WEB-INF/') && JAVA_CODE.test(path)));
  const resources = filesUnder(files.classpath(undefined, classpath), '/').filter(({ path }) => !JAVA_CODE.test(path));
  // Of two files with one path the later stays, and WEB-INF/classes is searched first.
  return new Map([...resources, ...own].map((file) => [pathInCopy(file), file]));
}

export function pathInCopy({ root, path }: Resource): string {
  return root.kind === 'classpath' ? CLASSES + path : path;
}

function filesUnder(root: ResourceRoot, folder: string, depth = 0): Resource[] {
  const names = depth > DEEPEST_FOLDER ? [] : root.list(folder).filter((name) => !VERSION_CONTROL.test(name));
  return names.flatMap((name) =>
    name.endsWith('/') ? filesUnder(root, folder + name, depth + 1) : root.resource(folder + name),
  );
}
