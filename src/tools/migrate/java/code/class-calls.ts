import { posix } from 'node:path';
import { attempt, SourceFile } from '../../../../support/diagnostics/index.js';
import { decodeText, parseCatalog } from '../../../../support/resources/index.js';
import { fault, refuse } from '../errors.js';
import type { SourceClass } from '../model/members.js';
import { classOf, STRING } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, quote } from './code.js';
import { valueAs } from './expressions.js';
import { quotedText } from './literals.js';
import type { Scope } from './scope.js';

const MAX_RESOURCE_BYTES = 1024 * 1024;
const BUNDLE = 'java.util.ResourceBundle';
const OWN_CLASS = /^(this\.)?getClass\(\)$/;
const CLASS_LOADER = /\.get(Context|System)?ClassLoader\(\)$/;

/**
 * Calls that ask the classpath, and are answered before the program runs. A resource becomes a constant of the
 * module, so that the project needs no step that copies files.
 */
export function classCall(node: Syntax, scope: Scope): Code | undefined {
  const text = classNameIn(node, scope);
  if (text !== undefined) return { text: quote(text), type: scope.classes.type(STRING), present: true };
  const outcome = scope.attempt((inside) => resourceCall(node, inside));
  if (outcome.reason === undefined) return outcome.value;
  scope.uses.warn(fault('java-resource-unknown', node.location, outcome.reason));
  return undefined;
}

function resourceCall(node: Syntax, scope: Scope): Code | undefined {
  const [name, object, args] = [node.get('name').text, node.find('object'), node.get('arguments').children];
  if (name === 'getResourceAsStream' && args.length === 1) {
    if (object && CLASS_LOADER.test(object.text)) return resourceStream(`/${constantText(args[0]!, scope)}`, scope);
    if (object?.kind !== 'class_literal' && !OWN_CLASS.test(object?.text ?? '')) return undefined;
    const path = constantText(args[0]!, scope);
    return resourceStream(path.startsWith('/') ? path : posix.join(folderOf(object!, scope), path), scope);
  }
  const isBundle = name === 'getBundle' && object && scope.classes.lookUp(object.text, scope.owner)?.name === BUNDLE;
  return isBundle && [1, 2].includes(args.length) ? bundle(args, scope) : undefined;
}

/** `Type.class.getName()` and `Type.class.getSimpleName()`. */
function classNameIn(call: Syntax, scope: Scope, owner = scope.owner): string | undefined {
  const [name, object] = [call.get('name').text, call.find('object')];
  const type = object?.kind === 'class_literal' ? classOf(scope.classes.resolve(object.first, owner)) : undefined;
  return name === 'getName' ? type?.name : name === 'getSimpleName' ? type?.simpleName : undefined;
}

/** Of the class that a literal or `getClass()` gives. */
function folderOf(node: Syntax, scope: Scope): string {
  const { owner } = scope;
  const type = node.kind === 'class_literal' ? classOf(scope.resolve(node.first)) : owner;
  const isElsewhere = (one: SourceClass): boolean =>
    one.inherits(owner.name) && one.unit.package !== owner.unit.package;
  if (node.kind !== 'class_literal' && [...scope.classes.sources.values()].some(isElsewhere))
    refuse('the package of getClass() depends on the subclass');
  return posix.dirname(`/${type?.name.replaceAll('.', '/')}`);
}

function resourceStream(path: string, scope: Scope): Code {
  const type = scope.classes.type('java.io.InputStream');
  const bytes = resourceBytes(path, scope);
  if (bytes.includes(0)) {
    const content = embed(path, `Buffer.from('${bytes.toString('base64')}', 'base64')`, scope);
    return { text: `new ${scope.helper('ByteArrayInputStream')}(${content})`, type };
  }
  const literal = `\`${resourceText(path, scope)
    .replace(/[\\`]|\$(?=\{)/g, '\\$&')
    .replace(/\r\n?/g, '\n')}\``;
  return { text: `new ${scope.helper('TextReader')}(${embed(path, literal, scope)})`, type };
}

