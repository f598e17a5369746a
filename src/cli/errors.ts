import { errorCatalog } from '../support/diagnostics/index.js';

export const fault = errorCatalog({
  'classes-unloadable': (module: string, cause: unknown) => ({
    message: `The module ${module} cannot be loaded: ${(cause as Error).message}`,
    fix: 'Give the path of a compiled JavaScript file that exports the classes.',
    cause,
  }),
  'root-module-missing': (module: string) => ({
    message: `The module ${module} does not export an AppModule.`,
    fix: 'Give --module the compiled file of the root module, such as dist/app.module.js.',
  }),
  'platform-missing': (name: string, cause: unknown) => ({
    message: `${name} cannot be loaded.`,
    fix: `Install it: npm install ${name}`,
    cause,
  }),
  'address-unavailable': (address: string, cause: unknown) => ({
    message: `Cannot listen on ${address}: ${(cause as NodeJS.ErrnoException).code ?? String(cause)}.`,
    fix: 'Choose another with --port or --host.',
    cause,
  }),
});
