import { posix } from 'node:path';
import { attempt, SourceFile } from '../../../diagnostics/index.js';
import { decodeText, parseCatalog } from '../../../resources/index.js';
import { refuse } from '../errors.js';
import { type JavaClass, SourceClass } from '../model/members.js';
import { classOf, STRING } from '../model/types.js';
import type { Syntax } from '../source/syntax.js';
import { type Code, quote } from './code.js';
import { valueAs } from './expressions.js';
import { quotedText } from './literals.js';
import type { Scope } from './scope.js';

const MAX_RESOURCE_BYTES = 1024 * 1024;

/**
 * Calls that ask the classpath, and are answered before the program runs. A resource becomes a constant of the
 * module, so that the project needs no step that copies files.
 */
export function classCall(node: Syntax, scope: Scope): Code | undefined {
  const [name, object, args] = [node.get('name').text, node.find('object'), node.get('arguments').children];
  if (name === 'getResourceAsStream' && args.length === 1) {
    const type = classNamedBy(object, scope);
    return type && resourceStream(type, args[0]!, scope);
  }
  if (
    name === 'getBundle' &&
    object &&
    [1, 2].includes(args.length) &&
    scope.classes.lookUp(object.text, scope.owner)?.name === 'java.util.ResourceBundle'
  ) {
    return bundle(args, scope);
  }
  const text = classNameIn(node, scope);
  return text === undefined ? undefined : { text: quote(text), type: scope.classes.type(STRING) };
}

/** `Type.class.getName()` and `Type.class.getSimpleName()`. */
function classNameIn(call: Syntax, scope: Scope): string | undefined {
  const [name, object] = [call.get('name').text, call.find('object')];
  const type = object?.kind === 'class_literal' ? classNamedBy(object, scope) : undefined;
  return name === 'getName' ? type?.name : name === 'getSimpleName' ? type?.simpleName : undefined;
}

function classNamedBy(node: Syntax | undefined, scope: Scope): JavaClass | undefined {
  if (node?.kind === 'class_literal') return classOf(scope.resolve(node.first));
  if (!node || !/^(this\.)?getClass\(\)$/.test(node.text)) return undefined;
  const { owner } = scope;
  const elsewhere = [...scope.classes.sources.values()].some(
    (one) => one.inherits(owner.name) && one.unit.package !== owner.unit.package,
  );
  return elsewhere ? refuse('the package of getClass() depends on the subclass') : owner;
}

function resourceStream(type: JavaClass, argument: Syntax, scope: Scope): Code {
  const name = constantText(argument, scope);
  const folder = type instanceof SourceClass ? type.unit.package.replaceAll('.', '/') : '';
  const path = name.startsWith('/') ? name : posix.join('/', folder, name);
  const literal = `\`${resourceText(path, scope)
    .replace(/[\\`]|\$(?=\{)/g, '\\$&')
    .replace(/\r\n?/g, '\n')}\``;
  return {
    text: `new ${scope.helper('TextReader')}(${embed(path, literal, scope)})`,
    type: scope.classes.type('java.io.InputStream'),
  };
}

function bundle([baseName, locale]: readonly Syntax[], scope: Scope): Code {
  const path = `/${constantText(baseName!, scope).replaceAll('.', '/')}`;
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
  const args = [
    embed(path, `{\n${catalogs.join(',\n')}\n}`, scope),
    ...(locale ? [valueAs(locale, scope.classes.type('java.util.Locale'), scope)] : []),
  ];
  return {
    text: `new ${scope.helper('ResourceBundle')}(${args.join(', ')})`,
    type: scope.classes.type('java.util.ResourceBundle'),
  };
}

function resourceText(path: string, scope: Scope): string {
  const bytes = scope.program.folders.resource(path) ?? refuse(`the resource ${path} is not in the source folders`);
  if (bytes.length > MAX_RESOURCE_BYTES || bytes.includes(0)) refuse(`the resource ${path} is not a small text file`);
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

function constantText(node: Syntax, scope: Scope): string {
  if (node.kind === 'string_literal') return quotedText(node);
  if (node.kind === 'binary_expression' && node.tokens[0] === '+')
    return node.children.map((part) => constantText(part, scope)).join('');
  const field = node.kind === 'identifier' && !scope.local(node.text) ? scope.owner.fieldNamed(node.text) : undefined;
  const value = field?.final ? field.declarator?.find('value') : undefined;
  if (value) return constantText(value, scope);
  return (
    (node.kind === 'method_invocation' ? classNameIn(node, scope) : undefined) ??
    refuse('the name of the resource that it reads is not a constant')
  );
}
