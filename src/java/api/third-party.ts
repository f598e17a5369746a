import { type ApiEntry, type ApiTable, HELPERS, lines } from './notation.js';

const BEANS = 'org.springframework.beans.factory';
const CONTEXT = 'org.springframework.context';
const WEB = 'org.springframework.web';
const CURRENT = 'java.ApplicationContext.current()';

/** Every kind of context or factory is the one context here. */
function context(parent: string, ...members: string[]): ApiEntry {
  return { ts: 'ApplicationContext', from: HELPERS, extends: [parent], members };
}

/** An interface that only tells Spring what to call. */
const CALLBACK: ApiEntry = { ts: 'unknown', interface: true };

function loadedFrom(...parameters: string[]): string[] {
  return parameters.map((list) => `new(${list}) => ${CURRENT}`);
}

const spring = (): ApiTable => ({
  [`${BEANS}.BeanFactory`]: {
    ts: 'ApplicationContext',
    from: HELPERS,
    interface: true,
    members: lines`
      Object getBean(String)
      T getBean(String, java.lang.Class<T>) => $0.getBean<$T>($1)
      T getBean(java.lang.Class<T>) => $0.getBean<$T>($1)
      boolean containsBean(String)
      boolean isSingleton(String)`,
  },
  [`${BEANS}.ListableBeanFactory`]: context(
    `${BEANS}.BeanFactory`,
    'String[] getBeanDefinitionNames()',
    'String[] getBeanNamesForType(Class)',
    'Map~ getBeansOfType(Class)',
    'boolean containsBeanDefinition(String) => $0.containsBean($1)',
  ),
  [`${CONTEXT}.ApplicationContext`]: context(`${BEANS}.ListableBeanFactory`),
  [`${WEB}.context.WebApplicationContext`]: context(
    `${CONTEXT}.ApplicationContext`,
    `static String ROOT_WEB_APPLICATION_CONTEXT_ATTRIBUTE => '${WEB}.context.WebApplicationContext.ROOT'`,
  ),
  [`${CONTEXT}.ConfigurableApplicationContext`]: context(`${CONTEXT}.ApplicationContext`),
  [`${CONTEXT}.support.AbstractApplicationContext`]: context(`${CONTEXT}.ConfigurableApplicationContext`),
  ...Object.fromEntries(
    ['ClassPath', 'FileSystem'].map((place) => [
      `${CONTEXT}.support.${place}XmlApplicationContext`,
      context(`${CONTEXT}.support.AbstractApplicationContext`, ...loadedFrom('String', 'String[]')),
    ]),
  ),
  [`${BEANS}.xml.XmlBeanFactory`]: context(`${BEANS}.ListableBeanFactory`, ...loadedFrom('Object')),
  [`${WEB}.context.support.WebApplicationContextUtils`]: {
    ts: 'unknown',
    members: ['', 'Required'].map(
      (need) => `static WebApplicationContext get${need}WebApplicationContext(ServletContext) => ${CURRENT}`,
    ),
  },
  [`${WEB}.context.ContextLoader`]: {
    ts: 'unknown',
    members: [`static WebApplicationContext getCurrentWebApplicationContext() => ${CURRENT}`],
  },
  [`${WEB}.context.ContextLoaderListener`]: {
    from: HELPERS,
    open: true,
    extends: ['ServletContextListener'],
    members: [
      'new()',
      ...['Initialized', 'Destroyed'].map((event) => `async void context${event}(ServletContextEvent)`),
    ],
  },
  [`${WEB}.filter.GenericFilterBean`]: {
    from: HELPERS,
    open: true,
    extends: ['javax.servlet.Filter'],
    fields: ['filterConfig', 'logger'],
    members: lines`
      new()
      org.apache.commons.logging.Log logger
      async void init(FilterConfig)
      async void initFilterBean()
      async void destroy()
      FilterConfig getFilterConfig()
      String getFilterName()
      ServletContext getServletContext()`,
  },
  [`${WEB}.filter.OncePerRequestFilter`]: {
    from: HELPERS,
    open: true,
    extends: ['GenericFilterBean'],
    members: lines`
      new()
      async void doFilter(ServletRequest, ServletResponse, FilterChain)
      async void doFilterInternal(HttpServletRequest, HttpServletResponse, FilterChain)
      async boolean~ shouldNotFilter(HttpServletRequest)`,
  },
  'org.springframework.beans.BeansException': { from: HELPERS, extends: ['RuntimeException'] },
  [`${BEANS}.NoSuchBeanDefinitionException`]: { from: HELPERS, extends: ['BeansException'] },

  [`${BEANS}.InitializingBean`]: CALLBACK,
  [`${BEANS}.DisposableBean`]: CALLBACK,
  [`${BEANS}.FactoryBean`]: CALLBACK,
  [`${BEANS}.BeanNameAware`]: CALLBACK,
  [`${BEANS}.BeanFactoryAware`]: CALLBACK,
  [`${CONTEXT}.ApplicationContextAware`]: CALLBACK,
});

const digester = (): ApiTable => ({
  'org.apache.commons.digester.Digester': {
    from: HELPERS,
    members: lines`
      new()
      ${['Validating', 'NamespaceAware', 'UseContextClassLoader'].map((name) => `void set${name}(boolean) => void $1`)}
      void push(Object)
      Object pop()
      Object peek()
      Object peek(int)
      Object getRoot()
      void addObjectCreate(String, Class)
      void addSetProperties(String)
      void addSetProperties(String, String, String)
      void addSetProperties(String, String[], String[])
      void addBeanPropertySetter(String)
      void addBeanPropertySetter(String, String)
      ${['Next', 'Top', 'Root'].flatMap((end) => [
        `void addSet${end}(String, String)`,
        `void addSet${end}(String, String, String) => $0.addSet${end}($1, $2)`,
      ])}
      ${['', ', int', ', int, String[]', ', int, Class[]'].map((more) => `void addCallMethod(String, String${more})`)}
      void addCallParam(String, int)
      void addCallParam(String, int, String)
      ${['InputStream', 'Reader', 'File'].map((input) => `Object parse(java.io.${input})`)}`,
  },
});

/** Spring's container and Commons Digester, through which many applications reach all else. */
export const thirdParty = (): ApiTable => ({ ...spring(), ...digester() });
