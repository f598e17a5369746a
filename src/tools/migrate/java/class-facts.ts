import { accessedProperty, type JavaClass, type Method, SourceClass } from './model/members.js';
import { type JavaType, nameOf, OBJECT } from './model/types.js';

/** What the rest of a migration needs to know of a Java class. Members include the inherited ones. */
export interface ClassFacts {
  readonly name: string;
  readonly isEnum: boolean;
  /** Itself, its superclasses and its interfaces. */
  readonly lineage: readonly string[];
  /** Those of its interfaces that are the application's own. */
  readonly interfaces: readonly string[];
  /** The names of the methods that it has from a framework, which may call them. */
  readonly hooks: readonly string[];
  readonly constructors: readonly MethodFacts[];
  /** Only those with source. */
  readonly methods: readonly MethodFacts[];
  readonly fields: readonly (TypedName & { readonly static: boolean })[];
}

export interface MethodFacts extends TypedName {
  readonly parameters: readonly TypedName[];
  /** The property that it reads or writes. */
  readonly property: string | undefined;
}

export interface TypedName {
  readonly name: string;
  readonly type: string;
  readonly typeArguments: readonly string[];
}

/** Gives undefined for a class without source. */
export type FactsOf = (javaName: string) => ClassFacts | undefined;

export function factsOf(type: JavaClass | undefined): ClassFacts | undefined {
  if (!(type instanceof SourceClass)) return undefined;
  const { name, lineage } = type;
  return {
    name,
    isEnum: type.kind === 'enum',
    lineage: lineage.map((one) => one.name),
    interfaces: lineage.filter((one) => one instanceof SourceClass && one.kind === 'interface').map((one) => one.name),
    hooks: lineage.flatMap((one) =>
      one instanceof SourceClass || one.name === OBJECT ? [] : one.methods.map((method) => method.name),
    ),
    constructors: type.constructors.map(methodFacts),
    methods: lineage.flatMap((one) => (one instanceof SourceClass ? one.methods.map(methodFacts) : [])),
    fields: lineage.flatMap(({ fields }) => fields.map((field) => ({ ...typedName(field), static: field.static }))),
  };
}

function methodFacts(method: Method): MethodFacts {
  return { ...typedName(method), parameters: method.parameters.map(typedName), property: accessedProperty(method) };
}

function typedName({ name, type }: { name: string; type: JavaType }): TypedName {
  return { name, type: nameOf(type), typeArguments: type.kind === 'class' ? type.args.map(nameOf) : [] };
}
