export { BEANS_MODULE, SpringBeans, type UnportedBean, type WrittenBeans } from './spring-beans.js';
