import type { Report } from '../../../../support/diagnostics/index.js';
import type { ApiClass } from '../api/table.js';
import { fault } from '../errors.js';
import type { ClassPath } from '../library/class-path.js';
import type { Syntax } from '../source/syntax.js';
import { isInterface } from './ancestry.js';
import { declareMembers } from './declared-members.js';
import { Libraries } from './libraries.js';
import { type CompilationUnit, type Field, type JavaClass, SourceClass, type TypeVariables } from './members.js';
import { binaryNameOf, packageOfMissing, prefixesOf, unitOf } from './packages.js';
import { noteThrowables } from './throwables.js';
import { arrayOf, BOXES, type ClassType, isPrimitive, type JavaType, OBJECT, type Primitive, typeOf } from './types.js';

const KINDS: Readonly<Record<string, SourceClass['kind']>> = {
  class_declaration: 'class',
  interface_declaration: 'interface',
  enum_declaration: 'enum',
};

/** Every class that the sources declare or name, and the meaning of a type's name in each of them. */
export class ClassTable {
  readonly sources = new Map<string, SourceClass>();
  readonly libraries: Libraries;
  readonly #localNames = new Set<string>();
  readonly #linked = new Set<SourceClass>();
  readonly #bySyntax = new Map<Syntax, SourceClass>();

  constructor(
    private readonly api: ReadonlyMap<string, ApiClass>,
    programs: readonly Syntax[],
    classPath: ClassPath,
    private readonly report: Report,
  ) {
    this.libraries = new Libraries(classPath, (name) => this.type(name));
    for (const program of programs) {
      const unit = unitOf(program);
      for (const node of program.children) this.#declare(node, unit, undefined);
    }
    for (const type of this.sources.values()) this.#link(type);
    for (const type of this.sources.values()) declareMembers(type, this);
    for (const type of this.sources.values()) if (!type.outer) noteThrowables(type, this);
  }

