import { ApiClass } from '../api/table.js';
import type { Syntax } from '../source/syntax.js';
import type { ClassTable } from './class-table.js';
import {
  accessedProperty,
  type Field,
  hasModifier,
  type Method,
  type Parameter,
  type SourceClass,
  type TypeVariables,
} from './members.js';
import { arrayOf, typeOf, VOID } from './types.js';

const SERIAL_VERSION = 'serialVersionUID';

/** Reads the fields, methods and constructors of a class, once all classes and their supertypes are known. */
export function declareMembers(owner: SourceClass, classes: ClassTable): void {
  for (const syntax of owner.declarations) {
    switch (syntax.kind) {
      case 'field_declaration':
      case 'constant_declaration':
        owner.fields.push(...fieldsOf(syntax, owner, classes));
        break;
      case 'enum_constant':
        owner.fields.push({
          owner,
          name: syntax.get('name').text,
          type: typeOf(owner),
          static: true,
          final: true,
          syntax,
          declarator: syntax,
        });
        break;
      case 'method_declaration':
        owner.methods.push(orOurField(methodOf(syntax, owner, classes)));
        break;
      case 'constructor_declaration':
        owner.constructors.push(methodOf(syntax, owner, classes));
    }
  }
  const implied = { owner, parameters: [], variadic: false, variables: new Map() };
  if (owner.constructors.length === 0)
    owner.constructors.push({ ...implied, name: owner.simpleName, type: VOID, static: false });
  if (owner.kind !== 'enum') return;
  const parameters = [{ name: 'name', type: classes.type('java.lang.String') }];
  owner.methods.push(
    {
      ...implied,
      name: 'values',
      type: arrayOf(typeOf(owner)),
      static: true,
      rule: { template: 'java.constantsOf($0)' },
    },
    {
      ...implied,
      name: 'valueOf',
      type: typeOf(owner),
      static: true,
      parameters,
      rule: { template: 'java.constantNamed($0, $1)' },
    },
  );
}

/** An abstract accessor of what our superclass has as a field, such as `isDisabled`, only gives access to that. */
function orOurField(method: Method): Method {
  const name = method.abstract ? accessedProperty(method) : undefined;
  const isOurs = method.owner.superclasses.some(
    (one) => one instanceof ApiClass && one.entry.fields?.includes(name ?? ''),
  );
  if (!isOurs) return method;
  const template = method.parameters.length === 0 ? `$0.${name}` : `$0.${name} = $1`;
  const rule = {
    template,
    result: method.parameters.length === 0 ? ('cast' as const) : undefined,
    counterpart: { name: name!, property: true },
  };
  return { ...method, abstract: false, syntax: undefined, rule };
}

function fieldsOf(syntax: Syntax, owner: SourceClass, classes: ClassTable): Field[] {
  const type = classes.resolve(syntax.get('type'), owner);
  return syntax
    .all('declarator')
    .map((declarator) => ({
      owner,
      name: declarator.get('name').text,
      type: arrayOf(type, declarator.dimensions),
      static: owner.kind === 'interface' || hasModifier(syntax, 'static'),
      final: owner.kind === 'interface' || hasModifier(syntax, 'final'),
      private: hasModifier(syntax, 'private'),
      syntax,
      declarator,
    }))
    .filter(({ name }) => name !== SERIAL_VERSION || usesSerialVersion(owner));
}

/** Nothing needs the field, unless the code itself reads or assigns it. */
function usesSerialVersion({ unit }: SourceClass): boolean {
  return unit.syntax
    .descendants()
    .some((node) => node.kind === 'identifier' && node.role !== 'name' && node.text === SERIAL_VERSION);
}

function methodOf(syntax: Syntax, owner: SourceClass, classes: ClassTable): Method {
  const variables = classes.variablesOf(syntax, owner);
  const parameters = syntax.get('parameters').ofKind('formal_parameter', 'spread_parameter');
  const result = syntax.find('type');
  return {
    owner,
    name: syntax.get('name').text,
    type: result ? arrayOf(classes.resolve(result, owner, variables), syntax.dimensions) : VOID,
    static: hasModifier(syntax, 'static'),
    private: hasModifier(syntax, 'private'),
    abstract: owner.kind === 'interface' ? !syntax.find('body') : hasModifier(syntax, 'abstract'),
    parameters: parameters.map((parameter) => parameterOf(parameter, owner, variables, classes)),
    variadic: parameters.at(-1)?.kind === 'spread_parameter',
    variables,
    syntax,
  };
}

function parameterOf(syntax: Syntax, owner: SourceClass, variables: TypeVariables, classes: ClassTable): Parameter {
  const spread = syntax.kind === 'spread_parameter';
  const written = spread ? syntax.children.find(({ kind }) => kind !== 'modifiers')! : syntax.get('type');
  return {
    name: (spread ? syntax.children.at(-1)! : syntax).get('name').text,
    type: arrayOf(classes.resolve(written, owner, variables), spread ? 1 : syntax.dimensions),
  };
}
