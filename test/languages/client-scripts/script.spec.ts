import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import type { TapestryError } from '../../../src/support/diagnostics/index.js';
import { jdkClasses } from '../../../src/java/index.js';
import { FileSystem } from '../../../src/support/resources/index.js';
import {
  compileScript,
  escapeScriptText,
  type Script,
  type ScriptProcessor,
} from '../../../src/languages/client-scripts/index.js';
import { readScript } from '../../../src/declarations/xml/index.js';
import { faultOf } from '../../support/resources/support.js';
import { place, useResource, withDoctype } from '../../declarations/xml/support.js';

const save = useResource();
const scriptFile = (content: string) => withDoctype(`<script>\n${content}</script>`, 'script 3.0');

/** The content starts on line 3. */
function compile(content: string, { onClasspath = false, warnings = [] as TapestryError[] } = {}): Script {
  const inContext = save(scriptFile(content), {
    'WEB-INF/beside.js': '',
    'WEB-INF/classes/lib/core.js': '',
    'WEB-INF/classes/lib/Main.script': scriptFile(content),
  });
  const classpath = new FileSystem().classpath(inContext.root, []);
  return compileScript(readScript(onClasspath ? classpath.resource('/lib/Main.script') : inContext), {
    classes: jdkClasses,
    classpath,
    isTrue: Boolean,
    warn: (warning) => warnings.push(warning),
  });
}

/** Stands for the request cycle and the Body of one page. */
class Page implements ScriptProcessor {
  readonly output: string[] = [];
  readonly #attributes = new Map<string, unknown>();

  getAttribute = (key: string) => this.#attributes.get(key);
  setAttribute = (key: string, value: unknown) => this.#attributes.set(key, value);
  addBodyScript = (text: string) => this.output.push(text);
  addInitializationScript = (text: string) => this.output.push(`on load: ${text}`);
  addExternalScript = ({ path }: { path: string }) => this.output.push(`include: ${path}`);
  getUniqueString = (base: string) => `${base}$0`;

  run(script: Script, symbols: Parameters<Script['execute']>[2] = {}): string[] {
    script.execute(this, this, symbols);
    return this.output;
  }
}

const run = (content: string, symbols?: Record<string, unknown>) => new Page().run(compile(content), symbols);

describe('scripts', () => {
  it('gives includes, body and initialization to the processor', () => {
    const script = compile(
      '<include-script resource-path="/lib/core.js"/><body>a(${n});</body><initialization>b();</initialization>',
    );
    expect(new Page().run(script, { n: 1 })).toEqual(['include: /lib/core.js', 'a(1);', 'on load: b();']);
    expect(script.includes).toMatchObject([{ path: '/lib/core.js' }]);
  });

  it.each([
    ['${text}|${list}|${absent}|${2.0}', 'a < "b"|[1, 2]||2.0'],
    ['<if expression="text">a</if><if-not expression="text">b</if-not><if-not expression="absent">c</if-not>', 'ac'],
    ['<foreach key="n" index="i" expression="list">${i + n} </foreach>${n}', '01 12 2'],
    ['<foreach expression="list">x</foreach><foreach expression="absent">y</foreach>', 'xx'],
    ['<foreach key="n" expression="3">${n}</foreach><foreach key="n" expression="\'ab\'">[${n}]</foreach>', '3[ab]'],
    ['<foreach key="n" expression="#{1: 2}">${n}</foreach>', '{1=2}'],
  ])('writes %s', (body, output) => {
    expect(run(`<body>${body}</body>`, { text: 'a < "b"', list: [1, 2] })).toEqual([output]);
  });

  it('puts what it defines into a Map or an object', () => {
    const script = compile(
      '<let key="a" unique="yes"> x${a} </let><set key="size" expression="7"/><set key="b" expression="{size}"/>',
    );
    const [map, object] = [new Map<string, unknown>([['a', 1]]), { a: 1 }];
    new Page().run(script, map);
    new Page().run(script, object);
    expect(object).toEqual({ a: 'x1$0', size: 7, b: [7] });
    expect(Object.fromEntries(map)).toEqual(object);
  });

  it('computes with the types that it knows', () => {
    const content =
      '<input-symbol key="n" class="java.lang.Integer"/><set key="d" expression="2.0"/><body>${n / 2} ${d}</body>';
    expect(run(content, { n: 5 })).toEqual(['2 2.0']);
  });

  it('writes each unique block once per page', () => {
    const script = compile('<body><foreach expression="{1, 2}"><unique>a</unique><unique>b</unique>c</foreach></body>');
    const page = new Page();
    page.run(script);
    expect(page.run(script)).toEqual(['abcc', 'cc']);
    expect(new Page().run(script)).toEqual(['abcc']);
  });

  it('warns of an absent symbol only if it is not declared', () => {
    const warnings: TapestryError[] = [];
    new Page().run(compile('<input-symbol key="a"/><body>${a}${b}</body>', { warnings }));
    expect(warnings.map(({ location }) => place(location))).toEqual(['3:36']);
  });

  it('finds an include beside a script on the classpath', () => {
    const script = compile('<include-script resource-path="core.js"/>', { onClasspath: true });
    expect(new Page().run(script)).toEqual(['include: /lib/core.js']);
  });

  it.each([
    ['<include-script resource-path="beside.js"/>', 'script-include-in-context', '3:1'],
    ['<include-script resource-path="/../beside.js"/>', 'script-include-missing', '3:1'],
    ['<input-symbol key="text" class="shop.Missing"/>', 'script-class-unknown', '3:1'],
    ['<input-symbol key="absent" required="yes"/>', 'script-symbol-missing', '3:1'],
    ['<input-symbol key="text" class="java.util.List"/>', 'script-symbol-type', '3:1'],
    ['<set key="a" expression="absent.name"/>', 'target-null', '3:26'],
    ['<body>\n${later}</body>', 'value-promised', '4:3'],
    ['<body><if expression="later"/></body>', 'value-promised', '3:23'],
  ])('refuses %s', (content, code, at) => {
    const error = faultOf(() => run(content, { text: 'a', later: Promise.resolve(1) }));
    expect([error.code, place(error.location)]).toEqual([code, at]);
  });
});

describe('text in a script element', () => {
  it('cannot spell a script tag, even across two values', () => {
    const output = run('<let key="kept">${a}${b}</let><body>"${kept}"</body>', { a: '<!--<script></SCR', b: 'IPT>' });
    expect(output).toEqual(['"<!--<\\u0073cript></\\u0053CRIPT>"']);
  });

  it('means what it meant before', () => {
    const scraps = fc.array(fc.constantFrom('<', '/', 'script', 'SCRIPT', '<!--', '>', '\\', '</script'));
    const keepsMeaning = fc.property(scraps, (parts) => {
      const escaped = escapeScriptText(JSON.stringify(parts.join('')));
      expect(escaped).not.toMatch(/<\/?script/i);
      expect(JSON.parse(escaped)).toBe(parts.join(''));
    });
    fc.assert(keepsMeaning, { seed: 1 });
    expect(runInNewContext(escapeScriptText('1<script && /<script/.test("<script")'), { script: 2 })).toBe(true);
  });
});
