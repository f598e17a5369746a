import { dirname, resolve } from 'node:path';
import type { Location } from '../../support/diagnostics/index.js';
import type { TemplateDeclaration } from '../model/index.js';
import { fileOfCall, locationOfCall } from './call-site.js';
import { addStatement } from './class-metadata.js';
import { fault } from './errors.js';
import type { ComponentOptions, PageOptions } from './options.js';
import { assetOf, beanOf, embeddedOf, fromTable, metaWithModern, parameterOf, propertyOf } from './parts.js';
import { declareUrl } from './url-decorators.js';

/** Declares a page. The class extends `BasePage` and is listed under `pages`. */
export function Page(options: PageOptions = {}): ClassDecorator {
  const location = locationOfCall(Page);
  const decorate = specify('page', options, location, fileOfCall(Page));
  return (type) => {
    decorate(type);
    declareUrl(type, options, location);
  };
}

/** Declares a component. The class extends `BaseComponent` or `AbstractComponent` and is listed under `components`. */
export function Component(options: ComponentOptions = {}): ClassDecorator {
  return specify('component', options, locationOfCall(Component), fileOfCall(Component));
}

function specify(
  kind: 'page' | 'component',
  options: ComponentOptions,
  location: Location,
  file: string | undefined,
): ClassDecorator {
  return (type) =>
    addStatement(type, {
      kind,
      location,
      file,
      name: options.name,
      description: options.description,
      allowBody: options.allowBody,
      allowInformalParameters: options.allowInformalParameters,
      template: templateOf(options, location, file),
      basePath: options.basePath,
      homes: file === undefined || options.basePath !== undefined ? [] : [{ className: type.name, file, location }],
      meta: metaWithModern(options, location),
      reservedParameters: options.reservedParameters?.map((name) => ({ name, location })),
      omittedParameters: options.omittedParameters,
      parameters: fromTable(options.parameters, (name, parameter) => parameterOf(name, parameter, location)),
      properties: fromTable(options.properties, (name, property) => propertyOf(name, property, location)),
      beans: fromTable(options.beans, (name, bean) => beanOf(name, bean, location)),
      components: fromTable(options.components, (id, component) => embeddedOf(id, component, location)),
      assets: fromTable(options.assets, (name, asset) => assetOf(name, asset, location, file)),
    });
}

function templateOf(
  { template, templateUrl }: PageOptions,
  location: Location,
  file = '',
): TemplateDeclaration | undefined {
  if (template !== undefined && templateUrl !== undefined) throw fault('decorator-template-twice', location);
  if (template !== undefined) return { location, text: template };
  return templateUrl === undefined
    ? undefined
    : { location, file: resolve(dirname(file), templateUrl), classFile: file };
}
