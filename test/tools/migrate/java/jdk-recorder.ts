import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import iconv from 'iconv-lite';
import { writeFiles } from '../../../harness/test-application.js';

const RECORDER = `import java.lang.reflect.*;
import java.util.*;
public class Recorder {
  public static void main(String[] names) throws Exception {
    for (String name : names) {
      Method[] methods = Class.forName(name).getDeclaredMethods();
      Arrays.sort(methods, Comparator.comparing(Method::getName));
      for (Method m : methods) {
        if (m.getModifiers() != (Modifier.PUBLIC | Modifier.STATIC) || m.getParameterCount() > 0) continue;
        System.out.print("[\\"" + name + "." + m.getName() + "\\",\\"");
        for (char c : ((String) m.invoke(null)).toCharArray()) System.out.printf("\\\\" + "u%04x", (int) c);
        System.out.println("\\"]");
      }
    }
  }
}`;

export const TIME_ZONE = 'America/New_York';

/** What the JDK on the PATH answers for each `public static String name()`. The sources go by their paths. */
export function record(sources: Readonly<Record<string, string>>, jars: string): Record<string, string> {
  const folder = writeFiles({ ...sources, 'Recorder.java': RECORDER });
  const classpath = ['-cp', [folder, jars].join(delimiter)];
  const files = [...Object.keys(sources), 'Recorder.java'].map((path) => join(folder, path));
  execFileSync('javac', ['-nowarn', '-encoding', 'UTF-8', ...classpath, ...files]);
  const names = Object.keys(sources).map((path) => path.replace(/\.java$/, '').replaceAll('/', '.'));
  const settings = [`-Duser.timezone=${TIME_ZONE}`, '-Duser.language=en', '-Duser.country=US'];
  const output = execFileSync('java', [...settings, ...classpath, 'Recorder', ...names.sort()], { encoding: 'utf8' });
  return Object.fromEntries(
    output
      .trim()
      .split(/\r?\n/)
      .map((line) => JSON.parse(line) as [string, string]),
  );
}

/** A source file as text. A byte-order mark is dropped, which javac refuses. */
export function readJava(file: string, encoding = 'UTF-8'): string {
  return iconv.decode(readFileSync(file), encoding);
}
