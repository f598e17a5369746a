import { didYouMean, errorCatalog, type Location, sentences } from '../../support/diagnostics/index.js';

const searched = (places: readonly string[]): string | false =>
  places.length > 0 && `Looked for: ${[...new Set(places)].join(', ')}.`;

export function isMisspelling(written: string, name: string): boolean {
  return didYouMean(written, [name])?.startsWith('Did') ?? false;
}

export const fault = errorCatalog({
  'application-missing': (path: string) => ({
    message: `The application specification ${path} is not on the classpath.`,
    fix: 'Put it under WEB-INF/classes, or add its folder to the classpath.',
  }),
  'page-unknown': (name: string, known: Iterable<string>, places: string[]) => ({
    message: `There is no page "${name}".`,
    fix: sentences(didYouMean(name, known), searched(places), 'A decorated page must be listed under "pages".'),
    status: 404,
  }),
  'component-type-not-included': (type: string, reason: string) => ({
    message: `The component type "${type}" is not included in its library.`,
    fix: reason,
  }),
  'component-type-unknown': (type: string, known: Iterable<string>, places: string[]) => ({
    message: `There is no component type "${type}".`,
    fix: sentences(
      didYouMean(type, known),
      searched(places),
      'A decorated component must be listed under "components".',
    ),
  }),
  'library-unknown': (id: string, known: Iterable<string>, status: number) => ({
    message: `No library has the prefix "${id}" here.`,
    fix: sentences(didYouMean(id, known), 'Declare it with a <library> element or under "libraries".'),
    status,
  }),
  'library-circular': (id: string) => ({
    message: `The library "${id}" ends up containing itself.`,
    fix: 'Move what the libraries share into one that uses neither.',
  }),
  'specification-missing': (subject: string, places: string[]) => ({
    message: `The specification of ${subject} does not exist.`,
    fix: sentences(searched(places), 'A file in a source folder or a jar needs that on the classpath.'),
  }),
  'class-wrong-kind': (className: string, kind: 'page' | 'component') => ({
    message: `${className} cannot be the class of a ${kind}.`,
    fix:
      kind === 'page' ? 'Make it extend BasePage.' : 'Make it extend BaseComponent or AbstractComponent, not BasePage.',
  }),
  'property-type-unknown': (name: string, type: string) => ({
    message: `The property "${name}" has the type ${type}, and this application has no classes of its own.`,
    fix: 'Correct the name, or port the application\'s classes and list them under "classes".',
  }),
  'template-missing': (subject: string, places: string[], related: Location, built: boolean) => ({
    message: `There is no template for ${subject}.`,
    fix: sentences(
      built
        ? 'The compiler does not copy templates to dist. Add to nest-cli.json: ' +
            '"compilerOptions": { "assets": ["**/*.{html,properties}"] }. In a bundle that has no source map, ' +
            'a template must be named after its class, as issue-list.page.html is after IssueList.'
        : 'Add the file, or give the decorator a "template".',
      searched(places),
    ),
    related: [related],
  }),
  'template-not-copied': (source: string) => ({
    message: `The build has no copy of ${source}, so the application only runs where its sources are.`,
    fix: 'Add to nest-cli.json: "compilerOptions": { "assets": ["**/*.{html,properties}"] }.',
  }),
  'template-modern-invalid': (name: string, value: string) => ({
    message: `The property ${name} is "${value}".`,
    fix: 'Make it "true" or "false".',
  }),
  'template-external': () => ({
    message: 'A template is never fetched from a URL.',
    fix: 'Make $template a context or private asset, or fetch it in a template source delegate.',
  }),
  'template-not-a-page': (name: string, owner: string) => ({
    message: `There is no page "${name}": the file of that name is a template of ${owner}.`,
    fix: `To make it a page of its own as well, give it a specification, ${name}.page.`,
    status: 404,
  }),
  'template-not-rendered': (name: string, className: string) => ({
    message: `${name} has a template, but the built-in class ${className} writes its markup in code.`,
    fix: 'Remove the template and style the markup with CSS, or name a class of your own that extends BaseComponent.',
  }),
  'file-name-misspelt': (found: string, wanted: string) => ({
    message: `${found} is not used, since the name that is looked for is ${wanted}.`,
    fix: `Rename it to ${wanted}. Upper and lower case count, on Windows and macOS too.`,
  }),
  'asset-missing': (name: string, place: string) => ({
    message: `The file of the asset "${name}" does not exist.`,
    fix: `Looked for: ${place}. Put the file there, or correct the path.`,
  }),
  'component-undeclared': (id: string, known: Iterable<string>) => ({
    message: `No component "${id}" is declared.`,
    fix: sentences(didYouMean(id, known), `To name a type in the template, write "@${id}" or "${id}@Type".`),
  }),
  'component-written-as-tag': (type: string) => ({
    message: `<${type}> is sent to the browser as it is written: a component is placed by jwcid, not by the name of a tag.`,
    fix: `Write an HTML tag with jwcid="@${type}", as in <div jwcid="@${type}">. If HTML's own tag is meant, write it in lower case.`,
  }),
  'form-control-unbound': (tag: string, name: string, field: string) => ({
    message: `The Form does not store what is entered in <${tag} name="${name}">, which has no jwcid.`,
    fix: `Give it jwcid="@${field}" and bind it to a property. If your code reads it with cycle.requestContext.getParameter(), give it jwcid="@Any".`,
  }),
  'component-declared-twice': (id: string, other: Location) => ({
    message: `The component "${id}" is given a type here, and is also declared at ${other}.`,
    fix: `Write jwcid="${id}" alone, or remove the declaration.`,
    related: [other],
  }),
  'parameter-unknown': (name: string, type: string, known: Iterable<string>) => ({
    message: `${type} has no parameter "${name}", and takes no informal parameters.`,
    fix: didYouMean(name, known) ?? 'Remove it, or declare a parameter of that name.',
  }),
  'parameter-near-miss': (written: string, name: string, type: string) => ({
    message: `${type} has no parameter "${written}", so this has no effect on it.`,
    fix: `Did you mean "${name}"?`,
  }),
  'parameter-prefix-missing': (name: string, text: string) => ({
    message: `The parameter "${name}" is given the text "${text}", and not the value of an expression.`,
    fix: `Write ${name}="ognl:${text}".`,
  }),
  'variable-name-invalid': (parameter: string) => ({
    message: `The parameter "${parameter}" takes the name of a variable.`,
    fix: `Write a plain name with no prefix, as in ${parameter}="item".`,
  }),
  'branch-without-start': (type: string) => ({
    message: `This ${type} does not follow an If, an ElseIf or a For.`,
    fix: 'Put it right after the end tag of one. Only white space and comments may stand between them.',
  }),
  'parameter-reserved': (name: string, type: string, known: Iterable<string>) => ({
    message: `${type} reserves the name "${name}", so it cannot be an informal parameter.`,
    fix:
      didYouMean(
        name,
        [...known].filter((one) => one.toLowerCase() === name.toLowerCase()),
      ) ?? 'Remove it: the component writes this attribute itself.',
  }),
  'parameter-bound-twice': (name: string, other: Location) => ({
    message: `The parameter "${name}" is bound here and also at ${other}.`,
    fix: 'Remove one of the two bindings.',
    related: [other],
  }),
  'parameter-required': (name: string, type: string, strangers: string[]) => {
    const near = strangers.find((stranger) => isMisspelling(stranger, name));
    return {
      message: `${type} requires the parameter "${name}", which is not bound.`,
      fix: near
        ? `Is "${near}" a misspelling of it?`
        : `Add ${name}="ognl:…" to the tag, or bind it where it is declared.`,
    };
  },
  'informal-inheritance-refused': (id: string, type: string) => ({
    message: `"${id}" inherits informal parameters, but ${type} takes none.`,
    fix: `Allow informal parameters on ${type}, or do not inherit them.`,
  }),
});
