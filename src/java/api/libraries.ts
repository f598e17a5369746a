import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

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

/** The parts of Commons Lang and Commons Collections that applications commonly use, beside `StringUtils`. */
export const libraries = (): ApiTable => ({
  'org.apache.commons.lang.enum.Enum': namedEnum(),
  'org.apache.commons.lang.enums.Enum': namedEnum(),
  ...builders('org.apache.commons.lang'),
  ...builders('org.apache.commons.lang3'),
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
