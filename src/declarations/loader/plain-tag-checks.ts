import type { PlainTag } from '../../languages/template/index.js';
import type { Report } from '../../support/diagnostics/index.js';
import { urlFieldsOf } from '../decorators/index.js';
import type { Definition } from './definition.js';
import { fault } from './errors.js';
import type { ChildOutline, Outline } from './outline.js';
import type { SpecificationSource } from './specification-source.js';

const COMPONENT_NAME = /^(?:(\w+):)?([A-Z]\w*)$/;
/** Their values are not a visitor's, and often are for middleware, as a CSRF token is. */
const TYPES_WITHOUT_ENTRY = /^(?:hidden|submit|button|reset|image)$/i;
/** With these a control is not sent with the form, or has a use of its own. */
const OTHER_USE = /^(?:disabled|readonly|form|(?:data-)?hx-(?:get|post|put|patch|delete))$/;
const FIELD_FOR: Readonly<Record<string, string>> = {
  select: 'Choice',
  textarea: 'TextArea',
  checkbox: 'Checkbox',
  radio: 'Choice',
  file: 'Upload',
};

/** Warns of the tags of a modern template that have no `jwcid`, and look as if they were meant to. */
export function warnOfPlainTags(
  tags: readonly PlainTag[],
  container: Definition,
  children: Outline['children'],
  source: SpecificationSource,
  warn: Report,
): void {
  const isForm = (child: ChildOutline | undefined): boolean =>
    child?.definition.namespace === source.libraries.framework && child.definition.specification.name === 'Form';
  for (const tag of tags) {
    const form = tag.enclosingIds.map((id) => children.get(id)).find(isForm);
    if (namesComponent(tag, container, source)) warn(fault('component-written-as-tag', tag.location, tag.name));
    else if (form && takesEntry(tag) && !fillsQuery(tag, form, container)) {
      const kind = tag.attributes.get('type')?.toLowerCase() ?? tag.name.toLowerCase();
      const field = Object.hasOwn(FIELD_FOR, kind) ? FIELD_FOR[kind]! : 'TextField';
      warn(fault('form-control-unbound', tag.location, tag.name, tag.attributes.get('name')!, field));
    }
  }
}

function namesComponent({ name }: PlainTag, { namespace }: Definition, source: SpecificationSource): boolean {
  const [, prefix, type] = COMPONENT_NAME.exec(name) ?? [];
  if (type === undefined) return false;
  if (prefix !== undefined) return namespace.childIds.includes(prefix);
  return [namespace, source.libraries.framework].some((one) => source.namesIn('component', one).includes(type));
}

function takesEntry({ name, attributes }: PlainTag): boolean {
  return (
    /^(?:input|select|textarea)$/i.test(name) &&
    // Whoever computes a name has code that reads it.
    /^[^{]+$/.test(attributes.get('name') ?? '') &&
    !TYPES_WITHOUT_ENTRY.test(attributes.get('type') ?? '') &&
    ![...attributes.keys()].some((attribute) => OTHER_USE.test(attribute))
  );
}

/** A component does not know its page, so there any name in a GET form may be that of a `@QueryParam`. */
function fillsQuery({ attributes }: PlainTag, form: ChildOutline, { specification, class: type }: Definition): boolean {
  if (specification.kind !== 'page') return form.bindings.get('method')?.value.toLowerCase() === 'get';
  return type !== undefined && urlFieldsOf(type).some(({ name }) => name === attributes.get('name'));
}
