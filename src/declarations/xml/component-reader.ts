import { type Report, throwFirst } from '../../support/diagnostics/index.js';
import type {
  AssetDeclaration,
  BeanDeclaration,
  BeanLifecycle,
  ComponentDeclaration,
  Direction,
  EmbeddedDeclaration,
  ParameterDeclaration,
  PropertyDeclaration,
} from '../model/index.js';
import type { Resource } from '../../support/resources/index.js';
import { readBindings } from './binding-reader.js';
import {
  choice,
  declared,
  lastOfEachName,
  named,
  optionalValue,
  readDistinct,
  readMeta,
  stated,
} from './declaration-parts.js';
import type { XmlElement } from './document/index.js';
import { fault } from './errors.js';
import { readValidRoot, SPECIFICATION_FORMAT } from './grammar/index.js';
import type { XmlOptions } from './options.js';

const ASSET_FORMS: Readonly<Record<string, { kind: AssetDeclaration['kind']; pathAttribute: string }>> = {
  'context-asset': { kind: 'context', pathAttribute: 'path' },
  'private-asset': { kind: 'private', pathAttribute: 'resource-path' },
  'external-asset': { kind: 'external', pathAttribute: 'URL' },
};

/** Reads a `.page` or a `.jwc` file. */
export function readComponentDeclaration(
  resource: Resource,
  kind: 'page' | 'component',
  options: XmlOptions = {},
): ComponentDeclaration {
  const { report = throwFirst } = options;
  const root = readValidRoot(resource, SPECIFICATION_FORMAT, `${kind}-specification`, options);
  return stated({
    ...declared(root),
    kind,
    class: root.attribute('class'),
    allowBody: root.flag('allow-body'),
    allowInformalParameters: root.flag('allow-informal-parameters'),
    parameters: readDistinct('parameter', root.children('parameter'), report, readParameter),
    reservedParameters: lastOfEachName(root.children('reserved-parameter').map((element) => named(element))),
    meta: readMeta(root, report),
    properties: readDistinct('property', root.children('property-specification'), report, readProperty),
    beans: readDistinct('bean', root.children('bean'), report, (element) => readBean(element, report)),
    components: readDistinct<EmbeddedDeclaration>('component', root.children('component'), report, (element, earlier) =>
      readEmbedded(element, earlier, report),
    ),
    assets: readDistinct('asset', root.children(...Object.keys(ASSET_FORMS)), report, (element) =>
      readAsset(element, report),
    ),
  });
}

function readParameter(element: XmlElement): ParameterDeclaration {
  const parameter = stated({
    ...named(element),
    type: element.attribute('type') ?? element.attribute('java-type'),
    required: element.flag('required'),
    propertyName: element.attribute('property-name'),
    direction: choice<Direction>(element, 'direction'),
    defaultValue: element.attribute('default-value'),
  });
  const { name, location, required, direction } = parameter;
  const hasDefault = parameter.defaultValue !== undefined;
  if (required && hasDefault) throw fault('parameter-default-unused', location, name);
  if (direction === 'auto' && !required && !hasDefault) throw fault('parameter-auto-optional', location, name);
  return parameter;
}

function readProperty(element: XmlElement): PropertyDeclaration {
  return stated({
    ...named(element),
    type: element.attribute('type'),
    persistent: element.flag('persistent'),
    initialValue: optionalValue(element, 'initial-value')?.text,
  });
}

function readBean(element: XmlElement, report: Report): BeanDeclaration {
  return stated({
    ...named(element),
    class: element.required('class').text,
    lifecycle: choice<BeanLifecycle>(element, 'lifecycle'),
    meta: readMeta(element, report),
    initializers: readBindings(element, report),
  });
}

function readEmbedded(
  element: XmlElement,
  earlier: ReadonlyMap<string, EmbeddedDeclaration>,
  report: Report,
): EmbeddedDeclaration {
  const { name, location } = named(element, 'id');
  const type = element.attribute('type');
  const copyOf = element.attribute('copy-of');
  if (type === undefined && copyOf === undefined) throw fault('component-type-missing', location, name);
  if (type !== undefined && copyOf !== undefined) throw fault('component-type-and-copy', location, name);
  const original = copyOf === undefined ? undefined : earlier.get(copyOf);
  if (copyOf !== undefined && !original) throw fault('component-original-missing', location, copyOf, earlier.keys());
  return stated({
    name,
    location,
    type: type ?? original?.type,
    copyOf,
    inheritInformalParameters: element.flag('inherit-informal-parameters'),
    meta: readMeta(element, report),
    bindings: lastOfEachName([...(original?.bindings ?? []), ...readBindings(element, report)]),
  });
}

function readAsset(element: XmlElement, report: Report): AssetDeclaration {
  const { kind, pathAttribute } = ASSET_FORMS[element.name]!;
  return { ...named(element), kind, path: element.required(pathAttribute).text, meta: readMeta(element, report) };
}
