import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Where each kind of build file states the encoding of the sources, in the order in which they are believed. */
const STATEMENTS: readonly (readonly [file: string, pattern: RegExp])[] = [
  ['pom.xml', /<artifactId>\s*maven-compiler-plugin\s*<(?:(?!<\/plugin>)[^])*?<encoding>([^<]+)</],
  ['pom.xml', /<(?:project\.build\.sourceEncoding|maven\.compiler\.encoding)>([^<]+)</],
  ['build.xml', /<javac\b[^>]*?\sencoding\s*=\s*["']([^"']+)/],
  ['build.gradle', /\boptions\*?\.encoding\s*=\s*["']([^"']+)/],
  ['build.gradle.kts', /\boptions\.encoding\s*=\s*"([^"]+)/],
  ['project.properties', /^maven\.compile\.encoding\s*[=:](.+)/m],
  ['nbproject/project.properties', /^source\.encoding\s*[=:](.+)/m],
  ['.settings/org.eclipse.core.resources.prefs', /^encoding\/<project>=(.+)/m],
];

/** An encoding, and the file that states it. */
export interface StatedEncoding {
  readonly name: string;
  readonly file: string;
}

/** What the build of a source folder gives to the compiler. A Maven module may inherit it from the folder above. */
export function encodingOfBuild(sourceFolder: string): StatedEncoding | undefined {
  let folder = resolve(sourceFolder);
  while (!isProject(folder)) {
    if (dirname(folder) === folder || existsSync(join(folder, '.git'))) return undefined;
    folder = dirname(folder);
  }
  const parent = dirname(folder);
  const inherits =
    parent !== folder && /<parent>/.test(textOf(join(folder, 'pom.xml'))) && existsSync(join(parent, 'pom.xml'));
  return statedIn(folder) ?? (inherits ? encodingOfBuild(parent) : undefined);
}

function isProject(folder: string): boolean {
  return STATEMENTS.some(([name]) => existsSync(join(folder, name)));
}

function statedIn(folder: string): StatedEncoding | undefined {
  for (const [path, pattern] of STATEMENTS) {
    const file = join(folder, path);
    const written = pattern.exec(textOf(file))?.[1]!.trim();
    const name = written?.startsWith('${') ? propertyOf(written.slice(2, -1), file) : written;
    if (name) return { name, file };
  }
  return undefined;
}

/** A property of Maven or Ant. */
function propertyOf(name: string, buildFile: string): string | undefined {
  const key = name.replace(/\W/g, '\\$&');
  const text = `${textOf(join(dirname(buildFile), 'build.properties'))}\n${textOf(buildFile)}`;
  const forms = [`^\\s*${key}\\s*[=:]\\s*`, `<${key}>\\s*`, `<property\\s+name=["']${key}["']\\s+value=["']`];
  return new RegExp(`(?:${forms.join('|')})([\\w.:-]+)`, 'm').exec(text)?.[1];
}

/** Without the comments of XML. It is empty for a file that cannot be read. */
function textOf(file: string): string {
  try {
    return readFileSync(file, 'latin1').replace(/<!--[^]*?-->/g, '');
  } catch {
    return '';
  }
}
