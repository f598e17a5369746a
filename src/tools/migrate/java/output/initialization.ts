import { isConstructor, isMember, isMethod, stepOf, type Used } from '../analysis/call-graph.js';
import { ApiClass } from '../api/table.js';
import type { Scope } from '../code/scope.js';
import { type Field, isInitialized, overriddenBy, SourceClass } from '../model/members.js';
import { classOf, isClass, isPrimitive, STRING } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';

/** The classes of the API that are safe to use as a module loads: they neither fail nor read anything outside. */
const HARMLESS =
  /^(java\.lang\.(Object|String\w*|Boolean|Integer|Double|Class|Enum)|java\.util\.(Arrays|Collections|Vector|Hashtable|\w+(List|Map|Set))|org\.apache\.tapestry\..*|.*\.(Log|LogFactory|Logger|Enum))$/;

const OPERATIONS = /^(binary|unary|ternary|parenthesized|cast)_expression$/;
const LITERALS = /^(\w+(?<!null|class)_literal|true|false)$/;

/** When and where the fields of a class get their first values, so that code sees what it would see in Java. */
export class Initialization {
  /** Whether its static code waits for the first use of the class, rather than running as the module loads. */
  readonly isLazy: boolean;
  /** Whether it has static code that does run as the module loads. */
  readonly isEager: boolean;
  /** Whether lazy code may do more than fill the fields, so that making an instance has to run it too. */
  readonly hasEffects: boolean;
  /** Whether its instance fields get their values in the constructor, when all of them exist. */
  readonly isInConstructor: boolean;
  /** Whether a superclass's constructor may run its methods, before its fields are defined. */
  readonly isUsedEarly: boolean;

  constructor(private readonly scope: Scope) {
    const type = scope.owner;
    const statics = this.#staticCode(type);
    this.isLazy = this.#isLazy(type);
    this.isEager = !this.isLazy && statics.length > 0;
    this.hasEffects =
      this.isLazy &&
      statics.some(
        (declaration) =>
          declaration.kind === 'static_initializer' ||
          this.#usedAt(declaration).some((used) => isMethod(used) && !used.rule),
      );

    const own = type.initializers(false);
    this.isInConstructor = own.some((declaration) =>
      declaration.kind === 'block'
        ? own.at(-1) !== declaration
        : usesInstance(declaration, scope) || (type.inner && !isLiteral(declaration.get('value'))),
    );
    const overrides = type.methods.some((method) => overriddenBy(method).some(({ syntax }) => syntax));
    this.isUsedEarly =
      overrides &&
      type.superclasses
        .slice(1)
        .filter((one) => one instanceof SourceClass)
        .some((one) =>
          [...one.initializers(false), ...one.constructors.flatMap(({ syntax }) => syntax ?? [])].some((declaration) =>
            letsOthersRun(declaration, one),
          ),
        );
  }

  /** Whether the compiler works out its value, which is then there before anything has run. */
  isConstant(field: Field, seen: readonly Field[] = []): boolean {
    if (field.rule || field.constant !== undefined) return field.static && hasConstantType(field);
    const value = field.declarator?.find('value');
    if (!value || !field.final || !hasConstantType(field) || seen.includes(field)) return false;
    const isConstant = (node: Syntax): boolean => {
      if (!/^(identifier|field_access)$/.test(node.kind)) return LITERALS.test(node.kind);
      const other = this.scope.classes.fieldAt(node, field.owner as SourceClass);
      return !!other && this.isConstant(other, [...seen, field]);
    };
    return operandsOf(value).every(isConstant);
  }

  /** Whether a constant names one that may not be defined yet: another class's, or a later one. */
  isDerived(field: Field): boolean {
    const owner = field.owner as SourceClass;
    return operandsOf(field.declarator!.get('value'))
      .flatMap((node) => (LITERALS.test(node.kind) ? [] : this.scope.classes.fieldAt(node, owner)!))
      .some(
        (other) =>
          !other.rule &&
          (other.owner !== owner || other.declarator!.start > field.declarator!.start || this.isDerived(other)),
      );
  }

