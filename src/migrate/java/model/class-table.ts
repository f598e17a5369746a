import type { Report } from '../../../diagnostics/index.js';
import { fault } from '../errors.js';
import type { Syntax } from '../source/syntax.js';
import { isInterface } from './ancestry.js';
import { declareMembers } from './declared-members.js';
import { type CompilationUnit, JavaClass, SourceClass, type TypeVariables } from './members.js';
import { arrayOf, BOXES, type ClassType, isPrimitive, type JavaType, OBJECT, type Primitive, typeOf } from './types.js';

const KINDS: Readonly<Record<string, SourceClass['kind']>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
};

/** Every class that the sources declare or name, and the meaning of a type's name in each of them. */
export class ClassTable {
  readonly sources = new Map<string, SourceClass>();
  readonly #unknown = new Map<string, JavaClass>();
  readonly #anonymous = new Map<Syntax, SourceClass>();

  constructor(
    private readonly api: ReadonlyMap<string, JavaClass>,
    programs: readonly Syntax[],
    private readonly report: Report,
  ) {
    for (const program of programs) {
      const unit = unitOf(program);
      for (const node of program.children) this.#declare(node, unit, undefined);
    }
    for (const type of this.sources.values()) this.#link(type);
    for (const type of this.sources.values()) declareMembers(type, this);
  }

