#!/usr/bin/env node
import { Command } from 'commander';
import { formatError, TapestryError } from '../support/diagnostics/index.js';
import { classesOption, classpathOption, collect, parsePort, parseProxies } from './options.js';

// Each command is imported when it runs, so that none pays for what another needs.
const program = new Command('nest-tapestry').description('Tapestry 3 applications on NestJS.').showHelpAfterError();

program
  .command('new')
  .description('Make a minimal application with a test. No file is overwritten.')
  .argument('<dir>', 'the folder to make it in')
  .action(async (dir) => (await import('./new.js')).createApplication(dir));

program
  .command('serve')
  .description('Run a context root, with its static files.')
  .argument('<root>', 'a folder or a .war')
  .option('--port <n>', 'the port to listen on', parsePort, 8080)
  .option('--host <address>', 'the address to listen on', '127.0.0.1')
  .option('--dev', 'show errors with their source, and reload files when they change')
  .option('--context-path <path>', 'the prefix of all URLs')
  .addOption(classpathOption())
  .addOption(classesOption())
  .option('--redis <url>', 'keep sessions in Redis; needs TAPESTRY_SECRET')
  .option(
    '--trust-proxy <addresses>',
    'believe the X-Forwarded headers of these addresses or subnets, with commas between',
    parseProxies,
  )
  .option('--fastify', 'run on Fastify and not on Express')
  .action(async (root, options) => (await import('./serve.js')).serve(root, options));

program
  .command('check')
  .description('Report all that is wrong in an application, and the classes that are left to port.')
  .argument('<root>', 'a context root, a .war, a Maven or Ant project, or with --project any folder of that')
  .addOption(classpathOption())
  .addOption(classesOption())
  .option('--project <tsconfig>', 'check expressions against the types of a TypeScript project')
  .option('--module <file>', 'a JavaScript module that exports the AppModule, to request the pages from')
  .option('--no-requests', 'only read the files: do not start the application and request its pages')
  .option('--json', 'print the result as JSON')
  .action(async (root, options) => (await import('./check.js')).check(root, options))
  // The application's code may have left a timer or a connection open.
  .hook('postAction', () => void process.stdout.write('', () => process.exit()));

program
  .command('migrate')
  .description('Write a Nest project for an application, with a class for each that is left to port.')
  .argument('<root>', 'a context root, a .war, or a Maven or Ant project; it is never changed')
  .requiredOption('--out <dir>', 'the folder to write the project to; no file is overwritten')
  .option('--java <dir>', 'a folder of Java sources to translate; may be repeated', collect)
  .option('--encoding <name>', 'the character set of the Java sources; default: the one that the build file names')
  .option('--async <type>', "make a Java type's methods return promises, and await them; may be repeated", collect)
  .addOption(classpathOption())
  .option('--decorators', 'turn the XML specifications into decorators, and prove that they say the same')
  .option('--json', 'print the summary as JSON')
  .action(async (root, options) => (await import('./migrate.js')).migrate(root, options));

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof TapestryError ? formatError(error) : error);
  process.exit(1);
});
