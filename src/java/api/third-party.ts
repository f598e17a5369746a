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
function callback(...members: string[]): ApiEntry {
  return { ts: 'unknown', interface: true, open: true, test: null, members };
}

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
      Object getBean(String, Class) => $0.getBean($1)
      Object getBean(Class)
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
      (need) => `static WebApplicationContext get${need}WebApplicationContext(Object) => ${CURRENT}`,
    ),
  },
  [`${WEB}.context.ContextLoader`]: {
    ts: 'unknown',
    members: [`static WebApplicationContext getCurrentWebApplicationContext() => ${CURRENT}`],
  },
  'org.springframework.beans.BeansException': { from: HELPERS, extends: ['RuntimeException'] },
  [`${BEANS}.NoSuchBeanDefinitionException`]: { from: HELPERS, extends: ['BeansException'] },

  [`${BEANS}.InitializingBean`]: callback(),
  [`${BEANS}.DisposableBean`]: callback(),
  [`${BEANS}.FactoryBean`]: callback(),
  [`${BEANS}.BeanNameAware`]: callback(),
  [`${BEANS}.BeanFactoryAware`]: callback(),
  [`${CONTEXT}.ApplicationContextAware`]: callback(),
});

/** Spring's container and Commons Digester, through which many applications reach all else. */
export const thirdParty = (): ApiTable => ({ ...spring() });
