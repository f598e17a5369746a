import type { Location } from '../../support/diagnostics/index.js';
import type { Class } from '../model/index.js';
import { fileOfCall, locationOfCall } from './call-site.js';
import { addStatement, type Statement } from './class-metadata.js';
import { fault } from './errors.js';
import type {
  AssetOptions,
  BeanOptions,
  EmbeddedOptions,
  ParameterOptions,
  PersistentOptions,
  PropertyOptions,
} from './options.js';
import { assetOf, beanOf, embeddedOf, parameterOf, propertyOf } from './parts.js';

interface Field {
  readonly name: string;
  readonly location: Location;
  /** What the compiler recorded of the field's type: `Object` for an interface or a union. */
  readonly type: Class | undefined;
}

const CONVERTED_TYPES: Readonly<Record<string, string>> = { String: 'string', Number: 'number', Boolean: 'boolean' };

/** Declares a parameter of a component, connected to this field. */
export function Parameter(options: ParameterOptions = {}): PropertyDecorator {
  return fieldDecorator(Parameter, ({ name: field, location, type }) => {
    if (options.direction === 'custom') {
      const name = options.name ?? field.replace(/(?<=.)Binding$/, '');
      return {
        parameters: [parameterOf(name, options, location)],
        injections: [{ name: field, location, kind: 'binding', target: name }],
      };
    }
    const implied = CONVERTED_TYPES[type?.name ?? ''];
    return { parameters: [parameterOf(options.name ?? field, { ...options, propertyName: field }, location, implied)] };
  });
}

/** Gives a field a Java type or an initial expression. A plain field needs no decorator. */
export function Property(options: PropertyOptions = {}): PropertyDecorator {
  return fieldDecorator(Property, ({ name, location }) => ({ properties: [propertyOf(name, options, location)] }));
}

/** Keeps a field's value for the visitor from one request to the next, changes made in place included. */
export function Persistent(options: PersistentOptions = {}): PropertyDecorator {
  return fieldDecorator(Persistent, ({ name, location }) => ({
    properties: [propertyOf(name, { ...options, persistent: true }, location)],
  }));
}

/** Declares a helper object, made on first use. Expressions reach it as `beans.name` or by the field. */
export function Bean(options: BeanOptions = {}): PropertyDecorator {
  return fieldDecorator(Bean, ({ name: field, location, type }) => {
    const name = options.name ?? field;
    return {
      beans: [{ ...beanOf(name, options, location), implied: { class: type?.name === 'Object' ? undefined : type } }],
      injections: [{ name: field, location, kind: 'bean', target: name }],
    };
  });
}

/** Declares an image, a stylesheet or another file. Expressions reach it as `assets.name` or by the field. */
export function Asset(options: AssetOptions): PropertyDecorator {
  const file = fileOfCall(Asset);
  return fieldDecorator(Asset, ({ name: field, location }) => {
    const name = options.name ?? field;
    return {
      assets: [assetOf(name, options, location, file)],
      injections: [{ name: field, location, kind: 'asset', target: name }],
    };
  });
}

/** Declares a component that the template places by its id alone. The field holds it. */
export function Embedded(options: EmbeddedOptions): PropertyDecorator {
  return fieldDecorator(Embedded, ({ name: field, location }) => {
    const id = options.id ?? field;
    return {
      components: [embeddedOf(id, options, location)],
      injections: [{ name: field, location, kind: 'component', target: id }],
    };
  });
}

/** Makes the field hold the component of this id, or else of the field's name. */
export function InjectComponent(id?: string): PropertyDecorator {
  return fieldDecorator(InjectComponent, ({ name, location }) => ({
    injections: [{ name, location, kind: 'component', target: id ?? name }],
  }));
}

/** Makes the field hold this request's instance of another page: `@InjectPage(() => Checkout)`. */
export function InjectPage(page: string | (() => Class)): PropertyDecorator {
  return fieldDecorator(InjectPage, ({ name, location }) => ({
    injections: [{ name, location, kind: 'page', target: page }],
  }));
}

function fieldDecorator(
  factory: (...args: never[]) => PropertyDecorator,
  state: (field: Field) => Omit<Statement, 'location'>,
): PropertyDecorator {
  const [location, file] = [locationOfCall(factory), fileOfCall(factory)];
  return (prototype, name) => {
    if (typeof prototype !== 'object' || typeof name !== 'string') {
      throw fault('decorator-misplaced', location, factory.name);
    }
    const type = Reflect.getMetadata('design:type', prototype, name) as Class | undefined;
    addStatement(prototype.constructor, { location, file, ...state({ name, location, type }) });
  };
}
