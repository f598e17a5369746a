export { BEANS_MODULE, SpringBeans, type UnportedBean } from './spring-beans.js';
