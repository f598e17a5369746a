import { format, resolveConfig } from 'prettier';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { WmlLibrary } from 'nest-tapestry/wml';
import { FRAMEWORK } from '../../src/components/index.js';
import { readLibraryOptions } from '../../src/declarations/decorators/index.js';
import { Location } from '../../src/support/diagnostics/index.js';
import { DEFAULT_LIMITS } from '../../src/engine/index.js';
import { Deployment, type Namespace, SpecificationSource } from '../../src/declarations/loader/index.js';
import type { ComponentSpecification, ParameterSpecification } from '../../src/declarations/model/index.js';
import { anchorOf } from './manual.js';

export const REFERENCE = 'docs/components.md';

const INTRODUCTION = `# Component reference

This page is generated from the components' specifications: run \`npm run docs\` after changing one. A parameter in bold
is required, and [Pages and components](pages-and-components.md#parameters) explains the directions. Unless its entry
says otherwise, a component renders its body and takes informal parameters.`;

/** The specifications of the framework and of the two libraries, by the title of their section. */
export function shippedComponents(): Record<string, ComponentSpecification[]> {
  const deployment = new Deployment({ builtInClasses: FRAMEWORK.classes, limits: DEFAULT_LIMITS });
  const location = new Location(REFERENCE);
  const contributions = [
    readLibraryOptions({ options: { libraries: { contrib: ContribLibrary, wml: WmlLibrary } }, location }),
  ];
  const source = new SpecificationSource({
    deployment,
    servlet: deployment.servlets[0]!,
    framework: FRAMEWORK.library,
    contributions,
    extensions: () => ({}),
  });
  const { application, framework } = source.libraries;
  // No template can name those that `{{ }}` is read into.
  const allOf = (namespace: Namespace) =>
    source
      .namesIn('component', namespace)
      .filter((type) => !type.startsWith('$'))
      .map((type) => source.findComponent(namespace, type, location).specification);
  return {
    Framework: allOf(framework),
    Contrib: allOf(application.getChildNamespace('contrib')),
    WML: allOf(application.getChildNamespace('wml')),
  };
}

export async function componentReference(): Promise<string> {
  const sections = Object.entries(shippedComponents()).map(([title, components]) => {
    const prefix = title === 'Framework' ? '' : `${title.toLowerCase()}:`;
    const index = components.map(({ name }) => `[${name}](#${anchorOf(prefix + name)})`).join(', ');
    return [`## ${title}`, index, ...components.map((component) => entryOf(component, prefix))].join('\n\n');
  });
  return format([INTRODUCTION, ...sections].join('\n\n'), { ...(await resolveConfig(REFERENCE)), parser: 'markdown' });
}

function entryOf(component: ComponentSpecification, prefix: string): string {
  const reserved = component.reservedParameters.map((name) => `\`${name}\``).join(', ');
  const notes = [
    escape(component.description),
    !component.allowBody && 'Discards its body.',
    !component.allowInformalParameters ? 'No informal parameters.' : reserved && `Reserves ${reserved}.`,
  ];
  const rows = component.parameterNames.map((name) => rowOf(component.getParameter(name)!));
  const table =
    rows.length > 0 ? ['| Parameter | Type | Direction | Meaning |', '| - | - | - | - |', ...rows].join('\n') : '';
  return `### ${prefix}${component.name}\n\n${notes.filter(Boolean).join(' ')}\n\n${table}`;
}

function rowOf({ name, required, type, direction, description, defaultValue }: ParameterSpecification): string {
  const isWorthShowing = defaultValue && defaultValue !== 'null' && defaultValue.length < 40;
  const preset = isWorthShowing && !/default/i.test(description ?? '') ? ` Default: \`${defaultValue}\`.` : '';
  return `| ${required ? `**${name}**` : name} | ${shortNameOf(type)} | ${direction} | ${escape(description)}${preset} |`;
}

/** A Java type as the manual calls it: without its package, and without the `I` of an interface. */
function shortNameOf(type = 'any'): string {
  const name = type.slice(type.lastIndexOf('.') + 1);
  return name === 'IRender' ? 'Renderable' : name.replace(/^I(?=[A-Z][a-z])/, '');
}

const escape = (text = '') => text.replace(/[<|*]/g, '\\$&');
