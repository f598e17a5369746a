import { RuntimeException } from '../../../java/translated-code/index.js';

/** Spring's `BeansException`. */
export class BeansException extends RuntimeException {}
/** Spring's `NoSuchBeanDefinitionException`. */
export class NoSuchBeanDefinitionException extends BeansException {}
