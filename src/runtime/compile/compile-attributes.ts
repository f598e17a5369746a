import { literal } from '../../support/flow/index.js';
import { holdsUrl, isBooleanAttribute } from '../../languages/template/index.js';
import { isAsset } from '../api/assets.js';
import { withoutEndSpace } from '../api/attribute-values.js';
import { toText } from '../api/conversions.js';
import { escapeMarkup } from '../api/markup-pieces.js';
import type { RequestCycle } from '../api/request-cycle.js';
import type { BindingPlan } from '../plan/binding-plan.js';
import type { ComponentPlan } from '../plan/component-plan.js';
import { partTextOf } from '../plan/joined-text.js';
import type { Output } from './output.js';
import { compiles } from './parameter-reading.js';

/** What goes before and after the value of an attribute. */
type Quoting = (name: string) => readonly [before: string, after: string];

export const WHOLE: Quoting = (name) => [` ${name}="`, '"'];
/** As a writer has them while a tag is open: each begins with the quote that ends the one before. */
export const CHAINED: Quoting = (name) => [`" ${name}="`, ''];

const ASCII = /^[\0-\x7f]*$/;
/** A start after which no value can give a URL a scheme. */
const RELATIVE_OR_WEB = /^(?:[^:]*[/?#]|https?:)/;

/** Writes a component's informal parameters as markup. */
export function writeAttributes(plan: ComponentPlan, output: Output, quoting: Quoting): void {
  for (const binding of plan.informal) {
    const [before, after] = quoting(binding.name);
    output.code.scoped(() => {
      if (isAlwaysText(binding)) {
        output.text(before);
        for (const part of binding.parts ?? [binding]) writePart(plan, part, output);
        return output.text(after);
      }
      if (hasFixedClassNames(binding)) {
        output.text(before);
        writeClassNames(plan, binding.parts!, output);
        return output.text(after);
      }
      const text = attributeTextOf(plan, binding, output);
      if (!output.writes) return;
      output.branch(`${text} !== undefined`, () => {
        output.text(before);
        output.add(`writer.escape(${text})`);
        output.text(after);
      });
    });
  }
}

/** Writes them by the writer's own method, which a subclass may have overridden. */
export function callForAttributes(plan: ComponentPlan, output: Output): void {
  for (const binding of plan.informal) {
    output.code.scoped(() => {
      const text = attributeTextOf(plan, binding, output);
      output.code.line(`if (${text} !== undefined) writer.attribute(${literal(binding.name)}, ${text});`);
    });
  }
}

/** Writes text that is known now. What is outside ASCII depends on the character set of the response. */
export function writeFixedText(text: string, output: Output): void {
  if (ASCII.test(text)) output.text(escapeMarkup(text));
  else output.add(`writer.escape(${literal(text)})`);
}

function isAlwaysText(binding: BindingPlan): boolean {
  const { name, kind, parts } = binding;
  if (kind === 'literal') return true;
  if (name.toLowerCase() === 'class' || isBooleanAttribute(name) || !compiles(binding)) return false;
  if (!holdsUrl(name)) return kind === 'message' || kind === 'text';
  return parts?.[0]!.kind === 'literal' && RELATIVE_OR_WEB.test(parts[0]!.declaration.value);
}

function writePart(plan: ComponentPlan, part: BindingPlan, output: Output): void {
  if (part.kind === 'literal') writeFixedText(part.declaration.value, output);
  else output.add(`writer.escape(${readPart(plan, part, output)})`);
}

/** Reads a computed part, and gives the code for its text. */
function readPart(plan: ComponentPlan, part: BindingPlan, output: Output): string {
  const { code } = output;
  const root = output.rootOf(plan, part);
  const value = output.value(`${code.constant(part.evaluator.get, 'get')}(${root})`, part);
  return `${code.constant(partTextOf(part), 'textOf')}(${value}, ${root})`;
}

/** A list of classes is trimmed. In one such as `btn btn-{{ kind }}`, only the last part can have spaces to lose. */
function hasFixedClassNames(binding: BindingPlan): boolean {
  const { name, parts } = binding;
  if (name !== 'class' || !parts || !compiles(binding)) return false;
  const fixedAt = (index: number): string =>
    parts.at(index)?.kind === 'literal' ? parts.at(index)!.declaration.value : '';
  return (
    /^\S/.test(fixedAt(0)) && (/\S$/.test(fixedAt(-1)) || (parts.at(-1)!.kind !== 'literal' && /\S/.test(fixedAt(-2))))
  );
}

function writeClassNames(plan: ComponentPlan, parts: readonly BindingPlan[], output: Output): void {
  const last = parts.at(-1)!;
  if (last.kind === 'literal') return parts.forEach((part) => writePart(plan, part, output));
  for (const part of parts.slice(0, -2)) writePart(plan, part, output);
  const fixed = parts.at(-2)!.declaration.value;
  const names = fixed.trimEnd();
  writeFixedText(names, output);
  const rest = output.immediate(output.code.call(withoutEndSpace, readPart(plan, last, output)));
  output.branch(`${rest} !== ''`, () => {
    writeFixedText(fixed.slice(names.length), output);
    output.add(`writer.escape(${rest})`);
  });
}

/** A local with the text of an attribute, or undefined if it is to be left out. */
function attributeTextOf(plan: ComponentPlan, binding: BindingPlan, output: Output): string {
  const { code } = output;
  const get = compiles(binding) ? binding.evaluator.get : (root: object): unknown => binding.evaluator.get(root);
  const format = binding.formatOn(plan.tag.name);
  const textOf = (value: unknown, cycle: RequestCycle): string | undefined => {
    if (value === null || value === undefined) return undefined;
    if (typeof value === 'object' && isAsset(value)) return value.buildURL(cycle);
    return format ? format(value, binding.type) : toText(value, binding)!;
  };
  const value = output.value(`${code.constant(get, 'get')}(${output.rootOf(plan, binding)})`, binding);
  const slowly = `${code.constant(textOf, 'textOf')}(${value}, cycle)`;
  if (format) {
    const type = code.constant(compiles(binding) ? binding.type : undefined, 'type');
    const formatted = `${code.constant(format, 'format')}(${value}, ${type})`;
    code.line(`${value} = typeof ${value} === 'object' || ${value} === undefined ? ${slowly} : ${formatted};`);
  } else code.line(`if (typeof ${value} !== 'string') ${value} = ${slowly};`);
  return value;
}
