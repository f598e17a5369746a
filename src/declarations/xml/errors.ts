import { didYouMean, errorCatalog, type Location, sentences } from '../../support/diagnostics/index.js';

const tags = (names: readonly string[]): string => names.map((name) => `<${name}>`).join(', ');

export const fault = errorCatalog({
  'xml-malformed': (problem: string) => ({
    message: `The file is not well-formed XML: ${problem}.`,
    fix: 'A tag is written <name attribute="value">, and one root element holds everything else.',
  }),
  'xml-character-illegal': (code: number) => ({
    message: `XML cannot hold the control character U+${code.toString(16).toUpperCase().padStart(4, '0')}.`,
    fix: 'Delete it. If there are many, the file is not text or has another encoding than it declares.',
  }),
  'xml-root-missing': () => ({
    message: 'The root element should start here.',
    fix: 'Only the XML declaration, comments and one DOCTYPE may come before it.',
  }),
  'xml-root-repeated': (name: string) => ({
    message: `<${name}> comes after the end of the root element.`,
    fix: 'Move it inside the root element.',
  }),
  'xml-unterminated': (opening: string, closing: string) => ({
    message: `This ${opening} never ends.`,
    fix: `End it with ${closing}.`,
  }),
  'xml-tag-mismatch': (found: string, open: string, opened: Location) => ({
    message: `</${found}> comes while <${open}> of line ${opened.line} is still open.`,
    fix: `Close it with </${open}>, or end its start tag with "/>".`,
    related: [opened],
  }),
  'xml-tag-unclosed': (name: string) => ({
    message: `The file ends while <${name}> is still open.`,
    fix: `Close it with </${name}>.`,
  }),
  'xml-ampersand-bare': () => ({
    message: 'This "&" starts no entity or character reference.',
    fix: 'Write &amp; for it. In an expression, "and" means the same as "&&".',
  }),
  'xml-bracket-bare': () => ({
    message: 'This "<" starts no tag.',
    fix: 'Write &lt; for it, or put the text between <![CDATA[ and ]]>.',
  }),
  'xml-bracket-in-attribute': () => ({
    message: 'The attribute value that starts here holds a "<".',
    fix: 'Write &lt; for it, or add the closing quote if that is missing.',
  }),
  'xml-attribute-repeated': (name: string, first: Location) => ({
    message: `The tag has the attribute "${name}" twice.`,
    fix: 'Remove one of them.',
    related: [first],
  }),
  'xml-too-deep': (limit: number) => ({
    message: `Elements are nested more than ${limit} deep.`,
    fix: 'Nest them less, or raise limits.tagDepth.',
  }),

  'doctype-malformed': () => ({
    message: 'The DOCTYPE cannot be read from here on.',
    fix: 'Its form is <!DOCTYPE root PUBLIC "id" "url">, with any <!ENTITY name "text"> between [ and ] before the ">".',
  }),
  'doctype-missing': (doctype: string) => ({
    message: 'The file has no DOCTYPE with a public id, which tells the version of its format.',
    fix: `Put this line before the root element: ${doctype}`,
  }),
  'doctype-unknown': (publicId: string, doctype: string) => ({
    message: `"${publicId}" is not a format that Tapestry 3 reads in this kind of file.`,
    fix: `For a Tapestry 3 file, write: ${doctype}`,
  }),
  'doctype-root-mismatch': (declared: string, root: string) => ({
    message: `The DOCTYPE names "${declared}", but the root element is <${root}>.`,
    fix: `Start it with <!DOCTYPE ${root}.`,
  }),

  'entity-unknown': (name: string, known: Iterable<string>) => ({
    message: `The entity "${name}" is not declared.`,
    fix: sentences(
      "XML has none of HTML's names: write a number, such as &#160;, or declare the entity in the DOCTYPE.",
      didYouMean(name, known),
    ),
  }),
  'entity-recursive': (name: string) => ({
    message: `The entity "${name}" contains itself.`,
    fix: 'Remove the reference that closes the circle.',
  }),
  'entity-limit': (limit: number, unit: 'characters' | 'references' | 'levels') => ({
    message: `The entities of this file expand to more than ${limit} ${unit}.`,
    fix: 'Use fewer entities inside entities.',
  }),
  'entity-url': (name: string, url: string, declared: Location) => ({
    message: `The entity "${name}" is at ${url}, and only files of the application are read.`,
    fix: 'Copy it into the application and give its relative path.',
    related: [declared],
  }),
  'entity-file-missing': (name: string, file: string, declared: Location) => ({
    message: `The entity "${name}" is the file ${file}, which the application does not have.`,
    fix: 'The path starts from the file that declares the entity, and cannot leave the context root or the classpath.',
    related: [declared],
  }),
  'entity-file-in-attribute': (name: string) => ({
    message: `The entity "${name}" is a file, which XML does not allow in an attribute value.`,
    fix: 'Give the value as the body of the element.',
  }),

  'element-root-wrong': (found: string, expected: string) => ({
    message: `The root element is <${found}>, where this kind of file has <${expected}>.`,
    fix: `Rename the element to <${expected}>, or check that the right file is named.`,
  }),
  'element-unknown': (name: string, parent: string, allowed: readonly string[]) => ({
    message: `<${parent}> cannot hold <${name}>.`,
    fix: didYouMean(name, allowed) ?? (allowed.length > 0 ? `It may hold ${tags(allowed)}.` : 'It holds no elements.'),
  }),
  'element-other-version': (name: string, version: string, other: string, allowed: readonly string[]) => ({
    message: `<${name}> belongs to version ${other} of the format, and the DOCTYPE says ${version}.`,
    fix: `Change the DOCTYPE, or use one of ${tags(allowed)}.`,
  }),
  'element-out-of-order': (name: string, later: string, place: Location) => ({
    message: `<${name}> must come before <${later}>.`,
    fix: `Move it above line ${place.line}.`,
    related: [place],
  }),
  'element-repeated': (name: string, parent: string, first: Location) => ({
    message: `<${parent}> can hold only one <${name}>.`,
    fix: 'Join the two.',
    related: [first],
  }),
  'element-required': (name: string, parent: string) => ({
    message: `<${parent}> needs a <${name}>.`,
    fix: `Add <${name}>…</${name}> inside it.`,
  }),
  'element-text-unexpected': (name: string) => ({
    message: `<${name}> cannot hold text.`,
    fix: 'Remove the text, or make it a comment.',
  }),

  'attribute-unknown': (name: string, element: string, allowed: readonly string[]) => ({
    message: `<${element}> has no attribute "${name}".`,
    fix: didYouMean(name, allowed) ?? 'Remove it.',
  }),
  'attribute-other-version': (name: string, version: string, other: string, allowed: readonly string[]) => ({
    message: `The attribute "${name}" belongs to version ${other} of the format, and the DOCTYPE says ${version}.`,
    fix: sentences('Change the DOCTYPE or the attribute.', didYouMean(name, allowed)),
  }),
  'attribute-missing': (name: string, element: string) => ({
    message: `<${element}> needs the attribute "${name}".`,
    fix: `Add ${name}="…".`,
  }),
  'attribute-invalid': (name: string, value: string, advice: string) => ({
    message: `The attribute "${name}" cannot be "${value}".`,
    fix: advice,
  }),

  'name-duplicate': (what: string, name: string, first: Location) => ({
    message: `The ${what} "${name}" is declared twice: here and at ${first}.`,
    fix: 'Rename or remove one of them.',
    related: [first],
  }),
  'value-given-twice': (element: string, attribute: string) => ({
    message: `<${element}> has both the attribute "${attribute}" and a body.`,
    fix: 'Keep one of them.',
  }),
  'value-missing': (element: string, attribute: string) => ({
    message: `<${element}> has no value.`,
    fix: `Add ${attribute}="…", or write the value as its body.`,
  }),
  'value-unconvertible': (text: string, type: string, examples: string) => ({
    message: `"${text}" is not a value of type ${type}.`,
    fix: `Write ${examples}.`,
  }),

  'component-type-and-copy': (id: string) => ({
    message: `The component "${id}" has both "type" and "copy-of".`,
    fix: 'Remove "type": a copy has the type of its original.',
  }),
  'component-type-missing': (id: string) => ({
    message: `The component "${id}" has neither "type" nor "copy-of".`,
    fix: 'Add type="…".',
  }),
  'component-original-missing': (id: string, earlier: Iterable<string>) => ({
    message: `No component "${id}" is declared above this copy of it.`,
    fix: sentences('The original must come first.', didYouMean(id, earlier)),
  }),
  'parameter-auto-optional': (name: string) => ({
    message: `The parameter "${name}" has the direction "auto", so it must always have a binding.`,
    fix: 'Add required="yes" or a default-value.',
  }),
  'parameter-default-unused': (name: string) => ({
    message: `The parameter "${name}" is required, so its default-value could never apply.`,
    fix: 'Remove one of the two attributes.',
  }),
  'library-id-reserved': (id: string) => ({
    message: `The library id "${id}" is that of the built-in components and pages.`,
    fix: 'Choose another id.',
  }),
});
