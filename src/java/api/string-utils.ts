import { type ApiEntry, type ApiTable, lines, via } from './notation.js';

function each(type: string, names: string, ...lists: string[]): string[] {
  return names.split(/\s+/).flatMap((name) => lists.map((list) => `static ${type} ${name}(${list})`));
}

const TEXT = 'String';
const TWO = 'String, String';

function entry(members: readonly string[]): ApiEntry {
  return {
    ts: 'unknown',
    members: () =>
      via(
        'StringUtils',
        lines`
      ${members}
      static String EMPTY => ''
      ${each('boolean', 'isEmpty isNotEmpty isBlank isNotBlank isWhitespace', TEXT)}
      ${each('boolean', 'equals equalsIgnoreCase startsWith startsWithIgnoreCase endsWith endsWithIgnoreCase containsIgnoreCase', TWO)}
      ${each('boolean', 'contains', TWO, 'String, char')}
      ${each('int', 'length', TEXT)}
      ${each('int', 'indexOf', TWO, 'String, char', 'String, String, int')}
      ${each('int', 'lastIndexOf', TWO, 'String, char')}
      ${each('int', 'countMatches', TWO)}
      ${each('String', 'trim trimToEmpty trimToNull stripToEmpty stripToNull deleteWhitespace normalizeSpace chomp chop', TEXT)}
      ${each('String', 'upperCase lowerCase capitalize uncapitalize reverse', TEXT)}
      ${each('String', 'defaultString strip', TEXT, TWO)}
      ${each('String', 'defaultIfEmpty defaultIfBlank stripStart stripEnd removeStart removeEnd', TWO)}
      ${each('String', 'substringBefore substringAfter substringBeforeLast substringAfterLast', TWO)}
      ${each('String', 'substringBetween', TWO, 'String, String, String')}
      ${each('String', 'substring', 'String, int', 'String, int, int')}
      ${each('String', 'left right abbreviate repeat', 'String, int')}
      ${each('String', 'mid', 'String, int, int')}
      ${each('String', 'leftPad rightPad center', 'String, int', 'String, int, String', 'String, int, char')}
      ${each('String', 'remove', TWO, 'String, char')}
      ${each('String', 'replace', 'String, String, String', 'String, String, String, int')}
      ${each('String', 'replaceOnce', 'String, String, String')}
      ${each('String', 'replaceChars', 'String, String, String', 'String, char, char')}
      ${each('String[]', 'split splitPreserveAllTokens', TEXT, TWO, 'String, char')}
      ${each('String[]', 'split', 'String, String, int')}
      ${each('String', 'join', 'Object[]', ...['Object[]', 'Iterable', 'Iterator'].flatMap((parts) => [`${parts}, String`, `${parts}, char`]))}`,
      ),
  };
}

const CLASSIFIERS = ['isAlpha', 'isAlphanumeric', 'isNumeric'];

export const stringUtils = (): ApiTable => ({
  'org.apache.commons.lang.StringUtils': entry([
    ...each('boolean', CLASSIFIERS.join(' '), TEXT),
    'static String capitalise(String) => java.StringUtils.capitalize($1)',
    'static String clean(String) => java.StringUtils.trimToEmpty($1)',
  ]),
  // Version 3 no longer takes an empty text for letters or digits.
  'org.apache.commons.lang3.StringUtils': entry(
    CLASSIFIERS.map((name) => `static boolean ${name}(String) => java.StringUtils.${name}($1, false)`),
  ),
});
