import { after, literal, memberOf } from '../../support/flow/index.js';
import { declareTypes, defaultValueOf } from '../../java/index.js';
import type {
  Class,
  ComponentSpecification,
  InjectionDeclaration,
  ParameterSpecification,
} from '../../declarations/model/index.js';
import { AbstractComponent } from '../api/abstract-component.js';
import type { BasePage } from '../api/base-page.js';
import type { Conversion } from '../api/conversions.js';
import { generate } from '../compile/generate.js';
import { fault } from '../errors.js';
import type { ComponentState } from '../instance/component-state.js';
import { STATE } from '../instance/state-of.js';
import { ShadowingFields } from './shadowing-fields.js';

type Instance = Record<PropertyKey, unknown> & { [STATE]?: ComponentState };

interface Accessor {
  get(this: Instance): unknown;
  set(this: Instance, value: unknown): void;
}

export interface EnhancedClass {
  readonly class: Class;
  create(state: ComponentState, args: readonly unknown[] | undefined): AbstractComponent;
}

const enhancedClasses = new WeakSet<object>();

/** The class that the application wrote, for one that may be generated from it. */
export function originalClassOf<T extends object>(type: T): T {
  return enhancedClasses.has(type) ? (Object.getPrototypeOf(type) as T) : type;
}

/** A subclass that has the properties which a specification declares. The application's class is left as it is. */
export function enhance(
  base: Class,
  specification: ComponentSpecification,
  conversionOf: (parameter: ParameterSpecification) => Conversion | undefined,
): EnhancedClass {
  const accessors = accessorsOf(base, specification, conversionOf);
  const types = declaredTypesOf(specification);
  const fields = [...types].filter(([name]) => !accessors.has(name) && !hasOwnAccess(base, name));
  const shadowing = new ShadowingFields(new Set(accessors.keys()));

  const enhanced = generate<EnhancedClass>(`${specification.name}/class`, { Base: base, STATE, shadowing }, [
    // Renaming a class afterwards makes V8 try to optimize its constructor, and fail, for as long as it runs.
    `const Enhanced = { ${literal(base.name)}: class extends Base {} }${memberOf(base.name)};`,
    'function create(state, args) {',
    '  const component = args === undefined ? new Enhanced() : new Enhanced(...args);',
    '  shadowing.removeFrom(component);',
    ...fields.map(([name, type]) => `  component${memberOf(name)} ??= ${JSON.stringify(blankValueOf(type))};`),
    '  component[STATE] = state;',
    '  return component;',
    '}',
    'return { class: Enhanced, create };',
  ]);

  const prototype = enhanced.class.prototype as object;
  enhancedClasses.add(enhanced.class);
  for (const [name, accessor] of accessors) Object.defineProperty(prototype, name, { ...accessor, configurable: true });
  // A declared property wins over a member of the framework that has its name.
  for (const [name] of fields)
    if (name in prototype) Object.defineProperty(prototype, name, { value: undefined, writable: true });
  declareTypes(enhanced.class, Object.fromEntries([...types].filter((entry): entry is [string, string] => !!entry[1])));
  return enhanced;
}

/** Without a Java type a field is left as its class has it, which for an optional one is undefined. */
function blankValueOf(type: string | undefined): unknown {
  return type === undefined || type === 'string' || type === 'number' ? undefined : defaultValueOf(type);
}

function declaredTypesOf({ parameters, properties }: ComponentSpecification): Map<string, string | undefined> {
  const connected = [...parameters.values()].filter(({ direction }) => direction !== 'custom');
  return new Map([
    ...connected.map(({ propertyName, type }) => [propertyName, type] as const),
    ...[...properties.values()].map(({ name, type }) => [name, type] as const),
  ]);
}

/** Whether the application's class implements the property itself, with an accessor or with Java-style methods. */
function hasOwnAccess(base: Class, name: string): boolean {
  return descriptorOf(base, name)?.set !== undefined || setterMethodOf(base, name) !== undefined;
}

