import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

/** The levels for which our logger has a method. */
const PLAIN_LEVELS = ['debug', 'info', 'warn', 'error'];
const JDK_LEVELS = ['SEVERE', 'WARNING', 'INFO', 'CONFIG', 'FINE', 'FINER', 'FINEST'];

function logger(members: readonly string[]): ApiEntry {
  return { ts: 'Log', from: HELPERS, members };
}

function levels(type: string, names: readonly string[]): ApiEntry {
  return { ts: 'java.Level', members: [...names, 'ALL', 'OFF'].map((name) => `static ${type} ${name} => '${name}'`) };
}

function factories(type: string, method: string): string[] {
  return [
    `static ${type} ${method}(java.lang.Class) => new java.Log(java.Classes.getSimpleName($1))`,
    `static ${type} ${method}(String) => new java.Log($1)`,
  ];
}

function usualMethods(message: string): string[] {
  return lines`
    boolean isDebugEnabled()
    boolean isInfoEnabled()
    ${['Trace', 'Warn', 'Error', 'Fatal'].map((level) => `boolean is${level}Enabled() => java.Logs.isEnabled('${level.toUpperCase()}')`)}
    ${[message, `${message}, Throwable`].flatMap((list) => [
      ...PLAIN_LEVELS.map((level) => `void ${level}(${list})`),
      `void trace(${list}) => $0.log('TRACE', $*)`,
      `void fatal(${list}) => $0.error($*)`,
    ])}`;
}

const LOG4J = 'org.apache.log4j';
const JDK = 'java.util.logging';

/** All of them write to Nest's logger, whose levels are set in Nest. */
export const logging = (): ApiTable => ({
  'org.apache.commons.logging.Log': logger(usualMethods('Object')),
  'org.apache.commons.logging.LogFactory': {
    ts: 'unknown',
    members: factories('org.apache.commons.logging.Log', 'getLog'),
  },

  [`${LOG4J}.Level`]: levels(`${LOG4J}.Level`, ['TRACE', 'DEBUG', 'INFO', 'WARN', 'ERROR', 'FATAL']),
  [`${LOG4J}.Category`]: logger(lines`
    ${usualMethods('Object')}
    ${factories('Category', 'getInstance')}
    boolean isEnabledFor(Level) => java.Logs.isEnabled($1)
    void log(Level, Object)
    void log(Level, Object, Throwable)`),
  [`${LOG4J}.Logger`]: {
    ...logger([...factories('Logger', 'getLogger'), "static Logger getRootLogger() => new java.Log('root')"]),
    extends: ['Category'],
  },
  [`${LOG4J}.LogManager`]: { ts: 'unknown', members: factories('Logger', 'getLogger') },

  'org.slf4j.Logger': logger(lines`
    ${usualMethods('String')}
    ${['trace', ...PLAIN_LEVELS].map((level) => `void ${level}(String, Typed...) => $0.log('${level.toUpperCase()}', ...java.Logs.filled($*))`)}`),
  'org.slf4j.LoggerFactory': { ts: 'unknown', members: factories('Logger', 'getLogger') },

  [`${JDK}.Level`]: levels('Level', JDK_LEVELS),
  [`${JDK}.Logger`]: logger(lines`
    static Logger getLogger(String) => new $0($1)
    static Logger getGlobal() => new $0('global')
    static Logger getAnonymousLogger() => new $0('')
    ${JDK_LEVELS.map((level) => `void ${level.toLowerCase()}(String) => $0.log('${level}', $1)`)}
    boolean isLoggable(Level) => java.Logs.isEnabled($1)
    void log(Level, String)
    void log(Level, String, Throwable)
    void log(Level, String, Object) => $0.log($1, java.Logs.numbered($2, [$3]))
    void log(Level, String, Object[]) => $0.log($1, java.Logs.numbered($2, $3))
    void entering(String, String) => $0.log('FINER', ['ENTRY', $1, $2].join(' '))
    void exiting(String, String) => $0.log('FINER', ['RETURN', $1, $2].join(' '))
    void throwing(String, String, Throwable) => $0.log('FINER', ['THROW', $1, $2].join(' '), $3)`),
});
