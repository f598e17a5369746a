import { blankOf, quote } from '../code/code.js';
import { asComment, withComments } from '../code/comments.js';
import { expression, valueAs } from '../code/expressions.js';
import type { Scope } from '../code/scope.js';
import { block } from '../code/statements.js';
import { refuse } from '../errors.js';
import { type Field, isInitialized } from '../model/members.js';
import type { Syntax } from '../source/syntax.js';
import type { ClassDraft } from './class-draft.js';

export function writeField(field: Field, draft: ClassDraft): string {
  const { initialization, scope } = draft;
  const name = scope.program.members.ofField(field);
  const modifiers = scope.program.members.isProperty(field) ? '' : draft.visibilityOf(field);
  const start = (field.static ? '' : draft.decoratorsOf(name)) + modifiers;
  const type = draft.propertyType(name, field.type);
  const declared = `${start.replace(/(static )?$/, 'declare $1')}${name}: ${type};`;
  // Defining it would undo what the superclass's constructor has assigned.
  const isUsedEarly = !field.static && initialization.isUsedEarly;
  const blank = isUsedEarly ? declared : `${start}${name}: ${type} = ${blankOf(field.type)};`;
  if (isUsedEarly) draft.defaults.set(name, blankOf(field.type));
  if (!isInitialized(field)) return blank;

  const declarator = field.declarator!;
  const outcome = draft.attempt(field.name, declarator, (inside) => initialValue(field, inside));
  if (outcome.reason !== undefined) {
    draft.unportedFields.add(field);
    draft.defaults.delete(name);
    return `${asComment(field.syntax!)}\n${declared}\nstatic {\n${unportedField(field, outcome.reason, draft)}\n}`;
  }
  const { value } = outcome;
  const plain = `${start}${field.final ? 'readonly ' : ''}${name}: ${type} = ${value};`;
  if (initialization.isConstant(field)) {
    // A long beyond 53 bits throws, which must not happen as the module loads.
    const mayFail = /\bjava\.\w+Long\(/.test(value);
    if ((initialization.isDerived(field) || mayFail) && (field.static || isUsedEarly)) {
      draft.defaults.delete(name);
      return `${start}get ${name}(): ${type} {\nreturn ${value};\n}`;
    }
    if (isUsedEarly && !/\bthis\b/.test(value)) draft.defaults.set(name, value);
    return plain;
  }
  if (!(field.static ? initialization.isLazy : initialization.isInConstructor)) return plain;
  draft.steps.set(declarator, guarded(`this.${name} = ${value};`, declarator, [field], draft));
  return blank;
}

/** If a static block is not ported, neither are the static fields that it names: it may have filled any of them. */
export function writeInitializer(node: Syntax, draft: ClassDraft): string {
  const isStatic = node.kind === 'static_initializer';
  const title = isStatic ? 'static initializer' : 'initializer';
  const outcome = draft.attempt(title, node, (scope) => block(isStatic ? node.first : node, scope));
  const fields = draft.type
    .fieldsNamedIn(node)
    .filter((field) => field.static && !draft.initialization.isConstant(field));
  let text: string;
  if (outcome.reason === undefined) {
    const declares = node.descendants().some(({ kind }) => kind === 'local_variable_declaration');
    text = guarded(declares ? outcome.value : outcome.value.slice(1, -1).trim(), node, fields, draft);
  } else if (isStatic) {
    const reason = `of the static initializer, where ${outcome.reason}`;
    text = [asComment(node), ...fields.map((field) => unportedField(field, reason, draft)), ''].join('\n');
  } else {
    text = draft.unportedBody(title, node, outcome.reason, false);
  }
  draft.steps.set(node, withComments(node, text));
  return '';
}

/** The statements that initialize the class or an instance, and that its fields' declarations do not hold. */
export function initializingSteps(draft: ClassDraft, isStatic: boolean): string[] {
  return draft.type.initializers(isStatic).flatMap((declaration) => draft.steps.get(declaration) ?? []);
}

/** What has to follow the fields as the class is defined. */
export function staticStatements(draft: ClassDraft): string[] {
  const { scope, type, initialization, defaults } = draft;
  const statements: string[] = [];
  if (defaults.size > 0) {
    const entries = [...defaults].map(([name, value]) => `${name}: ${value.replace(/^null!$/, 'null')}`);
    statements.push(`${scope.helper('declareDefaults')}(this, { ${entries.join(', ')} });`);
  }
  if (initialization.isLazy) {
    const fields = type.fields.filter(
      (one) => one.static && !initialization.isConstant(one) && !draft.unportedFields.has(one),
    );
    const steps = initializingSteps(draft, true).join('\n');
    statements.push(`${scope.helper('onFirstUse')}(this, ${namesOf(fields, scope)}, () => {\n${steps}\n});`);
  }
  return statements;
}

/** If static code runs into a stub, only the fields that it assigns become unported, and the class still loads. */
function guarded(code: string, declaration: Syntax, fields: readonly Field[], { scope, type }: ClassDraft): string {
  if (!scope.program.findings.blocked.has(declaration) || !type.initializers(true).includes(declaration)) return code;
  return `${scope.helper('initializeStatics')}(this, ${namesOf(fields, scope)}, () => {\n${code}\n});`;
}

function namesOf(fields: readonly Field[], scope: Scope): string {
  return `[${fields.map((field) => quote(scope.program.members.ofField(field))).join(', ')}]`;
}

function initialValue(field: Field, scope: Scope): string {
  const declarator = field.declarator!;
  if (declarator.kind !== 'enum_constant') return valueAs(declarator.get('value'), field.type, scope);
  const asksEarly = scope.owner.constructors.some(({ syntax }) =>
    /(?<![\w.])(this\.)?(name|ordinal|toString)\(\)/.test(syntax?.text ?? ''),
  );
  if (asksEarly) refuse('its constructor asks for the name or the ordinal');
  const ordinal = scope.owner.body.ofKind('enum_constant').indexOf(declarator);
  return `${scope.helper('constant')}(${expression(declarator, scope).text}, ${quote(field.name)}, ${ordinal})`;
}

/** Reading it throws until it is assigned, so the rest of the class can be used. */
function unportedField(field: Field, reason: string, draft: ClassDraft): string {
  const { scope } = draft;
  const [holder, name] = [field.static ? 'this' : 'this.prototype', scope.program.members.ofField(field)];
  return `${scope.helper('unportedField')}(${holder}, ${quote(name)}, () => ${draft.notPorted(field.name, reason)});`;
}