export function setterMethodOf(base: Class, name: string): string | undefined {
  const method = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const value: unknown = descriptorOf(base, method)?.value;
  return typeof value === 'function' && value.length === 1 ? method : undefined;
}

function descriptorOf(base: Class, name: string): PropertyDescriptor | undefined {
  for (
    let level = base.prototype as object;
    level !== AbstractComponent.prototype;
    level = Object.getPrototypeOf(level) as object
  ) {
    const descriptor = Object.getOwnPropertyDescriptor(level, name);
    if (descriptor) return descriptor;
  }
  return undefined;
}

function accessorsOf(
  base: Class,
  specification: ComponentSpecification,
  conversionOf: (parameter: ParameterSpecification) => Conversion | undefined,
): Map<string, Accessor> {
  const accessors = new Map<string, Accessor>();
  [...specification.parameters.values()].forEach((parameter, index) => {
    const field = `${parameter.name}Binding`;
    accessors.set(
      field,
      readOnly(field, 'binding', (state) => state.bindingAt(index)),
    );
    if (parameter.direction === 'auto')
      accessors.set(parameter.propertyName, autoParameter(parameter, index, conversionOf(parameter)));
  });
  for (const { name, persistent, type } of specification.properties.values()) {
    if (persistent) accessors.set(name, persistentProperty(name, type, descriptorOf(base, name)));
  }
  for (const injection of specification.injections) {
    accessors.set(injection.name, readOnly(injection.name, injection.kind, readerOf(injection, specification)));
  }
  return accessors;
}

function readerOf(
  { kind, target }: InjectionDeclaration,
  specification: ComponentSpecification,
): (state: ComponentState) => unknown {
  if (typeof target !== 'string') return (state) => state.page.host.cycle.getPage(target() as Class<BasePage>);
  if (kind === 'page') return (state) => state.page.host.cycle.getPage(target);
  if (kind === 'component') return (state) => state.childNamed(target).component;
  if (kind === 'asset') return (state) => state.plan.assets.get(target);
  const index = [...(kind === 'bean' ? specification.beans : specification.parameters).keys()].indexOf(target);
  return kind === 'bean' ? (state) => state.beanAt(index) : (state) => state.bindingAt(index);
}

function readOnly(name: string, kind: string, read: (state: ComponentState) => unknown): Accessor {
  return {
    get() {
      const state = this[STATE];
      return state && read(state);
    },
    set() {
      // An initializer such as `= null` only satisfies the compiler.
      if (this[STATE]) throw fault('field-read-only', undefined, name, kind);
    },
  };
}

/** Unbound, it is an ordinary field. */
function autoParameter(
  { name, type }: ParameterSpecification,
  index: number,
  convert: Conversion | undefined,
): Accessor {
  const [unbound, blank] = [Symbol(name), blankValueOf(type)];
  return {
    get() {
      const state = this[STATE];
      const binding = state?.plan.bindings[index];
      if (!binding) return this[unbound] ?? blank;
      const value = binding.read(state.rootOf(binding));
      return convert ? after(value, (arrived) => convert(arrived, binding)) : value;
    },
    set(value) {
      const state = this[STATE];
      const binding = state?.plan.bindings[index];
      // A write that meets a promise is awaited with the render.
      if (binding) void binding.write(state.rootOf(binding), value);
      else this[unbound] = value;
    },
  };
}

function persistentProperty(
  name: string,
  type: string | undefined,
  inherited: PropertyDescriptor | undefined,
): Accessor {
  const [slot, blank] = [Symbol(name), blankValueOf(type)];
  const { get, set } = inherited?.set ? inherited : ({} as PropertyDescriptor);
  return {
    get() {
      return get ? get.call(this) : slot in this ? this[slot] : blank;
    },
    set(value) {
      this[STATE]?.observeChange(name, value);
      if (set) set.call(this, value);
      else this[slot] = value;
    },
  };
}