  #staticCode(type: SourceClass): Syntax[] {
    const constants = type.fields.filter((field) => field.static && this.isConstant(field));
    return type
      .initializers(true)
      .filter((declaration) => !constants.some(({ declarator }) => declarator === declaration));
  }

  #isLazy(type: SourceClass): boolean {
    const inherits = type.superclasses.slice(1).some((one) => one instanceof SourceClass && this.#isLazy(one));
    return this.#staticCode(type).some(
      (declaration) =>
        inherits ||
        declaration.kind === 'static_initializer' ||
        !this.#isInert(declaration, declaration, type, new Set()),
    );
  }

  /** Whether the code may run as the module loads: it only builds values, from fields that are declared before `start`. */
  #isInert(declaration: Syntax, start: Syntax, type: SourceClass, seen: Set<Syntax>): boolean {
    if (seen.has(declaration)) return true;
    seen.add(declaration);
    const bodies = declaration.descendants().flatMap((node) => this.scope.classes.declaredAt(node) ?? []);
    if (
      bodies.some((body) => body.initializers(false).length > 0) ||
      this.scope.program.findings.blocked.has(declaration)
    )
      return false;
    return this.#usedAt(declaration).every((used) => {
      if (!isMember(used)) return used instanceof ApiClass || type.superclasses.includes(used);
      if (used.rule)
        return HARMLESS.test(used.owner.name) && !/^(parse|forName|newInstance|getResource)/.test(used.name);
      const { owner } = used;
      if (!(owner instanceof SourceClass) || !type.superclasses.includes(owner)) return false;
      if (isConstructor(used))
        return [stepOf(used) as Syntax, ...owner.initializers(false)].every((one) =>
          this.#isInert(one, start, type, seen),
        );
      if (isMethod(used)) return false;
      const field = used as Field;
      return (
        !field.static ||
        (!!field.final && isInitialized(field) && owner === type && field.declarator!.start < start.start)
      );
    });
  }

  #usedAt(declaration: Syntax): Used[] {
    return this.scope.program.findings.usedAt(declaration);
  }
}

function hasConstantType({ type }: Field): boolean {
  return isPrimitive(type) || isClass(type, STRING);
}

function isLiteral(value: Syntax): boolean {
  return operandsOf(value).every(({ kind }) => LITERALS.test(kind) || kind === 'null_literal');
}

function operandsOf(value: Syntax): Syntax[] {
  const isOperation = ({ kind }: Syntax): boolean => OPERATIONS.test(kind);
  if (!isOperation(value)) return [value];
  return value.descendants(isOperation).filter((node) => !isOperation(node) && node.role !== 'type');
}

/** Whether an initializer may see or change a field that comes after it. */
function usesInstance(declarator: Syntax, scope: Scope): boolean {
  return declarator.descendants().some((node) => {
    if (node.kind === 'method_invocation') return !node.find('object') && !isStaticMethod(node, scope.owner);
    if (node.kind !== 'object_creation_expression') return /^(this|super|assignment_expression)$/.test(node.kind);
    const made = classOf(scope.resolve(node.get('type')));
    return made instanceof SourceClass && made.inner;
  });
}

/** Whether code calls a method of its instance, or hands that on. */
function letsOthersRun(declaration: Syntax, owner: SourceClass): boolean {
  return declaration.descendants().some((node) => {
    if (node.kind === 'this') return node.parent!.kind !== 'field_access' && node.role !== 'constructor';
    return node.kind === 'method_invocation' && !node.find('object') && !isStaticMethod(node, owner);
  });
}

function isStaticMethod(call: Syntax, owner: SourceClass): boolean {
  const methods = owner.methodsNamed(call.get('name').text);
  return methods.length > 0 && methods.every((method) => method.static);
}
