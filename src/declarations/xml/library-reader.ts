import { type Report, throwFirst } from '../../support/diagnostics/index.js';
import type {
  ConfigureDeclaration,
  ExtensionDeclaration,
  LibraryDeclaration,
  ReferenceDeclaration,
  ServiceDeclaration,
} from '../model/index.js';
import type { Resource } from '../../support/resources/index.js';
import { convertValue, type ValueType } from './configured-values.js';
import { choice, declared, named, readDistinct, readMeta, requiredValue, stated } from './declaration-parts.js';
import { trim, type XmlElement } from './document/index.js';
import { fault } from './errors.js';
import { readValidRoot, SPECIFICATION_FORMAT } from './grammar/index.js';
import type { XmlOptions } from './options.js';

const ROOT_NAMES = { application: 'application', library: 'library-specification' };
const FRAMEWORK_ID = 'framework';

/** Reads an `.application` or a `.library` file. */
export function readLibraryDeclaration(
  resource: Resource,
  kind: 'application' | 'library',
  options: XmlOptions = {},
): LibraryDeclaration {
  const { report = throwFirst } = options;
  const root = readValidRoot(resource, SPECIFICATION_FORMAT, ROOT_NAMES[kind], options);
  return stated({
    ...declared(root),
    resource,
    name: root.attribute('name'),
    engineClass: root.attribute('engine-class'),
    meta: readMeta(root, report),
    pages: readDistinct('page', root.children('page'), report, (element) => readReference(element, 'name')),
    componentTypes: readDistinct(
      'component type',
      root.children('component-type', 'component-alias'),
      report,
      (element) => readReference(element, 'type'),
    ),
    libraries: readDistinct('library', root.children('library'), report, readLibraryReference),
    services: readDistinct('service', root.children('service'), report, readService),
    extensions: readDistinct('extension', root.children('extension'), report, (element) =>
      readExtension(element, report),
    ),
  });
}

function readReference(element: XmlElement, nameAttribute: string): ReferenceDeclaration {
  return { ...named(element, nameAttribute), path: element.required('specification-path').text };
}

function readLibraryReference(element: XmlElement): ReferenceDeclaration {
  const reference = readReference(element, 'id');
  if (reference.name === FRAMEWORK_ID) throw fault('library-id-reserved', element.location, reference.name);
  return reference;
}

function readService(element: XmlElement): ServiceDeclaration {
  return { ...named(element), class: element.required('class').text };
}

function readExtension(element: XmlElement, report: Report): ExtensionDeclaration {
  return stated({
    ...named(element),
    class: element.required('class').text,
    immediate: element.flag('immediate'),
    meta: readMeta(element, report),
    configuration: readDistinct('configured property', element.children('configure'), report, readConfigure),
  });
}

function readConfigure(element: XmlElement): ConfigureDeclaration {
  const { text } = trim(requiredValue(element, 'value'));
  const type = choice<ValueType>(element, 'type') ?? 'String';
  return { ...named(element, 'property-name'), value: convertValue(text, type, element.location) };
}
