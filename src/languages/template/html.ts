// What HTML, and the libraries that give attributes a meaning, say of elements and attributes.

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(/\s+/));

const VOID_ELEMENTS = setOf('area base br col embed hr img input link meta source track wbr');

const URL_ATTRIBUTE =
  /^(?:href|src|action|formaction|poster|cite|data|ping|background|manifest|longdesc|xlink:href|(?:data-)?hx-(?:get|post|put|patch|delete|action|push-url|replace-url))$/i;

/** Event handlers and documents, and the expressions of htmx, Alpine and Vue. */
const CODE_ATTRIBUTE =
  /^(?:on[a-z]{3,}$|srcdoc$|(?:data-)?hx-(?:on|vars)|[@:]|v-|x-(?:data|init|on|bind|effect|text|html|show|if|for|model)\b)/i;

const BOOLEAN_ATTRIBUTES = setOf(
  `allowfullscreen async autofocus autoplay capture checked controls crossorigin default defer disabled download
  formnovalidate hidden inert ismap itemscope loop multiple muted nomodule novalidate open playsinline popover readonly
  required reversed selected`,
);

const WORDS = new Map<string, readonly [no: string, yes: string]>([
  ['translate', ['no', 'yes']],
  ...['autocomplete', 'autocorrect', 'autocapitalize'].map((name) => [name, ['off', 'on']] as const),
  ...['contenteditable', 'draggable', 'spellcheck', 'writingsuggestions', 'value'].map(
    (name) => [name, ['false', 'true']] as const,
  ),
]);

const OTHER_ATTRIBUTES = setOf(
  `accept accesskey align alt border class color cols colspan content dir enctype for form height id inputmode label lang
  list loading max maxlength media method min minlength name nonce part pattern placeholder rel role rows rowspan scope
  size sizes slot span start step style tabindex target title type valign width wrap`,
);

export function isVoidElement(name: string): boolean {
  return VOID_ELEMENTS.has(name.toLowerCase());
}

export function holdsUrl(attribute: string): boolean {
  return URL_ATTRIBUTE.test(attribute);
}

export function holdsCode(attribute: string): boolean {
  return CODE_ATTRIBUTE.test(attribute);
}

/** Whether its presence alone means true, as with `checked`. */
export function isBooleanAttribute(attribute: string): boolean {
  return BOOLEAN_ATTRIBUTES.has(attribute.toLowerCase());
}

/** How an attribute spells false and true, if leaving it out does not mean false. */
export function wordsOf(attribute: string): readonly [no: string, yes: string] | undefined {
  return /^(?:aria|data)-/i.test(attribute) ? ['false', 'true'] : WORDS.get(attribute.toLowerCase());
}

export function isKnownAttribute(attribute: string): boolean {
  const name = attribute.toLowerCase();
  return (
    /[-:]/.test(name) ||
    [holdsUrl, holdsCode, isBooleanAttribute].some((is) => is(name)) ||
    WORDS.has(name) ||
    OTHER_ATTRIBUTES.has(name)
  );
}

/** Whether a browser would run the URL, or show a document that it holds. */
export function isScriptUrl(url: string): boolean {
  if (!url.includes(':')) return false;
  // A browser ignores control characters before the scheme, and tabs and line ends inside it.
  const plain = url.replace(/^[\0- ]+|[\t\n\r]/g, '');
  if (/^data:/i.test(plain))
    return !/^data:(?:image\/(?!svg)|audio\/|video\/|font\/|text\/(?:plain|csv|calendar)[;,]|application\/(?:pdf|json|octet-stream)[;,])/i.test(
      plain,
    );
  return /^(?:javascript|vbscript):/i.test(plain);
}

/** What is written in place of a script URL. It leads nowhere. */
export const BLOCKED_URL = 'about:invalid';
