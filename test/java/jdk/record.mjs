// Draws calls of every described member, asks a JDK for their answers, and prints both. From a built checkout:
//
//   node test/java/jdk/record.mjs COMMONS_LANG_JAR [CALLS_PER_MEMBER] [SEED] > test/java/jdk/answers.jsonl
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import ts from 'typescript';
import { Description, jdkApi } from '../../../dist/java/index.js';
import { Random } from '../../../dist/java/translated-code/index.js';
import { ARGUMENTS, GENERATORS, RECEIVERS, SPECIAL_TEXTS } from './samples.mjs';

const [jar, rounds = 2, seed = 1] = process.argv.slice(2);
const beside = (name) => readFileSync(new URL(name, import.meta.url), 'utf8');
const { outputText } = ts.transpileModule(beside('cases.ts'), {
  compilerOptions: { module: 'esnext', target: 'esnext' },
});
const { javaOf } = await import(`data:text/javascript,${encodeURIComponent(outputText)}`);

const STATICS =
  /\.(String|Character|Boolean|Byte|Short|Integer|Long|Float|Double|Math|Big\w+|Objects|Arrays|Collections|URL..coder|Pattern|Matcher|Optional|lang\.StringUtils)$/;
const PRINTABLE =
  /^(void|[a-z]+|[A-Z]|String\w*|CharSequence|Object|Boolean|Character|Byte|Short|Integer|Long|Float|Double|Big\w+|Optional|\w*(List|Set|Map)|Collection|.*Entry)$/;
const MUTABLE = /Builder|List|Vector|Set|Map|table/;
/** What depends on chance or on the machine, or is one of the documented differences. */
const LEFT_OUT =
  /\.(random|getBoolean|getInteger|getLong|shuffle|format|split|replaceAll|replaceFirst|matches|compile|nextElement)$|(Builder|Tokenizer|Pattern)\.(hashCode|equals|compareTo|toString)|(Math\.(?!abs|m..$|floor|ceil|round|rint|sig|to|sqrt))|LinkedList\.(push|pop|peek)$|Long\.M.._VALUE|doubleToLongBits|Tokenizer\.(hashCode|toString)/;

const random = new Random(Number(seed));
const pick = (choices) => choices[random.nextInt(choices.length)];
const description = new Description(jdkApi());
const erased = (type) =>
  type
    .replace(/<.*>/, '')
    .replace(/^[A-Z](?=$|\W)/, 'Object')
    .replace('java.util.Date', 'Date')
    .replace(/Typed\.\.\.|\.\.\./, (dots) => (dots === '...' ? '[]' : 'Object[]'));

function caseOf(type, member, receiver) {
  const title = `${type.simpleName}.${member.name}`;
  const result = member.name === 'new' ? type.simpleName : erased(member.type);
  const poolOf = (parameter, index) =>
    (parameter === 'String' && SPECIAL_TEXTS.find(([names]) => names.test(`${title}#${index}`))?.[1]) ||
    ARGUMENTS[erased(parameter)];
  const pools = member.parameters?.map(poolOf);
  if (
    !member.template ||
    LEFT_OUT.test(title) ||
    !PRINTABLE.test(result.replace('[]', '')) ||
    pools?.includes(undefined)
  )
    return [];
  const args = pools ? `(${pools.map(pick).join(', ')})` : '';
  const call =
    member.name === 'new' ? `new ${type.name}${args}` : `${receiver ? 'r' : type.name}.${member.name}${args}`;
  const shown =
    (result === 'void' ? 'void' : result.endsWith('[]') ? 'array' : 'text') +
    (receiver && MUTABLE.test(type.name) ? '+' : '');
  return shown === 'void' ? [] : [{ receiver: receiver ? `${type.name} r = ${receiver}` : '', call, shown }];
}

function* drawn() {
  const isStatic = ({ name, modifier }) => modifier === 'static' || name === 'new';
  for (const type of description.types.values()) {
    if (STATICS.test(type.name)) for (const member of type.members.filter(isStatic)) yield* caseOf(type, member);
    if (!RECEIVERS[type.name]) continue;
    const lineage = [...description.lineage(type), description.types.get('java.lang.Object')];
    const members = lineage
      .flatMap((one) => one.members)
      .filter((member) => !isStatic(member) && !member.template?.includes('java.clone'));
    for (const member of members) {
      const own = member.name === 'compareTo' ? { ...member, parameters: [type.simpleName] } : member;
      yield* caseOf(type, own, pick(RECEIVERS[type.name]));
    }
  }
  for (let count = 0; count < 30; count++)
    yield* GENERATORS.map((make) => ({ receiver: '', call: make(pick), shown: 'text' }));
}

const written = beside('calls.txt')
  .trim()
  .split('\n')
  .map((line) => {
    const [, receiver = '', call] = /^(?:(\S+ r = .*?); )?(.*)$/.exec(line);
    return { receiver, call, shown: receiver && MUTABLE.test(receiver.split(' ')[0]) ? 'text+' : 'text' };
  });
const all = [...written, ...Array.from({ length: Number(rounds) }, () => [...drawn()]).flat()];
const cases = [...new Map(all.map((one) => [one.receiver + one.call, one])).values()];

const PER_CLASS = 1000;
const methods = cases.map((one, index) => `public static String m${index}() throws Exception { ${javaOf(one)} }`);
const classes = Array.from(
  { length: Math.ceil(methods.length / PER_CLASS) },
  (_, part) => `class Part${part} {\n${methods.slice(part * PER_CLASS, (part + 1) * PER_CLASS).join('\n')}\n}`,
);
const folder = mkdtempSync(join(tmpdir(), 'jdk-answers-'));
writeFileSync(
  join(folder, 'Answers.java'),
  `public class Answers {
  public static void main(String[] known) throws Exception {
    for (int i = 0; i < ${cases.length}; i++) {
      String answer;
      try {
        answer = (String) Class.forName("Part" + i / ${PER_CLASS}).getMethod("m" + i).invoke(null);
      } catch (java.lang.reflect.InvocationTargetException e) {
        Class<?> type = e.getCause().getClass();
        while (!java.util.Arrays.asList(known).contains(type.getName())) type = type.getSuperclass();
        answer = "!" + type.getSimpleName();
      }
      for (char c : answer.toCharArray()) System.out.printf("\\\\u%04x", (int) c);
      System.out.println();
    }
  }
}\n${classes.join('\n')}`,
);
try {
  execFileSync('javac', ['-nowarn', '-Xmaxerrs', '30', '-cp', jar, join(folder, 'Answers.java')]);
  const options = ['-Dfile.encoding=UTF-8', '-Duser.language=en', '-Duser.country=US', '-cp', folder + delimiter + jar];
  const lines = execFileSync('java', [...options, 'Answers', ...description.types.keys()], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  }).split('\n');
  cases.forEach(({ receiver, call, shown }, index) =>
    console.log(JSON.stringify([receiver, call, shown, JSON.parse(`"${lines[index]}"`)])),
  );
} finally {
  rmSync(folder, { recursive: true });
}