function bundle([baseName, locale]: readonly Syntax[], scope: Scope): Code {
  const [type, helper] = [scope.classes.type(BUNDLE), scope.helper('ResourceBundle')];
  const rest = locale ? `, ${valueAs(locale, scope.classes.type('java.util.Locale'), scope)}` : '';
  const name = scope.attempt((inside) => constantText(baseName!, inside));
  if (name.reason === undefined) {
    const path = `/${name.value.replaceAll('.', '/')}`;
    return { text: `new ${helper}(${embed(path, catalogsOf(path, scope), scope)}${rest})`, type };
  }
  const paths = possibleBundles(baseName!, scope);
  if (paths.length === 0) refuse(name.reason);
  const bundles = paths.map((path) => `${quote(path)}: ${embed(path, catalogsOf(path, scope), scope)}`).join(', ');
  return {
    text: `${helper}.among({ ${bundles} }, ${valueAs(baseName!, scope.classes.type(STRING), scope)}${rest})`,
    type,
  };
}

/** The bundles that a computed name may mean: those with its constant ending, or else all that have a translation. */
function possibleBundles(name: Syntax, scope: Scope): string[] {
  const last = name.kind === 'binary_expression' ? name.children.at(-1)! : name;
  const ending = scope.attempt((inside) => constantText(last, inside));
  const paths = scope.program.folders.pathsEndingIn('.properties').flatMap((file) => {
    const [, path, suffix] = /^(.*?)(_[a-z]{2}(?:_[A-Z]{2}\w*)?)?\.properties$/.exec(file)!;
    return (ending.reason === undefined ? path!.endsWith(ending.value.replaceAll('.', '/')) : suffix) ? path! : [];
  });
  return [...new Set(paths)];
}

function catalogsOf(path: string, scope: Scope): string {
  const { dir, base } = posix.parse(path);
  const catalogs = scope.program.folders.namesIn(dir).flatMap((name) => {
    const suffix = name.startsWith(base) ? /^(_[a-z]{2,3}(?:_\w*)?)?\.properties$/.exec(name.slice(base.length)) : null;
    if (!suffix) return [];
    const file = posix.join(dir, name);
    const source = new SourceFile(file, resourceText(file, scope));
    const messages = attempt(
      () => refuse(`${file} is malformed`),
      () => parseCatalog(source),
    )!;
    return `${quote(suffix[1] ?? '')}: {\n${[...messages].map(([key, { text }]) => `${key === '__proto__' ? `[${quote(key)}]` : quote(key)}: ${quote(text)}`).join(',\n')}\n}`;
  });
  if (catalogs.length === 0) refuse(`the bundle ${path}.properties is not in the source folders`);
  return `{\n${catalogs.join(',\n')}\n}`;
}

function resourceBytes(path: string, scope: Scope): Buffer {
  const bytes = scope.program.folders.resource(path) ?? refuse(`the resource ${path} is not in the source folders`);
  return bytes.length > MAX_RESOURCE_BYTES ? refuse(`the resource ${path} is larger than a megabyte`) : bytes;
}

function resourceText(path: string, scope: Scope): string {
  const bytes = resourceBytes(path, scope);
  return attempt(
    () => refuse(`the resource ${path} is not in the encoding that it states`),
    () => decodeText(bytes, { name: path }),
  )!;
}

function embed(path: string, value: string, scope: Scope): string {
  const constant = `RESOURCE${path.replace(/[^a-z\d]/gi, '_').toUpperCase()}`;
  scope.setting.uses.resources.set(constant, value);
  return constant;
}

/** `owner` is the class in which the expression stands, if that is not the one being translated. */
function constantText(node: Syntax, scope: Scope, owner?: SourceClass): string {
  if (node.kind === 'string_literal') return quotedText(node);
  if (node.kind === 'parenthesized_expression' || (node.kind === 'binary_expression' && node.tokens[0] === '+'))
    return node.children.map((part) => constantText(part, scope, owner)).join('');
  const isLocal = !owner && scope.local(node.text);
  const field = isLocal ? undefined : scope.classes.fieldAt(node, owner ?? scope.owner);
  const value = field?.final ? field.declarator?.find('value') : undefined;
  if (value) return constantText(value, scope, field!.owner as SourceClass);
  if (typeof field?.constant === 'string') return field.constant;
  return (
    (node.kind === 'method_invocation' ? classNameIn(node, scope, owner) : undefined) ??
    refuse('its name is not a constant')
  );
}
