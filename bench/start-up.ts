import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { Contender } from './contender.js';
import { atMost, type Figure } from './figures.js';
import { fetchOnce, median } from './load.js';
import { HOME } from './throughput.js';

const FOLDER = join(import.meta.dirname, 'generated');
const NAMES = Array.from({ length: 500 }, (_, index) => (index === 0 ? 'Home' : `Page${index}`));
const TEMPLATE = '<p><span jwcid="@Insert" value="ognl:count"/> <a jwcid="@PageLink" page="Home">Home</a></p>';
const SPECIFICATION =
  '<!DOCTYPE page-specification PUBLIC "-//Apache Software Foundation//Tapestry Specification 3.0//EN" "Tapestry_3_0.dtd">' +
  '<page-specification><property-specification name="count" type="int" persistent="yes"/></page-specification>';

function write(path: string, text: string): string {
  mkdirSync(dirname(join(FOLDER, path)), { recursive: true });
  writeFileSync(join(FOLDER, path), text);
  return join(FOLDER, path);
}

function moduleOf(name: string, classes: string, options: string): string {
  const source = `import { Module } from '@nestjs/common';
    import { BasePage, Page, Persistent, TapestryModule } from 'nest-tapestry';
    ${classes}
    @Module({ imports: [TapestryModule.forRoot(${options})] }) export class AppModule {}`;
  const compilerOptions = {
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ES2022,
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
  };
  return write(`${name}.js`, ts.transpile(source, compilerOptions));
}

/** From the start of the process to the end of its first answer. */
async function timeToFirstPage(module: string): Promise<number> {
  const start = performance.now();
  const server = await Contender.start(module, 'express');
  await fetchOnce(server, HOME);
  const time = performance.now() - start;
  await server.stop();
  return time;
}

export async function startUp(rounds: number): Promise<Figure[]> {
  for (const name of NAMES) {
    write(`${name}.html`, TEMPLATE);
    write(`root/${name}.html`, TEMPLATE);
    write(`root/WEB-INF/${name}.page`, SPECIFICATION);
  }
  const classes = NAMES.map((name) => `@Page() class ${name} extends BasePage { @Persistent() count = 0; }`).join('\n');
  const modules = {
    bare: 'by-hand',
    XML: moduleOf('xml', '', JSON.stringify({ contextRoot: join(FOLDER, 'root') })),
    decorators: moduleOf('decorated', classes, `{ pages: [${NAMES.join()}] }`),
  };
  const times = { bare: [] as number[], XML: [] as number[], decorators: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    for (const name of ['bare', 'XML', 'decorators'] as const) times[name].push(await timeToFirstPage(modules[name]));
  }
  rmSync(FOLDER, { recursive: true });
  console.log('\nMilliseconds to the first page');
  console.table(Object.fromEntries(Object.entries(times).map(([name, all]) => [name, Math.round(median(all))])));
  return (['XML', 'decorators'] as const).map((name) =>
    atMost(
      `first page of 500 (${name}) / bare Nest`,
      median(times[name].map((time, round) => time / times.bare[round]!)),
      1.7,
    ),
  );
}
