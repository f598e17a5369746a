// Asks a JDK what each `public static String` method of programs/ gives, and prints that:
//
//   node test/java/jdk/record-programs.mjs COMMONS_LANG_JAR:COMMONS_IO_JAR > test/java/jdk/programs/answers.json
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';

const sources = join(import.meta.dirname, 'programs/library');
const files = readdirSync(sources).filter((file) => file.endsWith('.java'));
const probes = files.flatMap((file) => {
  const methods = readFileSync(join(sources, file), 'utf8').matchAll(/^ {4}public static String (\w+)\(\)/gm);
  return Array.from(methods, ([, name]) => `library.${file.replace('.java', '')}.${name}`);
});
const folder = mkdtempSync(join(tmpdir(), 'jdk-programs-'));
const prints = probes.map((probe) => `System.out.print(${probe}() + "\\0");`);
writeFileSync(
  join(folder, 'Main.java'),
  `class Main { public static void main(String[] args) throws Exception { ${prints.join('\n')} } }`,
);
try {
  const classpath = ['-cp', [folder, join(sources, '..'), process.argv[2]].join(delimiter)];
  execFileSync('javac', [
    ...classpath,
    '-d',
    folder,
    join(folder, 'Main.java'),
    ...files.map((file) => join(sources, file)),
  ]);
  const answers = execFileSync('java', ['-Dfile.encoding=UTF-8', ...classpath, 'Main'], { encoding: 'utf8' }).split(
    '\0',
  );
  console.log(JSON.stringify(Object.fromEntries(probes.map((probe, index) => [probe, answers[index]])), null, 2));
} finally {
  rmSync(folder, { recursive: true });
}
