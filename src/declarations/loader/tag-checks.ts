import { distance } from 'fastest-levenshtein';
import type { Report } from '../../support/diagnostics/index.js';
import type { ComponentSpecification } from '../model/index.js';
import { type ComponentNode, isKnownAttribute, type TemplateNode } from '../../languages/template/index.js';
import { fault } from './errors.js';

/** The meta property of a component that is one of several branches: `first`, `middle` or `last`. */
export const BRANCH = 'nest-tapestry.branch';

const FLAG = /^\s*(?:true|false|yes|no|on|off|[01]|)\s*$/i;
const LOOKS_COMPUTED = /^!?[\p{L}_$][\p{L}\p{N}_$]*(?:$|[.([]| *[=!<>&|])/u;
const NOTHING_SHOWN = /^(?:\s|<!--(?:(?!-->)[^])*-->)*$/;

/** Warns of attributes that are allowed, but probably a mistake. */
export function warnOfAttributes(
  type: ComponentSpecification,
  node: ComponentNode,
  bound: ReadonlyMap<string, unknown>,
  warn: Report,
): void {
  for (const { name, kind, value, location } of node.attributes) {
    const parameter = type.parameters.get(name);
    if (!parameter) {
      const isRefused = kind !== 'literal' && !type.allowInformalParameters;
      const meant = [...type.parameters.values()].find(
        (one) => !one.required && !bound.has(one.name) && isNear(name, one.name),
      );
      if (meant && !isRefused && !isKnownAttribute(name))
        warn(fault('parameter-near-miss', location, name, meant.name, type.name));
    } else if (kind === 'literal' && LOOKS_COMPUTED.test(value) && !FLAG.test(value) && value !== name) {
      const takesNoText =
        parameter.type === 'boolean' || (parameter.type === undefined && /^(?:condition|source|options)$/.test(name));
      if (takesNoText) warn(fault('parameter-prefix-missing', location, name, value));
    }
  }
}

/** A later branch goes by the outcome of the one before it, so nothing that renders may stand between them. */
export function checkBranches(
  nodes: readonly TemplateNode[],
  typeOf: (node: ComponentNode) => ComponentSpecification | undefined,
  report: Report,
): void {
  let isOpen = false;
  for (const node of nodes) {
    if (node.kind !== 'component') {
      isOpen &&= node.kind === 'text' && NOTHING_SHOWN.test(node.text);
      continue;
    }
    const type = typeOf(node);
    const branch = type ? type.getProperty(BRANCH) : 'first';
    if (branch !== null && branch !== 'first' && !isOpen)
      report(fault('branch-without-start', node.location, type!.name));
    isOpen = branch === 'first' || branch === 'middle';
    checkBranches(node.children, typeOf, report);
  }
}

function isNear(written: string, name: string): boolean {
  const [one, other] = [written.toLowerCase(), name.toLowerCase()];
  const gap = distance(one, other);
  const isShuffled = gap === 2 && [...one].sort().join() === [...other].sort().join();
  return isShuffled || gap <= (name.length >= 7 ? 2 : name.length >= 4 ? 1 : 0);
}
