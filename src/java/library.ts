// What `java.name` means in a template that an expression runs. `nest-tapestry/java` exports the same values.

export * from './api/framework-helpers.js';
