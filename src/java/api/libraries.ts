import { type ApiEntry, type ApiTable, HELPERS, lines, via } from './notation.js';

const namedEnum = (): ApiEntry => ({
  ts: 'NamedEnum',
  from: HELPERS,
  open: true,
  extends: ['Comparable', 'Serializable'],
  fields: ['name'],
  members: lines`
    new(String)
    String getName()
    String toString() => $0.toString()
    int compareTo(Object)
    static org.apache.commons.lang.enum.Enum~ getEnum(java.lang.Class, String) => java.findConstant($1, $2)
    static List getEnumList(java.lang.Class) => java.constantsOf($1)
    static Iterator iterator(java.lang.Class) => java.iterator(java.constantsOf($1))`,
});

const STYLES = ['DEFAULT', 'MULTI_LINE', 'NO_FIELD_NAMES', 'SHORT_PREFIX', 'SIMPLE'];

/** Each type that a ToStringBuilder prints in its own way. */
const PRINTED = Object.entries({
  Object: '',
  'Object[]': '[]',
  float: 'float',
  double: 'double',
  Float: 'float',
  Double: 'double',
  long: '',
  int: '',
  char: '',
  boolean: '',
});

/** Each type that a HashCodeBuilder hashes in its own way. */
const HASHED = Object.entries({
  Object: '$1',
  int: '$1',
  char: '$1',
  boolean: '$1 ? 0 : 1',
  ...Object.fromEntries(['long', 'float', 'double'].map((type) => [type, `java.typed($1, '${type}')`])),
});

function builders(lang: string): ApiTable {
  const [text, style, equals, hash, compare] = [
    'ToStringBuilder',
    'ToStringStyle',
    'EqualsBuilder',
    'HashCodeBuilder',
    'CompareToBuilder',
  ].map((name) => `${lang}.builder.${name}`) as [string, string, string, string, string];
  return {
    [style]: { ts: 'java.ToStringStyle', members: STYLES.map((name) => `static ${style} ${name}_STYLE => '${name}'`) },
    [text]: {
      from: HELPERS,
      members: lines`
        new(Object)
        new(Object, ${style})
        static String reflectionToString(Object)
        static String reflectionToString(Object, ${style})
        ${PRINTED.flatMap(([type, printed]) => [
          `${text} append(String, ${type}) => $0.append($1, $2${printed && `, '${printed}'`})`,
          `${text} append(${type}) => $0.append(null!, $1${printed && `, '${printed}'`})`,
        ])}
        ${text} appendSuper(String)
        String toString() => $0.toString()
        String build() => $0.toString()`,
    },
    [`${lang}.builder.ReflectionToStringBuilder`]: {
      ts: 'unknown',
      members: ['Object', `Object, ${style}`].map(
        (list) => `static String toString(${list}) => java.ToStringBuilder.reflectionToString($*)`,
      ),
    },
    [equals]: {
      from: HELPERS,
      members: lines`
        new()
        static boolean reflectionEquals(Object, Object)
        ${equals} append(Object, Object)
        ${equals} appendSuper(boolean) => $0.append($1, true)
        boolean isEquals() => $0.isEqual`,
    },
    [hash]: {
      from: HELPERS,
      members: lines`
        new()
        new(int, int)
        static int reflectionHashCode(Object)
        ${HASHED.map(([type, value]) => `${hash} append(${type}) => $0.append(${value})`)}
        ${['Object', 'int', 'byte', 'char'].map((type) => `${hash} append(${type}[]) => $0.appendEach($1)`)}
        ${hash} appendSuper(int) => $0.append($1)
        int toHashCode()
        int hashCode() => $0.toHashCode()`,
    },
    [compare]: {
      from: HELPERS,
      members: [
        'new()',
        `${compare} append(Object, Object)`,
        `${compare} appendSuper(int) => $0.append($1, 0)`,
        'int toComparison()',
      ],
    },
  };
}

