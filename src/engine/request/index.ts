export { mayGoUnseen } from './request-intent.js';
