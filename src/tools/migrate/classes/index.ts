export { ClassUses } from './class-uses.js';
export { CLASSES_MODULE, classSources, writeClassesModule } from './classes-module.js';
export { type Decorate, type PortedClass, Porter } from './porter.js';