function statics(helpers: string, members: readonly string[]): ApiEntry {
  return {
    ts: 'unknown',
    members: via(
      helpers,
      members.map((member) => `static ${member}`),
    ),
  };
}

function utilities(lang: string): ApiTable {
  return {
    [`${lang}.ObjectUtils`]: statics(
      'ObjectUtils',
      lines`
      boolean equals(Object, Object) => java.Objects.equals($*)
      int hashCode(Object) => java.Objects.hashCode($1)
      String toString(Object) => java.Objects.toString($1, '')
      String toString(Object, String) => java.Objects.toString($*)
      T defaultIfNull(T, T) => java.Optional.ofNullable($1).orElse($2)`,
    ),
    [`${lang}.ArrayUtils`]: statics(
      'ArrayUtils',
      ['Object', 'int', 'long', 'char']
        .flatMap(
          (type) => lines`
      boolean isEmpty(${type}[]) => java.Collections.isEmpty($1)
      boolean isNotEmpty(${type}[]) => !java.Collections.isEmpty($1)
      boolean contains(${type}[], ${type}) => java.ArrayUtils.indexOf($*) >= 0
      int indexOf(${type}[], ${type})`,
        )
        .concat('T[] add(T[], T)', 'T[] addAll(T[], T[])'),
    ),
    [`${lang}.BooleanUtils`]: statics(
      'BooleanUtils',
      lines`
      boolean isTrue(Boolean) => java.Objects.equals($1, true)
      boolean isFalse(Boolean) => java.Objects.equals($1, false)
      boolean toBoolean(Boolean) => java.Objects.equals($1, true)`,
    ),
    [`${lang}.math.NumberUtils`]: statics(
      'NumberUtils',
      lines`
      boolean isDigits(String) => java.StringUtils.isNumeric($1, false)
      ${['int', 'long', 'double'].flatMap((type) => {
        const method = `${type}${type === 'long' ? '!' : ''} to${type[0]!.toUpperCase()}${type.slice(1)}`;
        return [`${method}(String)`, `${method}(String, ${type})`];
      })}`,
    ),
  };
}

/** The parts of Apache Commons that applications commonly use, beside `StringUtils`. */
export const libraries = (): ApiTable => ({
  'org.apache.commons.lang.enum.Enum': namedEnum(),
  'org.apache.commons.lang.enums.Enum': namedEnum(),
  ...builders('org.apache.commons.lang'),
  ...builders('org.apache.commons.lang3'),
  ...utilities('org.apache.commons.lang'),
  ...utilities('org.apache.commons.lang3'),
  'org.apache.commons.lang.StringEscapeUtils': statics(
    'StringEscapeUtils',
    ['Xml', 'JavaScript', 'Sql'].map((language) => `String escape${language}(String)`),
  ),
  'org.apache.commons.io.FilenameUtils': statics(
    'FilenameUtils',
    ['getName', 'getBaseName', 'getExtension', 'removeExtension'].map((name) => `String ${name}(String)`),
  ),
  'org.apache.commons.codec.digest.DigestUtils': statics(
    'DigestUtils',
    Object.entries({ md5: 'MD5', sha: 'SHA', sha1: 'SHA', sha256: 'SHA-256', sha512: 'SHA-512' }).flatMap(
      ([name, algorithm]) =>
        ['String', 'byte[]'].map((type) => `String ${name}Hex(${type}) => java.hexDigest('${algorithm}', $1)`),
    ),
  ),
  'org.apache.commons.collections.CollectionUtils': {
    ts: 'unknown',
    members: lines`
      static boolean isEmpty(Collection) => java.Collections.isEmpty($1)
      static boolean isNotEmpty(Collection) => !java.Collections.isEmpty($1)
      static boolean isEqualCollection(Collection, Collection) => java.Collections.haveSameElements($*)
      static boolean containsAny(Collection, Collection) => !java.Collections.disjoint($*)
      ${['Object[]', 'Iterator', 'Enumeration'].map((source) => `static void addAll(Collection, ${source}) => java.addAll($1, java.listOf($2))`)}`,
  },
});