  /** A class by its full name, which need not be known. */
  type(name: string): ClassType {
    return typeOf(this.#find(name) ?? this.libraries.classNamed(binaryNameOf(name)));
  }

  boxed(type: JavaType): JavaType {
    return isPrimitive(type) ? this.type(BOXES[type.kind]) : type;
  }

  /** The class that a declaration makes, or whose body is part of an expression or of an enum's constant. */
  declaredAt(node: Syntax): SourceClass | undefined {
    return this.#bySyntax.get(node);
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
        return node.tokens.includes('extends') || node.ofKind('super').length > 0
          ? resolve(node.children.at(-1)!)
          : this.type(OBJECT);
      case 'generic_type':
        return { ...(resolve(node.first) as ClassType), args: node.children[1]!.children.map(resolve) };
      default: {
        const name = node.text.replace(/\s/g, '');
        const variable = [variables, ...scope.enclosing.map((type) => type.variables)].find((one) => one.has(name));
        return (
          variable?.get(name) ??
          typeOf(this.#localClass(name, node) ?? this.lookUp(name, scope) ?? this.missingClass(name, scope))
        );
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
    if (!start) return this.#find(name);
    return rest.reduce<JavaClass | undefined>((outer, inner) => outer && this.nestedClass(outer, inner), start);
  }

  /** The field that a simple name, or one after the name of a class, means inside a class. */
  fieldAt(node: Syntax, scope: SourceClass): Field | undefined {
    if (node.kind === 'identifier') return scope.enclosing.map((type) => type.fieldNamed(node.text)).find(Boolean);
    const holder = node.kind === 'field_access' ? node.get('object').text : '';
    return /^[\p{L}\p{N}_$.]+$/u.test(holder)
      ? this.lookUp(holder, scope)?.fieldNamed(node.get('field').text)
      : undefined;
  }

  /** A class may be named through any subtype of the one that it is declared in. */
  nestedClass(outer: JavaClass, name: string): JavaClass | undefined {
    if (outer instanceof SourceClass) this.#link(outer);
    const own = this.#findExactly(`${outer.name}$${name}`);
    return (
      own ??
      outer.supertypes.reduce<JavaClass | undefined>(
        (found, parent) => found ?? this.nestedClass(parent.class, name),
        undefined,
      )
    );
  }

  /** The class for a name that `lookUp` does not find, in the package that the imports leave for it. */
  missingClass(name: string, scope: SourceClass): JavaClass {
    const [first, ...rest] = name.split('.') as [string, ...string[]];
    if (rest.length > 0 && /^\p{Ll}/u.test(first)) return this.type(name).class;
    const units = [...this.sources.values()].map(({ unit }) => unit);
    const outer =
      this.#lookUpSimple(first, scope)?.name ??
      packageOfMissing(first, scope.unit, units, [...this.api.keys()]) + first;
    return this.type([outer, ...rest].join('$')).class;
  }

  /** One that is declared in a block around the node. */
  #localClass(name: string, node: Syntax): SourceClass | undefined {
    if (!this.#localNames.has(name)) return undefined;
    const declarations = node.ancestors.flatMap((around) => around.ofKind('class_declaration'));
    const found = declarations.find((one) => one.get('name').text === name && one.start <= node.start);
    const type = found && this.#bySyntax.get(found);
    return type?.local ? type : undefined;
  }

  #lookUpSimple(name: string, scope: SourceClass): JavaClass | undefined {
    for (const type of scope.enclosing) {
      const member = this.nestedClass(type, name);
      if (member) return member;
    }
    const { imports, staticImports, package: own } = scope.unit;
    const imported = imports.find((one) => one.endsWith(`.${name}`));
    if (imported) return staticImports.includes(imported) ? this.#find(imported) : this.type(imported).class;
    for (const prefix of [own && `${own}.`, ...prefixesOf(scope.unit), 'java.lang.']) {
      const found = this.#find(prefix + name);
      if (found) return found;
    }
    return undefined;
  }

  /** Source code puts a dot before the name of a nested class. */
  #find(name: string): JavaClass | undefined {
    const found = this.#findExactly(name);
    return found ?? (name.includes('.') ? this.#find(name.replace(/\.(?=[^.]*$)/, '$')) : undefined);
  }

  #findExactly(name: string): JavaClass | undefined {
    return this.sources.get(name) ?? this.api.get(name) ?? this.libraries.compiled(name);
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
    this.#bySyntax.set(type.syntax, type);
    if (type.local) this.#localNames.add(type.syntax.get('name').text);
    let count = 0;
    for (const declaration of type.declarations) {
      this.#declare(declaration, type.unit, type);
      if (declaration.kind in KINDS) continue;
      for (const node of declaration.descendants(({ kind }) => kind !== 'class_body')) {
        if (node.ofKind('class_body').length === 0) continue;
        const isLocal = node.kind === 'class_declaration';
        if (!isLocal && node.kind !== 'object_creation_expression' && node.kind !== 'enum_constant') continue;
        count += 1;
        const name = `${type.name}$${count}${isLocal ? node.get('name').text : ''}`;
        this.#add(new SourceClass(name, isLocal ? 'class' : 'anonymous', node, type.unit, type));
      }
    }
  }

  #link(type: SourceClass): void {
    if (this.#linked.has(type)) return;
    this.#linked.add(type);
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
    const [superclass, ...interfaces] = extendsClass ? written : [this.type(implied), ...written];
    for (const parent of interfaces) this.libraries.noteInterface(parent.class);
    type.supertypes =
      type.kind === 'interface' ? [superclass!, ...interfaces] : this.#withBase(superclass!, interfaces);
  }

  /** In place of a class of the API that cannot be extended here: the one that its entry names, or else a stub. */
  #withBase(superclass: ClassType, interfaces: readonly ClassType[]): ClassType[] {
    const base = this.libraries.collectionBaseOf(superclass, interfaces);
    if (base) return [base, ...interfaces];
    const isClosed = this.api.has(superclass.class.name) && !this.api.get(superclass.class.name)!.entry.open;
    const needsStub = isClosed && superclass.class.name !== OBJECT && !superclass.class.inherits('java.lang.Throwable');
    return [needsStub ? typeOf(this.libraries.standInFor(superclass.class)) : superclass, ...interfaces];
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
