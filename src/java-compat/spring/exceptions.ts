import { RuntimeException } from '../exceptions.js';

/** Spring's `BeansException`. */
export class BeansException extends RuntimeException {}
/** Spring's `NoSuchBeanDefinitionException`. */
export class NoSuchBeanDefinitionException extends BeansException {}