  /** A class by its full name, which need not be known. */
  type(name: string): ClassType {
    return typeOf(this.#find(name) ?? this.#unknownClass(name));
  }

  boxed(type: JavaType): JavaType {
    return isPrimitive(type) ? this.type(BOXES[type.kind]) : type;
  }

  anonymousAt(node: Syntax): SourceClass | undefined {
    return this.#anonymous.get(node);
  }

  /** The type that a piece of syntax names inside a class. */
  resolve(node: Syntax, scope: SourceClass, variables: TypeVariables = new Map()): JavaType {
    const resolve = (part: Syntax): JavaType => this.resolve(part, scope, variables);
    switch (node.kind) {
      case 'integral_type':
      case 'floating_point_type':
      case 'boolean_type':
      case 'void_type':
        return { kind: node.text as Primitive };
      case 'array_type':
        return arrayOf(resolve(node.get('element')), node.dimensions);
      case 'annotated_type':
        return resolve(node.children.at(-1)!);
      case 'wildcard':
        return node.tokens.includes('extends') ? resolve(node.children.at(-1)!) : this.type(OBJECT);
      case 'generic_type':
        return { ...(resolve(node.first) as ClassType), args: node.children[1]!.children.map(resolve) };
      default: {
        const name = node.text.replace(/\s/g, '');
        const variable = [variables, ...scope.enclosing.map((type) => type.variables)].find((one) => one.has(name));
        return variable?.get(name) ?? typeOf(this.lookUp(name, scope) ?? this.#unknownClass(name));
      }
    }
  }

  /** The type variables that a class or method declares. */
  variablesOf(declaration: Syntax, scope: SourceClass): TypeVariables {
    const variables = new Map<string, JavaType>();
    for (const parameter of declaration.ofKind('type_parameters')[0]?.children ?? []) {
      const name = parameter.ofKind('type_identifier')[0]!.text;
      const bound = parameter.ofKind('type_bound')[0]?.first;
      variables.set(name, { kind: 'variable', name, bound: this.type(OBJECT) });
      if (bound) variables.set(name, { kind: 'variable', name, bound: this.resolve(bound, scope, variables) });
    }
    return variables;
  }

  /** The class that a simple or dotted name means inside a class. */
  lookUp(name: string, scope: SourceClass): JavaClass | undefined {
    const [first, ...rest] = name.split('.') as [string, ...string[]];
    const start = this.#lookUpSimple(first, scope);
    return start
      ? (this.#find([start.name, ...rest].join('$')) ?? (rest.length === 0 ? start : undefined))
      : this.#find(name);
  }

  #lookUpSimple(name: string, scope: SourceClass): JavaClass | undefined {
    for (const type of scope.enclosing.flatMap((one) => one.lineage)) {
      const member = this.sources.get(`${type.name}$${name}`) ?? this.api.get(`${type.name}$${name}`);
      if (member) return member;
    }
    const { imports, package: own } = scope.unit;
    const imported = imports.find((one) => one.endsWith(`.${name}`));
    if (imported) return this.type(imported).class;
    const prefixes = [own && `${own}.`, ...imports.filter((one) => one.endsWith('*')).map((one) => one.slice(0, -1))];
    return [...prefixes, 'java.lang.'].map((prefix) => this.#find(prefix + name)).find(Boolean);
  }

  /** Source code puts a dot before the name of a nested class. */
  #find(name: string): JavaClass | undefined {
    const found = this.sources.get(name) ?? this.api.get(name);
    return found ?? (name.includes('.') ? this.#find(name.replace(/\.(?=[^.]*$)/, '$')) : undefined);
  }

  #unknownClass(name: string): JavaClass {
    if (!this.#unknown.has(name)) this.#unknown.set(name, new JavaClass(name));
    return this.#unknown.get(name)!;
  }

  #declare(node: Syntax, unit: CompilationUnit, outer: SourceClass | undefined): void {
    const kind = KINDS[node.kind];
    if (!kind) return;
    const name = (outer ? `${outer.name}$` : unit.package && `${unit.package}.`) + node.get('name').text;
    const first = this.sources.get(name);
    if (first) return this.report(fault('java-class-repeated', node.location, name, String(first.syntax.location)));
    this.#add(new SourceClass(name, kind, node, unit, outer));
  }

  #add(type: SourceClass): void {
    this.sources.set(type.name, type);
    let count = 0;
    for (const declaration of type.declarations) {
      this.#declare(declaration, type.unit, type);
      if (declaration.kind in KINDS) continue;
      for (const node of declaration.descendants(({ kind }) => kind !== 'class_body')) {
        if (node.kind in KINDS || node.ofKind('class_body').length === 0) continue;
        if (node.kind !== 'object_creation_expression' && node.kind !== 'enum_constant') continue;
        const anonymous = new SourceClass(`${type.name}$${++count}`, 'anonymous', node, type.unit, type);
        this.#anonymous.set(node, anonymous);
        this.#add(anonymous);
      }
    }
  }

  #link(type: SourceClass): void {
    type.variables = this.variablesOf(type.syntax, type);
    const written = this.#writtenSupertypes(type).filter((parent) => {
      const cyclic = parent.class.inherits(type.name);
      if (cyclic) this.report(fault('java-inheritance-cyclic', type.syntax.location, type.name));
      return !cyclic;
    });
    const first = written[0]?.class;
    const extendsClass =
      type.kind === 'anonymous' ? first && !isInterface(first) : first && type.syntax.find('superclass');
    const implied = type.kind === 'enum' ? 'java.lang.Enum' : OBJECT;
    type.supertypes = extendsClass ? written : [this.type(implied), ...written];
  }

  #writtenSupertypes(type: SourceClass): ClassType[] {
    const { syntax } = type;
    if (syntax.kind === 'enum_constant') return [typeOf(type.outer!)];
    const nodes =
      type.kind === 'anonymous'
        ? [syntax.get('type')]
        : [
            ...syntax.ofKind('superclass').map((clause) => clause.first),
            ...syntax.ofKind('super_interfaces', 'extends_interfaces').flatMap((clause) => clause.first.children),
          ];
    return nodes.map((node) => this.resolve(node, type)).filter((parent) => parent.kind === 'class');
  }
}

function unitOf(syntax: Syntax): CompilationUnit {
  const nameIn = (node: Syntax): string =>
    node
      .ofKind('scoped_identifier', 'identifier', 'asterisk')
      .map(({ text }) => text.replace(/\s/g, ''))
      .join('.');
  return {
    syntax,
    package: syntax.ofKind('package_declaration').map(nameIn)[0] ?? '',
    imports: syntax.ofKind('import_declaration').map(nameIn),
  };
}
