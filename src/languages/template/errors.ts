import { didYouMean, errorCatalog, type Location, type TapestryError } from '../../support/diagnostics/index.js';

/** An open element, as an error speaks of it. */
export interface LabelledElement {
  /** Such as `<span jwcid="@Insert">`. */
  readonly label: string;
  readonly location: Location;
}

const where = ({ label, location }: LabelledElement): string => `${label} of line ${location.line}`;

export const fault = errorCatalog({
  'template-comment-unclosed': () => ({
    message: 'This comment never ends.',
    fix: 'End it with "-->".',
  }),
  'template-tag-unfinished': (start: string) => ({
    message: `The tag that starts with "${start}" is not finished.`,
    fix: 'End it with ">". If it is not meant as a tag, write "&lt;" for "<".',
  }),
  'template-quote-unclosed': (tag: string, attribute: string, quote: string) => ({
    message: `The value of "${attribute}" in <${tag}> never ends.`,
    fix: `Add the closing ${quote}.`,
  }),
  'template-attribute-repeated': (tag: string, attribute: string, first: Location) => ({
    message: `<${tag}> has the attribute "${attribute}" twice.`,
    fix: 'Remove one of them. Tapestry 3.0 took a repeated attribute and used the last; 3.0.4 refuses it too.',
    related: [first],
  }),
  'template-attribute-value-missing': (tag: string, attribute: string) => ({
    message: `The attribute "${attribute}" of <${tag}> has an equals sign but no value.`,
    fix: `Give it a value; an empty one is ${attribute}="".`,
  }),
  'template-end-tag-unmatched': (tag: string) => ({
    message: `</${tag}> closes nothing: no <${tag}> is open here.`,
    fix: 'Remove it, or add its start tag. A start tag that ends in "/>" takes no end tag.',
  }),
  'template-end-tag-crossed': (tag: string, open: LabelledElement) => ({
    message: `</${tag}> comes while the ${where(open)} is still open.`,
    fix: 'Close that element first, or end its start tag with "/>". An element cannot start outside it and end inside.',
    related: [open.location],
  }),
  'template-component-unclosed': (label: string, tag: string) => ({
    message: `${label} is never closed.`,
    fix: `Add </${tag}>, or end the start tag with "/>".`,
  }),
  'template-jwcid-invalid': (jwcid: string) => ({
    message: `"${jwcid}" is not a valid jwcid.`,
    fix: /^\$verbatim\$$/i.test(jwcid)
      ? 'Remove it: only a modern template has $verbatim$. A classic one sends {{ }} as it is written.'
      : jwcid.startsWith('$')
        ? (didYouMean(jwcid, ['$content$', '$remove$', '$verbatim$']) ??
          'Only $content$, $remove$ and $verbatim$ start with a dollar sign.')
        : 'Write "id", "@Type", "id@Type" or "@library:Type". Each name starts with a letter, or an underscore and a letter, and goes on with letters, digits and underscores.',
  }),
  'template-id-repeated': (id: string, first: Location) => ({
    message: `The component "${id}" appears twice in the template, first on line ${first.line}.`,
    fix: 'Give one of them another id. In a specification, copy-of declares a second component like the first.',
    related: [first],
  }),
  'template-tag-discarded': (label: string, outer: LabelledElement) => ({
    message: `${label} can have no effect: it is inside the ${where(outer)}, whose body is discarded.`,
    fix: 'Move it out of that element, or make it plain markup.',
    related: [outer.location],
  }),
  'template-content-empty': (tag: string) => ({
    message: 'A $content$ element has no body, so nothing would be left of the template.',
    fix: `End its start tag with ">", and put </${tag}> after the content.`,
  }),
  'template-interpolation-unclosed': () => ({
    message: 'This "{{" is never closed.',
    fix: 'Close its quotes, and end it with "}}". For braces that are text, put jwcid="$verbatim$" on an element around them.',
  }),
  'template-interpolation-unsafe': (place: string, fix: string) => ({
    message: `No escaping makes a value safe ${place}.`,
    fix,
  }),
  'template-prefix-ignored': (tag: string, attribute: string) => ({
    message: `<${tag}> has no jwcid, so its attribute "${attribute}" is sent as it is written, prefix and all.`,
    fix: 'Add jwcid="@Any" to the tag, or make the template modern.',
  }),
  'template-habit-foreign': (habit: string, fix: string) => ({
    message: `${habit} does nothing on the server, and is sent as it is written.`,
    fix: `${fix} If it is meant for the browser, put jwcid="$verbatim$" on an element around it.`,
  }),
  'template-too-deep': (limit: number) => ({
    message: `Components are nested more than ${limit} deep here.`,
    fix: 'Look for missing end tags, or move the inner part into a component of its own.',
  }),
});

const UNSAFE_PLACES = {
  name: [
    'in the name of a tag or an attribute',
    'For a computed tag, use jwcid="@Any" with element="ognl:…". An attribute whose value is null is left out.',
  ],
  style: [
    'in a style',
    'Choose among classes. To compute a style all the same, write style="ognl:…" and keep visitors\' text out of it.',
  ],
  string: ["inside a script's string or comment", 'Leave the quotes out: in a script, {{ }} writes a JSON value.'],
  code: [
    'in an attribute that holds code or a document',
    'Put the value in a data-… attribute, and let the script read it there.',
  ],
} as const;

export function unsafeInterpolation(place: keyof typeof UNSAFE_PLACES, location: Location): TapestryError {
  const [where, fix] = UNSAFE_PLACES[place];
  return fault('template-interpolation-unsafe', location, where, fix);
}
