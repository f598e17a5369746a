import { didYouMean, errorCatalog, type Location, sentences } from '../../support/diagnostics/index.js';

export const fault = errorCatalog({
  'application-empty': (root: string) => ({
    message: `There is no page or component in ${root}.`,
    fix: "Name the folder that holds WEB-INF, a .war, or a Maven or Ant project. For decorated classes, add --project. If the servlet's code names the .application file, add its source with --classpath.",
  }),
  'version-unsupported': (version: number) => ({
    message: `This is a Tapestry ${version} application, which is not supported.`,
    fix: `Only Tapestry 3 is read. The templates, specifications and API of Tapestry ${version} differ, so its pages would have to be written anew.`,
  }),
  'class-unsupported': (name: string) => ({
    message: `${name} is not among the JDK classes that are provided.`,
    fix: `Check its spelling, or write a class for it and add that to the "classes" option as '${name}'.`,
  }),
  'member-unknown': (owner: string, kind: string, name: string, known: Iterable<string>) => ({
    message: `${owner} has no ${kind} "${name}".`,
    fix: didYouMean(name, known) ?? `Add the ${kind}, or correct the name.`,
  }),
  'member-read-only': (owner: string, name: string) => ({
    message: `${owner} does not let "${name}" be changed, but it is written to here.`,
    fix: 'Give it a setter, or bind a property that can be written.',
  }),
  'member-arguments-missing': (owner: string, name: string, wanted: number, given: number) => ({
    message: `The method "${name}" of ${owner} needs ${wanted} ${wanted === 1 ? 'argument' : 'arguments'}, and gets ${given}.`,
    fix: 'Pass the others, or make them optional.',
  }),
  'member-arguments-unfit': (owner: string, name: string, given: number, signatures: readonly string[]) => ({
    message: `${owner} has no method "${name}" that takes ${given} ${given === 1 ? 'argument' : 'arguments'}.`,
    fix: `Use ${signatures.join(' or ')}.`,
  }),
  'binding-unassignable': (parameter: string) => ({
    message: `The parameter "${parameter}" is written to, but its expression cannot be assigned to.`,
    fix: `Bind it to a property, as in ${parameter}="ognl:propertyName".`,
  }),
  'binding-inherited-unbound': (parameter: string, type: string, inner: Location) => ({
    message: `${type} passes its parameter "${parameter}" on to a required one, so it must be bound here.`,
    fix: `Add ${parameter}="ognl:…" to the tag, or give the parameter a default value.`,
    related: [inner],
  }),
  'format-is-text': (text: string) => ({
    message: `The format of an Insert must be an object, and "${text}" is text.`,
    fix: 'Give the class a field such as money = new Intl.NumberFormat(…), and write format="ognl:money".',
  }),
  'script-unfound': (place: string) => ({
    message: 'The script specification that is named here does not exist.',
    fix: `Looked for: ${place}. Put the file there, or correct the path.`,
  }),
  'project-unreadable': (reason: string) => ({
    message: `The TypeScript project cannot be read: ${reason}`,
    fix: 'Give --project the path of a tsconfig.json.',
  }),
  'project-compiler-missing': (cause: unknown) => ({
    message: 'Checking with --project needs TypeScript, which cannot be loaded.',
    fix: 'Install it in the project: npm install --save-dev typescript',
    cause,
  }),

  // Why a page that was asked for does not count as running
  'page-not-shown': (status: number, target: string | undefined) => ({
    message: target ? `A new visitor is redirected to ${target}.` : `A new visitor gets the status ${status}.`,
    fix: 'If the page needs a login or parameters, try it with the page tester.',
  }),
  'page-not-requested': () => ({
    message: 'The project has stubs, and only a request shows whether a page meets one. Add --module to have it sent.',
    fix: 'Build the project, and add --module dist/app.module.js.',
  }),
  'page-not-served': () => ({
    message: 'The application that was started does not have the page.',
    fix: 'Give --module the root module that serves this context root.',
  }),
  'page-unanswered': (cause: unknown) => ({
    message: `The request got no answer: ${(cause as Error).message}`,
    fix: 'Look for a promise that never settles, or a back end that cannot be reached.',
    cause,
  }),

  // Warnings
  'asset-undeclared': (owner: string, name: string, known: Iterable<string>) => ({
    message: `${owner} declares no asset "${name}", so this is null.`,
    fix: didYouMean(name, known) ?? 'Declare the asset, or correct the name.',
  }),
  'message-missing': (key: string, catalog: string | undefined, known: Iterable<string>) => ({
    message: `There is no message "${key}", so the page shows [${key.toUpperCase()}].`,
    fix: sentences(
      didYouMean(key, known),
      catalog
        ? `The catalog is ${catalog}: add the key there.`
        : 'Add a .properties file that has the key, named as the template is.',
    ),
  }),
  'property-type-unported': (name: string, type: string) => ({
    message: `The property "${name}" is of the type ${type}. As long as no class at all is ported, the server refuses that.`,
    fix: 'Register a class under "classes": from then on, a type that resolves to nothing is just untyped.',
  }),
  'component-unused': (id: string, template: string) => ({
    message: `The component "${id}" is declared, but ${template} does not use it.`,
    fix: `Place it with jwcid="${id}", or remove it.`,
  }),
  'division-ambiguous': () => ({
    message:
      'Java drops the fraction of this division if both sides are whole numbers. Their types are not declared, so here it is kept.',
    fix: 'Declare both as int to drop it, or write "* 1.0" before the "/" to say that it is wanted.',
  }),
  'form-loop-unstable': (field: Location) => ({
    message:
      'This loop repeats form fields. If its source changes before the form is submitted, the visitor gets a stale link.',
    fix: 'Use ListEdit, which keeps the items in the form.',
    related: [field],
  }),
  'form-condition-unstable': (field: Location) => ({
    message:
      'This condition decides about form fields. If it changes before the form is submitted, the visitor gets a stale link.',
    fix: 'Use contrib:FormConditional, which keeps the outcome in the form.',
    related: [field],
  }),
  'listener-arguments-unfilled': (className: string, name: string) => ({
    message: `The listener "${name}" of ${className} is called with (cycle) or (component, cycle), but declares other arguments.`,
    fix: "Put @Listener() on the method to get the link's parameters as arguments.",
  }),
  'jsp-unsupported': (usesTags: boolean) => ({
    message: usesTags ? "Tapestry's JSP tags do not carry over, and JSP files are not run." : 'JSP files are not run.',
    fix: usesTags
      ? 'Make it a page, with PageLink or ExternalLink for the tags.'
      : 'Make it a page, a static file or a Nest controller.',
  }),
  'web-filter-unsupported': (className: string) => ({
    message: `The servlet filter ${className} is not run.`,
    fix: 'Translate it with "migrate --java", or do what it does in Nest middleware or in a guard.',
  }),
  'web-servlet-unsupported': (name: string) => ({
    message: `The servlet "${name}" is not a Tapestry application, and is not run.`,
    fix: 'Answer its URLs with a Nest controller.',
  }),
  'web-servlet-subclassed': (className: string) => ({
    message: `The application runs without the code of its servlet class, ${className}.`,
    fix: 'Translate it with "migrate --java", or move what it adds into a Nest provider.',
  }),
  'web-listener-unsupported': (className: string) => ({
    message: `The servlet listener ${className} is not run.`,
    fix: 'Translate it with "migrate --java", or do what it does in a lifecycle hook of a Nest provider.',
  }),
  'web-constraint-unsupported': (patterns: readonly string[]) => ({
    message: `The security constraint on ${patterns.join(', ') || 'these URLs'} asks for a role, and no container logs users in here. These URLs answer 403.`,
    fix: 'Set the option "userOf", which says who sent a request.',
  }),
  'project-value-unknown': () => ({
    message: 'This value is only known when the program runs, so it is left out of the check.',
    fix: 'Write it as a literal or a constant.',
  }),
});
