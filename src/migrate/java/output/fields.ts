import { blankOf, quote } from '../code/code.js';
import { asComment } from '../code/comments.js';
import { expression, valueAs } from '../code/expressions.js';
import type { Scope } from '../code/scope.js';
import { block } from '../code/statements.js';
import { refuse } from '../errors.js';
import type { Field } from '../model/members.js';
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
    if (field.static && draft.postponed && !hasLiteralValue(field)) {
      draft.postponed.push(`this.${name} = ${outcome.value};`);
      return `${start}${name}: ${type};`;
    }
    return `${start}${readonly}${name}: ${type} = ${outcome.value};`;
  }
  const declaration = `${start.replace(/(static )?$/, 'declare $1')}${name}: ${type};`;
  return `${asComment(field.syntax!)}\n${declaration}\nstatic {\n${unportedField(field, outcome.reason, draft)}\n}`;
}

/** If the block is not ported, neither are the static fields that it names: it may have filled any of them. */
export function writeStaticInitializer(node: Syntax, draft: ClassDraft): string {
  const outcome = draft.attempt('static initializer', node, (scope) => block(node.first, scope));
  if (outcome.reason === undefined) {
    draft.postponed?.push(outcome.value);
    return draft.postponed ? '' : `static ${outcome.value}`;
  }
  const named = new Set(
    node
      .descendants()
      .filter(({ kind }) => kind === 'identifier')
      .map(({ text }) => text),
  );
  const fields = draft.type.fields.filter((field) => field.static && named.has(field.name) && !hasLiteralValue(field));
  const reason = `of the static initializer, where ${outcome.reason}`;
  return `static {\n${asComment(node)}\n${fields.map((field) => unportedField(field, reason, draft)).join('\n')}\n}`;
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
