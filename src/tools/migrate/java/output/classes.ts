import { ApiClass } from '../api/table.js';
import { commentText, withComments } from '../code/comments.js';
import type { Scope } from '../code/scope.js';
import { isComponent, keptSuperclass, keptSupertypes } from '../model/ancestry.js';
import { hasModifier, type JavaClass, type Method, type SourceClass } from '../model/members.js';
import { typeOf } from '../model/types.js';
import { accessedType } from '../names/accessors.js';
import type { Syntax } from '../source/syntax.js';
import { writeBridges } from './bridges.js';
import { ClassDraft } from './class-draft.js';
import { writeConstructors } from './constructors.js';
import { writeApiDispatchers, writeDispatchers } from './dispatch.js';
import { staticStatements, writeField, writeInitializer } from './fields.js';
import { abstractMethodsOf, isSupplied, writeDeclaredProperties, writeOpenMembers } from './implied-members.js';
import { headOf, writeMethod } from './methods.js';
import { runTimeFacts, staticBlock } from './run-time-facts.js';

/** The declaration of a named class, interface or enum. */
export function writeClass(draft: ClassDraft): string {
  const { type, scope } = draft;
  const { classNames } = scope.program;
  const name = type.local ? classNames.ofLocal(type) : classNames.of(type).name;
  const base = keptSuperclass(type);
  const interfaces = [
    ...new Set(
      keptSupertypes(type)
        .filter((one) => one !== base && !isOptional(one) && !(one instanceof ApiClass && one.entry.callable))
        .map((one) => scope.typeText(typeOf(one))),
    ),
  ].join(', ');
  if (type.kind === 'interface') return withComments(type.syntax, writeInterface(name, interfaces, draft));

  const heritage =
    (base ? ` extends ${scope.neededClassText(base)}` : '') + (interfaces && ` implements ${interfaces}`);
  const decorators = (draft.additions.decorators ?? []).map((one) => `${one}\n`).join('');
  const head = `${decorators}${type.local ? '' : 'export '}${isAbstract(draft) ? 'abstract ' : ''}class ${name}${heritage}`;
  const text = `${head} {\n${writeMembers(draft)}\n}`;
  return type.local ? text : withComments(type.syntax, text);
}

export function writeAnonymousBody(scope: Scope): string {
  return writeMembers(new ClassDraft(scope));
}

/** Whether anything is left of it in JavaScript. */
export function hasValue(type: SourceClass): boolean {
  return type.kind !== 'interface' || type.fields.length > 0 || type.methods.some((method) => !method.abstract);
}

/** TypeScript rejects `implements` for an interface of optional members if the class has none of them. */
function isOptional(type: JavaClass): boolean {
  return type instanceof ApiClass && type.ts === 'PageHooks';
}

/** A page is abstract in Java only for the sake of the accessors that the framework supplies. */
function isAbstract(draft: ClassDraft): boolean {
  const { type } = draft;
  const open = abstractMethodsOf(type, draft.scope.program);
  if (type.kind === 'enum') return open.length > 0;
  return (
    hasModifier(type.syntax, 'abstract') && (!isComponent(type) || open.some((method) => !isSupplied(method, draft)))
  );
}

function writeMembers(draft: ClassDraft): string {
  const { type } = draft;
  const firstConstructor = type.constructors[0]!.syntax;
  const written = type.declarations.map((node) => writeDeclaration(node, draft));
  // The constructor is written last, as it runs the initializers.
  const place = firstConstructor
    ? type.declarations.indexOf(firstConstructor)
    : type.declarations.findIndex(({ kind }) => kind === 'method_declaration');
  written.splice(place < 0 ? written.length : place, 0, writeConstructors(draft));
  const open = writeOpenMembers(draft);
  const declared = type.kind === 'anonymous' ? [] : writeDeclaredProperties(draft);
  const closing = [type.body, ...type.body.ofKind('enum_body_declarations')].flatMap(
    ({ closingComments }) => closingComments,
  );
  const facts = runTimeFacts(draft);
  // A static initializer that runs as the class is defined may already need these facts.
  const comeFirst = draft.initialization.isEager;
  return paragraphs([
    staticBlock(comeFirst ? facts : []),
    ...(draft.additions.fields ?? []),
    ...declared,
    ...open,
    ...written,
    ...writeBridges(draft),
    ...writeDispatchers(draft),
    ...writeApiDispatchers(draft),
    staticBlock([...(comeFirst ? [] : facts), ...staticStatements(draft)]),
    closing.map(commentText).join('\n'),
  ]);
}

function writeDeclaration(node: Syntax, draft: ClassDraft): string {
  const { type, scope } = draft;
  const { members } = scope.program;
  if (node.kind === 'static_initializer' || node.kind === 'block') return writeInitializer(node, draft);
  const method = type.methods.find(({ syntax }) => syntax === node);
  if (method) {
    const text = writeMethod(method, draft);
    // The comments of accessors that have become a field go with that field.
    return members.propertyOf(method)?.field?.owner === type ? text : withComments(node, text);
  }
  const fields = type.fields.filter(({ syntax }) => syntax === node);
  const texts = fields.map((field) => {
    const accessors = type.methods.filter((one) => members.propertyOf(one)?.field === field);
    return [...accessors.flatMap(({ syntax }) => syntax!.comments.map(commentText)), writeField(field, draft)].join(
      '\n',
    );
  });
  return texts.length > 0 ? withComments(node, texts.join('\n')) : '';
}

/** Its constants and the methods that have a body go into a class of the same name, which TypeScript merges with it. */
function writeInterface(name: string, supertypes: string, draft: ClassDraft): string {
  const { type } = draft;
  const instanceMethods = type.methods.filter((method) => method.abstract);
  const signatures = instanceMethods.map((method) => withComments(method.syntax!, signatureOf(method, draft)));
  const text = `export interface ${name}${supertypes && ` extends ${supertypes}`} {\n${paragraphs(signatures)}\n}`;
  if (!hasValue(type)) return text;
  const statics = type.declarations.filter((node) => !instanceMethods.some(({ syntax }) => syntax === node));
  const members = [
    ...statics.map((node) => writeDeclaration(node, draft)),
    ...writeDispatchers(draft).filter((one) => one.startsWith('static ')),
    staticBlock(staticStatements(draft)),
  ];
  return `${text}\n\nexport abstract class ${name} {\n${paragraphs(members)}\n}`;
}

function signatureOf(method: Method, draft: ClassDraft): string {
  const { members } = draft.scope.program;
  const property = members.propertyOf(method);
  if (!property) return `${headOf(method, undefined, draft)};`;
  if (draft.properties.has(property.name)) return '';
  draft.properties.add(property.name);
  return `${property.writable ? '' : 'readonly '}${property.name}: ${draft.scope.typeText(accessedType(method))};`;
}

function paragraphs(texts: readonly string[]): string {
  return texts.filter((text) => text.trim() !== '').join('\n\n');
}
