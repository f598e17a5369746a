import { blankOf, quote } from '../code/code.js';
import { asComment } from '../code/comments.js';
import { expression, valueAs } from '../code/expressions.js';
import type { Scope } from '../code/scope.js';
import { block } from '../code/statements.js';
import { refuse } from '../errors.js';
import { type Field, SourceClass } from '../model/members.js';
import type { Syntax } from '../source/syntax.js';
import { type ClassDraft, hasLiteralValue } from './class-draft.js';

export function writeField(field: Field, draft: ClassDraft): string {
  const { members } = draft.scope.program;
  const name = members.ofField(field);
  const modifiers = members.isProperty(field) ? '' : draft.visibilityOf(field);
  const start = (field.static ? '' : draft.decoratorsOf(name)) + modifiers;
  const type = draft.propertyType(name, field.type);
  const declarator = field.declarator!;
  if (declarator.kind !== 'enum_constant' && !declarator.find('value'))
    return `${start}${name}: ${type} = ${blankOf(field.type)};`;

  const readonly = field.final ? 'readonly ' : '';
  const outcome = draft.attempt(field.name, declarator, (scope) => initialValue(field, scope));
  if (outcome.reason === undefined) {
    // Only a field that failed counts among the methods.
    draft.methods.pop();
    if (field.static && !hasLiteralValue(field) && (draft.postponed || mayMeetUnported(declarator, draft))) {
      return `${start}${name}: ${type};\n${staticCode(`{\nthis.${name} = ${outcome.value};\n}`, declarator, [field], draft)}`;
    }
    return `${start}${readonly}${name}: ${type} = ${outcome.value};`;
  }
  const declaration = `${start.replace(/(static )?$/, 'declare $1')}${name}: ${type};`;
  return `${asComment(field.syntax!)}\n${declaration}\nstatic {\n${unportedField(field, outcome.reason, draft)}\n}`;
}

/** If the block is not ported, neither are the static fields that it names: it may have filled any of them. */
export function writeStaticInitializer(node: Syntax, draft: ClassDraft): string {
  const outcome = draft.attempt('static initializer', node, (scope) => block(node.first, scope));
  const named = new Set(
    node
      .descendants()
      .filter(({ kind }) => kind === 'identifier')
      .map(({ text }) => text),
  );
  const fields = draft.type.fields.filter((field) => field.static && named.has(field.name) && !hasLiteralValue(field));
  if (outcome.reason === undefined) return staticCode(outcome.value, node, fields, draft);
  const reason = `of the static initializer, where ${outcome.reason}`;
  return `static {\n${asComment(node)}\n${fields.map((field) => unportedField(field, reason, draft)).join('\n')}\n}`;
}

/** A block that fills these fields. */
function staticCode(code: string, node: Syntax, fields: readonly Field[], draft: ClassDraft): string {
  const { scope, postponed } = draft;
  const names = fields.map((field) => quote(scope.program.members.ofField(field))).join(', ');
  const text = mayMeetUnported(node, draft)
    ? `{\n${scope.helper('initializeStatics')}(this, [${names}], () => ${code});\n}`
    : code;
  postponed?.push(text);
  return postponed ? '' : `static ${text}`;
}

/** It may if it names one of the application's classes, or a member of one. */
function mayMeetUnported(node: Syntax, { incomplete, scope, type }: ClassDraft): boolean {
  const isOwn = (name: string): boolean =>
    scope.classes.lookUp(name, type) instanceof SourceClass ||
    type.enclosing.some((one) => one.methodsNamed(name).some(({ syntax }) => syntax) || one.fieldNamed(name)?.syntax);
  const names = (node.find('value') ?? node).descendants().filter(({ kind }) => kind.endsWith('identifier'));
  return incomplete && names.some(({ text }) => isOwn(text));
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
