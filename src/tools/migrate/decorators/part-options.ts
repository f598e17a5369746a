import type {
  AssetDeclaration,
  BeanSpecification,
  BindingDeclaration,
  EmbeddedSpecification,
  MetaDeclaration,
  ParameterSpecification,
  PropertySpecification,
} from '../../../declarations/model/index.js';
import { tableOf } from '../code/index.js';

// The parts of a specification as the options of decorators, without what those have by default.

type Options = Record<string, unknown>;

export function parameterOptions({
  type,
  direction,
  required,
  defaultValue,
  description,
}: ParameterSpecification): Options {
  return {
    type,
    direction: direction === 'in' ? undefined : direction,
    required: required || undefined,
    defaultValue,
    description,
  };
}

export function propertyOptions({ type, initialValue }: PropertySpecification): Options {
  return { type, initialValue };
}

export function beanOptions({ lifecycle, initializers, description, meta }: BeanSpecification): Options {
  return {
    lifecycle: lifecycle === 'request' ? undefined : lifecycle,
    properties: tableOf(initializers, bindingOption),
    description,
    meta: metaOption(meta),
  };
}

export function assetOptions({ kind, path, meta }: AssetDeclaration): Options {
  return { [kind]: path, meta: metaOption(meta) };
}

export function embeddedOptions(
  { type, copyOf, bindings, inheritInformalParameters, meta }: EmbeddedSpecification,
  siblings: ReadonlyMap<string, EmbeddedSpecification>,
): Options {
  const copied = copyOf === undefined ? [] : siblings.get(copyOf)!.bindings;
  const own = bindings.filter(({ location }) => !copied.some((one) => one.location === location));
  return {
    ...(copyOf === undefined ? { type } : { copyOf }),
    bindings: tableOf(own, bindingOption),
    inheritInformalParameters: inheritInformalParameters || undefined,
    meta: metaOption(meta),
  };
}

export function metaOption(meta: readonly MetaDeclaration[]): Options | undefined {
  return tableOf(meta, ({ value }) => value);
}

function bindingOption({ kind, value, language }: BindingDeclaration): unknown {
  switch (kind) {
    case 'expression':
      return expressionOption(value.trim());
    case 'literal':
      return /^(ognl|message):/.test(value) ? { literal: value } : value;
    case 'message':
      return `message:${value}`;
    case 'inherited':
      return { inherited: value };
    case 'listener':
      return { language, listener: value };
  }
}

/** A constant that prints as it was written stands for itself. */
function expressionOption(expression: string): unknown {
  return /^(true|false|null|0|[1-9]\d{0,8})$/.test(expression) ? JSON.parse(expression) : `ognl:${expression}`;
}
