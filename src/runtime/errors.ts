import { didYouMean, errorCatalog, sentences, sharedWordings } from '../support/diagnostics/index.js';

export const APPLICATION_ERROR_FIX =
  'If this is not meant to happen, follow the stack trace to the code that threw it.';

export const fault = errorCatalog({
  ...sharedWordings,
  'application-error': (cause: unknown, status: number) => ({
    message: cause instanceof Error ? `${cause.name}: ${cause.message}` : `Something threw ${String(cause)}.`,
    fix: APPLICATION_ERROR_FIX,
    status,
    cause,
  }),
  'component-not-attached': (className: string) => ({
    message: `This ${className} is not part of a page yet.`,
    fix: 'Move the code from the constructor or field initializer to finishLoad(), and get pages from the cycle.',
  }),
  'component-unknown': (id: string, container: string, known: Iterable<string>) => ({
    message: `${container} contains no component "${id}".`,
    fix: didYouMean(id, known) ?? 'Give the component that id, as in jwcid="id@Type", or correct the name.',
  }),
  'component-recursive': (types: string[]) => ({
    message: `A component contains itself: ${types.join(' > ')}.`,
    fix: 'For recursive markup, render a Block again with RenderBlock.',
  }),
  'component-too-deep': (limit: number) => ({
    message: `Components nest more than ${limit} deep here.`,
    fix: 'Flatten them, or raise limits.componentDepth.',
  }),
  'component-too-many': (limit: number) => ({
    message: `This page has more than ${limit} components.`,
    fix: 'Repeat markup with a loop, or raise limits.componentCount.',
  }),
  'component-not-awaiting': (type: string) => ({
    message: `${type} went on without waiting for its body or informal parameters, which met a promise.`,
    fix: 'Make renderComponent async and await renderBody() and renderInformalParameters(), or chain them with after().',
  }),
  'bean-unknown': (name: string, known: Iterable<string>) => ({
    message: `No bean "${name}" is declared.`,
    fix:
      didYouMean(name, known) ?? 'Declare it with @Bean() or <bean>, in the page or component whose template uses it.',
  }),
  'listener-unknown': (name: string, className: string, known: Iterable<string>) => ({
    message: `${className} has no listener method "${name}".`,
    fix: didYouMean(name, known) ?? 'Add the method to the class of the page or component whose template names it.',
  }),
  'listener-argument-missing': (name: string, position: number, cause: Error) => ({
    message: `The listener "${name}" got no value for its argument ${position}, and failed: ${cause.message}`,
    fix: 'If that is the cycle, import RequestCycle without "type". Otherwise pass it in the parameters of the link.',
    cause,
  }),
  'listener-argument-unfit': (method: string, position: number, type: string) => ({
    message: `The link has a value for argument ${position} of ${method} that is no ${type.toLowerCase()}.`,
    fix: 'If the link is your own, make its parameters agree with the types of the listener.',
    status: 400,
  }),
  'listener-parameter-unset': (name: string, property: string) => ({
    message: `The listener "${name}" reads the parameter "${property}", which is set only while its component renders.`,
    fix: `Pass what it needs in the link's parameters, such as an id. Outside loops, you can give the parameter direction: 'auto' instead.`,
  }),
  'attribute-unwritten': (name: string, type: string) => ({
    message: `${type} has no parameter "${name}", and its template does not write the attribute.`,
    fix: `Give ${type} a @Parameter() of that name, and use it in its template.`,
  }),
  'listener-parameters-unread': (name: string) => ({
    message: `The listener "${name}" is given the cycle as its argument, and not the parameters of the link.`,
    fix: 'Put @Listener() on the method, or read cycle.serviceParameters in it.',
  }),
  'message-malformed': (pattern: string, expected: string) => ({
    message: `Expected ${expected} in the message "${pattern}".`,
    fix: "Write {0}, {name} or {count, plural, one {# book} other {# books}}, and '{' for a brace that is text.",
  }),
  'message-count-missing': (pattern: string, name: string) => ({
    message: `The message "${pattern}" was given no number for "${name}".`,
    fix: 'Pass it, as in format("books", 3) for {0, …} or format("books", { count: 3 }) for {count, …}.',
  }),
  'listener-language-unknown': (language: string, known: Iterable<string>) => ({
    message: `No listener language "${language}" is registered.`,
    fix: sentences(didYouMean(language, known), 'Add one under "listenerLanguages", or use a method.'),
  }),
  'binding-read-only': (name: string, kind: string) => ({
    message: `The parameter "${name}" is written to, but it is bound to a ${kind}.`,
    fix: `Bind it to a property, as in ${name}="ognl:propertyName".`,
  }),
  'binding-promised': (name: string) => ({
    message: `"${name}" is a promise, and is read where nothing can wait for it.`,
    fix: 'Load the value earlier, as in pageBeginRender(), or await binding.object.',
  }),
  'parameter-wrong-type': (name: string, type: string, value: string, literal: boolean) => ({
    message: `The parameter "${name}" needs a value of type ${type}, and is ${value}.`,
    fix: sentences(
      literal && 'Without the prefix "ognl:", an attribute is plain text.',
      type.endsWith('IActionListener')
        ? `A listener method is bound as ${name}="ognl:listeners.methodName".`
        : 'Bind it to an expression that gives a value of that type.',
    ),
  }),
  'field-read-only': (name: string, kind: string) => ({
    message: `The field "${name}" stands for the ${kind} that it is declared as, and cannot be assigned.`,
    fix: 'Keep the value in another field: the framework fills this one.',
  }),
  'writer-no-open-tag': (name: string) => ({
    message: `The attribute "${name}" is written where no tag is open.`,
    fix: 'Write attributes right after begin() or beginEmpty().',
  }),
  'writer-no-open-element': (name: string | undefined) => ({
    message: name === undefined ? 'end() is called with no element open.' : `There is no open <${name}> to end.`,
    fix: 'Call end() once for each begin(), and not after beginEmpty().',
  }),
  'writer-name-invalid': (name: string) => ({
    message: `${JSON.stringify(name)} cannot be the name of an element.`,
    fix: 'Give the name alone, such as "div", and write its attributes separately.',
  }),
  'writer-promise': () => ({
    message: 'A promise is written to the page.',
    fix: 'Await it first.',
  }),
  'asset-unreadable': (url: string) => ({
    message: `The external asset ${url} is only an address, and is never fetched.`,
    fix: 'Fetch its URL yourself, or make it a context or private asset.',
  }),
});
