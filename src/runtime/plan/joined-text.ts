import { isPromise, type MaybePromise } from '../../support/flow/index.js';
import { javaString } from '../../java/index.js';
import { isAsset } from '../api/assets.js';
import { classNamesOf } from '../api/attribute-values.js';
import { stateOf } from '../instance/state-of.js';
import type { BindingPlan } from './binding-plan.js';

type Part = (root: object) => MaybePromise<string>;

const NEEDS_ESCAPE = /[^\w.~-]/;

const ENCODERS = {
  query: (text: string) => encodeURIComponent(text.toWellFormed()),
  // These mean nothing in a path, and "mailto:" and "tel:" need them.
  path: (text: string) => encodeURIComponent(text.toWellFormed()).replace(/%(?:40|3A|2B|2C)/g, decodeURIComponent),
};

/** Evaluates the parts of an attribute such as `/issues/{{ id }}` in order. Null is no text. */
export function joinedText(bindings: readonly BindingPlan[]): Part {
  const parts = bindings.map(partOf);
  const joinFrom = (root: object, first: number, start: string): MaybePromise<string> => {
    let text = start;
    for (let index = first; index < parts.length; index++) {
      const part = parts[index]!(root);
      if (isPromise(part)) return part.then((arrived) => joinFrom(root, index + 1, text + arrived));
      text += part;
    }
    return text;
  };
  return (root) => joinFrom(root, 0, '');
}

function partOf(binding: BindingPlan): Part {
  const { kind, value: literal } = binding.declaration;
  if (kind === 'literal') return () => literal;
  const [{ get }, textOf] = [binding.evaluator, partTextOf(binding)];
  return (root) => {
    const value = get(root);
    return isPromise(value) ? value.then((arrived) => textOf(arrived, root)) : textOf(value, root);
  };
}

/** How the value of one part becomes text. */
export function partTextOf(binding: BindingPlan): (value: unknown, root: object) => string {
  const { name, urlPlace } = binding.declaration;
  const [{ type }, isClass] = [binding, name === 'class'];
  const textOf = (value: unknown, root: object): string => {
    if (typeof value === 'string') return value;
    if (isClass) return typeof value === 'number' ? `${value}` : classNamesOf(value);
    if (value === null || value === undefined) return '';
    if (typeof value === 'object' && isAsset(value)) return value.buildURL(stateOf(root as never).page.host.cycle);
    return javaString(value, type);
  };
  if (!urlPlace) return textOf;
  const encode = (text: string): string => (NEEDS_ESCAPE.test(text) ? ENCODERS[urlPlace](text) : text);
  return (value, root) => (Number.isSafeInteger(value) && !type ? String(value) : encode(textOf(value, root)));
}
