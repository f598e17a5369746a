import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

const LOG: ApiEntry = {
  ts: 'Log',
  from: HELPERS,
  members: lines`
    boolean isDebugEnabled()
    boolean isInfoEnabled()
    ${['debug', 'info', 'warn', 'error'].flatMap((level) => [`void ${level}(Object)`, `void ${level}(Object, Throwable)`])}
    void fatal(Object) => $0.error($*)
    void fatal(Object, Throwable) => $0.error($*)`,
};

const NAMED_ENUM: ApiEntry = {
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
    static org.apache.commons.lang.enum.Enum~ getEnum(Class, String) => java.findConstant($1, $2)
    static List getEnumList(Class) => java.constantsOf($1)
    static Iterator iterator(Class) => java.iterator(java.constantsOf($1))`,
};

/** The libraries that came with Tapestry, as far as applications commonly use them. */
export const libraries = (): ApiTable => ({
  'org.apache.commons.logging.Log': LOG,
  'org.apache.commons.logging.LogFactory': {
    ts: 'unknown',
    members: ['static Log getLog(Class) => new java.Log($1.name)', 'static Log getLog(String) => new java.Log($1)'],
  },
  'org.apache.log4j.Logger': {
    ...LOG,
    members: [
      ...LOG.members!,
      'static Logger getLogger(Class) => new $0($1.name)',
      'static Logger getLogger(String) => new $0($1)',
    ],
  },
  'org.apache.commons.lang.enum.Enum': NAMED_ENUM,
  'org.apache.commons.lang.enums.Enum': NAMED_ENUM,
  'org.apache.commons.lang.StringUtils': {
    ts: 'unknown',
    members: lines`
      static boolean isEmpty(String) => !$1
      static boolean isNotEmpty(String) => !!$1
      static boolean isBlank(String) => !$1?.trim()
      static boolean isNotBlank(String) => !!$1?.trim()
      static String defaultString(String) => $1 ?? ''`,
  },
});
