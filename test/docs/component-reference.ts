import { ContribLibrary } from 'nest-tapestry/contrib';
import { WmlLibrary } from 'nest-tapestry/wml';
import { FRAMEWORK } from '../../src/components/index.js';
import { readLibraryOptions } from '../../src/declarations/decorators/index.js';
import { Location } from '../../src/support/diagnostics/index.js';
import { DEFAULT_LIMITS } from '../../src/engine/index.js';
import { Deployment, type Namespace, SpecificationSource } from '../../src/declarations/loader/index.js';
import type { ComponentSpecification, ParameterSpecification } from '../../src/declarations/model/index.js';
import { type Example, examplesOf } from './component-examples.js';
import { anchorOf, generatedPage } from './manual.js';

export const REFERENCE = 'docs/components.md';

const INTRODUCTION = `Each entry has an example: a [modern template](templates.md#modern-templates), and then the members of the page class
that it uses. A parameter in bold is required, and [Pages and components](pages-and-components.md#parameters) explains
the directions. Unless its entry says otherwise, a component renders its body and takes informal parameters, which are
attributes that it passes on to its element. A reserved name cannot be one.`;

/** The framework's components by what they do: those to start with, and the others. */
export const JOBS: Readonly<Record<string, readonly [first: string[], others: string[]]>> = {
  Layout: [
    ['Shell', 'Body', 'RenderBody', 'Block', 'RenderBlock', 'Fragment'],
    ['Any', 'Frame', 'Script'],
  ],
  'Text and images': [
    ['Flashes', 'Image', 'InsertText'],
    ['Insert', 'Delegator', 'ExceptionDisplay', 'Rollover'],
  ],
  'Branches and loops': [
    ['If', 'ElseIf', 'Else', 'For'],
    ['Conditional', 'Foreach', 'KeyedForeach', 'ListEdit'],
  ],
  'Links and actions': [
    ['PageLink', 'DirectButton', 'DirectLink'],
    ['ActionLink', 'ExternalLink', 'GenericLink', 'ServiceLink'],
  ],
  Forms: [
    ['Form', 'Field', 'FieldError', 'Submit'],
    ['Button', 'FieldLabel', 'ImageSubmit', 'LinkSubmit'],
  ],
  Fields: [
    ['TextField', 'TextArea', 'Checkbox', 'Choice', 'Upload', 'Hidden'],
    ['DatePicker', 'Option', 'PropertySelection', 'Radio', 'RadioGroup', 'Select', 'ValidField'],
  ],
};

const LIBRARY_NOTES: Readonly<Record<string, string>> = {
  Contrib:
    'These need the [contrib library](contrib.md). [Tables](table.md) explains how the parts of a table fit together.',
  WML: 'These need the [WML library](wml.md), and a page class that extends `Deck`.',
};

/** Specifications name their types as Java does. These are the manual's names for those that differ. */
const TYPE_NAMES: Readonly<Record<string, string>> = {
  Boolean: 'boolean',
  int: 'number',
  IRender: 'Renderable',
  List: 'array',
  Number: 'number',
  String: 'string',
};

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

export function componentReference(): string {
  const sections = Object.entries(shippedComponents()).flatMap(([library, components]) => {
    const prefix = library === 'Framework' ? '' : `${library.toLowerCase()}:`;
    const examples = examplesOf(library);
    const names = components.map(({ name }) => name);
    const index = prefix ? [LIBRARY_NOTES[library]!, linksTo(names, prefix)] : [tableOfJobs()];
    const entries = components.flatMap((component) => entryOf(component, prefix, examples.get(component.name)!));
    return [`## ${library}`, ...index, ...entries];
  });
  return generatedPage('Component reference', [INTRODUCTION, ...sections]);
}

function linksTo(names: readonly string[], prefix = ''): string {
  return names.map((name) => `[${name}](#${anchorOf(prefix + name)})`).join(', ');
}

function tableOfJobs(): string {
  const rows = Object.entries(JOBS).map(
    ([job, [first, others]]) => `| ${job} | ${linksTo(first)} | ${linksTo(others)} |`,
  );
  return ['| Job | Start with | Others |', '| - | - | - |', ...rows].join('\n');
}

function entryOf(component: ComponentSpecification, prefix: string, example: Example): string[] {
  const reserved = component.reservedParameters.map((name) => `\`${name}\``).join(', ');
  const notes = [
    escape(component.description),
    !component.allowBody && 'Discards its body.',
    !component.allowInformalParameters ? 'No informal parameters.' : reserved && `Reserves ${reserved}.`,
  ];
  const rows = component.parameterNames.map((name) => rowOf(component.getParameter(name)!));
  const table =
    rows.length > 0 ? ['| Parameter | Type | Direction | Meaning |', '| - | - | - | - |', ...rows].join('\n') : '';
  return [
    `### ${prefix}${component.name}`,
    notes.filter(Boolean).join(' '),
    example.isComponent ? 'In the template of a component:' : '',
    fenced('html', example.template),
    fenced('ts', example.members),
    table,
  ].filter(Boolean);
}

function fenced(language: string, code: string): string {
  return code && ['```' + language, code, '```'].join('\n');
}

function rowOf({ name, required, type, direction, description, defaultValue }: ParameterSpecification): string {
  const isWorthShowing = defaultValue && defaultValue !== 'null' && defaultValue.length < 40;
  const preset = isWorthShowing && !/default/i.test(description ?? '') ? ` Default: \`${defaultValue}\`.` : '';
  return `| ${required ? `**${name}**` : name} | ${shortNameOf(type)} | ${direction} | ${escape(description)}${preset} |`;
}

/** A Java type as the manual calls it: without its package, and without the `I` of an interface. */
function shortNameOf(type = 'any'): string {
  const name = type.slice(type.lastIndexOf('.') + 1);
  return TYPE_NAMES[name] ?? name.replace(/^I(?=[A-Z][a-z])/, '');
}

const escape = (text = '') => text.replace(/[<|*]/g, '\\$&');
