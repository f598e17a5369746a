import type { Report } from '../../support/diagnostics/index.js';
import type { BindingDeclaration, ParameterSpecification } from '../model/index.js';
import {
  holdsCode,
  holdsUrl,
  isScriptUrl,
  type TemplateAttribute,
  unsafeInterpolation,
} from '../../languages/template/index.js';

type Value = Pick<BindingDeclaration, 'kind' | 'value' | 'parts'>;

const TEXT_TYPE = /^(?:java\.lang\.)?string$/i;

/** What an attribute of a modern template binds. `parameter` is undefined for an informal one. */
export function modernValueOf(
  attribute: TemplateAttribute,
  parameter: ParameterSpecification | undefined,
  report: Report,
): Value {
  const { name, kind, value, bare, location } = attribute;
  if (kind === 'literal') {
    const type = parameter?.type ?? '';
    const isTrue = parameter && (bare ? !TEXT_TYPE.test(type) : value === '' && type === 'boolean');
    return isTrue ? { kind: 'expression', value: 'true' } : { kind, value };
  }
  if (!parameter && holdsCode(name)) report(unsafeInterpolation('code', location));
  const hasBraces = kind === 'text' || attribute.inBraces;
  if (!parameter && hasBraces && name.toLowerCase() === 'style') report(unsafeInterpolation('style', location));
  if (kind !== 'text') return { kind, value };

  // A parameter named "action" or "data" need not be a URL.
  const isUrl = parameter ? name === 'href' || name === 'src' : holdsUrl(name);
  let before = '';
  const parts = attribute.parts!.map((part): BindingDeclaration => {
    const declaration = { ...part, valueLocation: part.location };
    if (part.kind === 'literal') before += part.value;
    const isEncoded = isUrl && part.kind !== 'literal' && before !== '';
    return isEncoded ? { ...declaration, urlPlace: /[?#]/.test(before) ? 'query' : 'path' } : declaration;
  });
  if (isUrl && parts[0]!.kind === 'literal' && isScriptUrl(parts[0]!.value))
    report(unsafeInterpolation('code', location));
  return { kind, value, parts };
}
