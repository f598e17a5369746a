import type { ResourceRoot } from '../../support/resources/index.js';
import type { WebDescriptor } from '../xml/index.js';

type ServletDescriptor = WebDescriptor['servlets'][number];

export const SPECIFICATION_PARAMETER = 'org.apache.tapestry.application-specification';

const OVERRIDE = 'getApplicationSpecificationPath';
/** In a class file a text follows its length, whose first byte is zero. */
const PATHS = { java: /"([^"\s]+\.application)"/g, class: /\0[^]([\w/.$-]+\.application)/g };

/**
 * A subclass of ApplicationServlet may name its `.application` file in code. Where its source or its class file is at
 * hand, the servlet gets the init parameter that says the same.
 */
export function withPathFromClass(servlet: ServletDescriptor, classpath: ResourceRoot): ServletDescriptor {
  const { className = '', initParameters } = servlet;
  if (className.startsWith('org.apache.tapestry.') || initParameters.has(SPECIFICATION_PARAMETER)) return servlet;
  const paths = Object.entries(PATHS).flatMap(([extension, pattern]) => {
    const file = classpath.resource(`/${className.replaceAll('.', '/')}.${extension}`);
    const code = file.exists() ? file.read().toString('latin1') : '';
    return code.includes(OVERRIDE) ? [...code.matchAll(pattern)].map(([, path]) => path!) : [];
  });
  const path = paths.find((one) => classpath.resource(one).exists());
  return path ? { ...servlet, initParameters: new Map([...initParameters, [SPECIFICATION_PARAMETER, path]]) } : servlet;
}
