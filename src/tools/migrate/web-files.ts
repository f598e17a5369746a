import type { Deployment } from '../../declarations/loader/index.js';
import { filesUnder, type Resource } from '../../support/resources/index.js';

/** The folder of the project that holds the context root. */
export const CONTEXT_ROOT = 'webapp';

const CLASSES = '/WEB-INF/classes';
const VERSION_CONTROL = /^(\.git|\.hg|\.svn|CVS)\/$/;
const JAVA_CODE = /\.(class|java)$/;

/**
 * The files of the new context root by their paths: those of the old one, and in WEB-INF/classes the resources of the
 * other folders and jars of the classpath. So the copy needs no classpath option, and finds the same files.
 */
export function webFiles({ context, files }: Deployment, classpath: readonly string[]): Map<string, Resource> {
  const own = filesUnder(context, '/', VERSION_CONTROL).filter(
    ({ path }) => !(path.startsWith('/WEB-INF/') && JAVA_CODE.test(path)),
  );
  const resources = filesUnder(files.classpath(undefined, classpath), '/', VERSION_CONTROL).filter(
    ({ path }) => !JAVA_CODE.test(path),
  );
  // Of two files with one path the later stays, and WEB-INF/classes is searched first.
  return new Map([...resources, ...own].map((file) => [pathInCopy(file), file]));
}

export function pathInCopy({ root, path }: Resource): string {
  return root.kind === 'classpath' ? CLASSES + path : path;
}
