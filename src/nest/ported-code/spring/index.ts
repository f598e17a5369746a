export { ApplicationContext } from './application-context.js';
export type { BeanProvider } from './bean-factory.js';
export { Beans } from './beans.js';
export { BeansException, NoSuchBeanDefinitionException } from './exceptions.js';
export { SpringModule } from './spring-module.js';
export { ContextLoaderListener, GenericFilterBean, OncePerRequestFilter, springClasses } from './web.js';
