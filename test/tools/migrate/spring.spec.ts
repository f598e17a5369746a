import { join } from 'node:path';
import { type Migration, migrateApplication } from '../../../src/tools/migrate/index.js';
import { install, node, transpile, useFolders } from './support.js';

const newFolder = useFolders();

const IMPORTS = `import java.util.*; import org.springframework.beans.factory.*; import org.springframework.context.*;
import org.springframework.context.support.*;`;

const CLASSES = {
  Store: 'public interface Store { String name(); }',
  Size: 'public enum Size { SMALL, LARGE }',
  Disk: `public class Disk implements Store {
    public static final int BLOCK = 512;
    public static List closed = new ArrayList();
    private final String label;
    public Disk() { this("plain", 0); }
    public Disk(String label, int size) { this.label = label + (size + 1); }
    public static Disk named(String label) { return new Disk(label, 0); }
    public Disk copy() { return new Disk("copy of " + label, 0); }
    public String name() { return label; }
    public void close() { closed.add(label); }
  }`,
  Values: `public class Values {
    public List all = new ArrayList();
    public void setCount(int count) { all.add("" + (count + 1)); }
    public boolean isOpen() { return false; }
    public void setOpen(boolean open) { all.add(open ? "open" : "shut"); }
    public void setURL(String url) { all.add(url); }
    public void setTags(String[] tags) { all.add(tags[1]); }
    public void setSizes(List<Integer> sizes) { all.add("" + (sizes.get(0) + sizes.get(1))); }
    public void setNames(Set names) { all.add("" + names.size()); }
    public void setPrices(Map prices) { all.add(prices.get("tea")); }
    public void setSettings(Properties settings) { all.add(settings.getProperty("a")); }
    public void setLocale(Locale locale) { all.add(locale.getCountry()); }
    public void setSize(Size size) { all.add(size.name()); }
    public void setFormat(java.text.DateFormat format) { all.add(format.format(new Date(1000L * 86400 * 400))); }
    public void setStore(Store store) { all.add(store == null ? "none" : store.name()); }
  }`,
  Half: `public class Half implements InitializingBean, BeanNameAware, ApplicationContextAware {
    private Half other; public String told; private String name; private ApplicationContext context;
    public Half getOther() { return other; }
    public void setOther(Half other) { this.other = other; }
    public void setBeanName(String name) { this.name = name; }
    public void setApplicationContext(ApplicationContext context) { this.context = context; }
    public void afterPropertiesSet() { told = name + " " + (other != null) + " " + ((Store) context.getBean("late")).name(); }
  }`,
  Maker: `public class Maker implements FactoryBean {
    private int made;
    public Object getObject() { return new Disk("made", made++); }
    public Class getObjectType() { return null; }
    public boolean isSingleton() { return false; }
  }`,
  Clock: 'public class Clock { public String now() { return "noon"; } }',
  Wired: `public class Wired {
    public String got = "";
    public Wired() {}
    public Wired(Clock clock) { got = "made at " + clock.now(); }
    public void setClock(Clock clock) { got += clock.now(); }
    public void setBackup(Store store) { got += store.name(); }
  }`,
  Broken: 'public class Broken { public Broken() { com.vendor.Native.load(); } public String name() { return ""; } }',
  Reader: `public class Reader {
    public Object read() throws Exception {
      org.apache.commons.digester.Digester digester = new org.apache.commons.digester.Digester();
      digester.setValidating(false);
      digester.addObjectCreate("all", ArrayList.class);
      digester.addObjectCreate("all/values", Values.class);
      digester.addSetProperties("all/values");
      digester.addBeanPropertySetter("*/link", "URL");
      digester.addCallMethod("all/values/number", "setCount", 1, new String[] { "java.lang.Integer" });
      digester.addCallParam("all/values/number", 0, "is");
      digester.addSetNext("all/values", "add");
      String xml = "<all><values open='false' count='1' other='x'><link> a </link><number is='5'/></values></all>";
      return ((Values) ((List) digester.parse(new java.io.StringReader(xml))).get(0)).all;
    }
  }`,
  Stamp: `public class Stamp extends org.springframework.web.filter.OncePerRequestFilter {
    private String mark = "bean";
    public void setMark(String mark) { this.mark = mark; }
    protected void doFilterInternal(javax.servlet.http.HttpServletRequest request,
        javax.servlet.http.HttpServletResponse response, javax.servlet.FilterChain chain) throws Exception {
      response.setHeader("x-" + mark, "seen");
      chain.doFilter(request, response);
    }
  }`,
  Locator: `public class Locator {
    private static final ApplicationContext CONTEXT = new ClassPathXmlApplicationContext("extra.xml");
    public String find(String name) {
      try { return ((Store) CONTEXT.getBean(name)).name(); } catch (NoSuchBeanDefinitionException e) { return "none"; }
    }
    public String byType() { return CONTEXT.getBean(Clock.class).now() + " " + CONTEXT.getBeansOfType(Store.class).containsKey("late"); }
  }`,
};

const beans = (body: string, attributes = ''): string =>
  `<beans xmlns:p="http://www.springframework.org/schema/p" ${attributes}>\n${body}\n</beans>`;
const filter = (name: string, type: string, more = ''): string =>
  `<filter><filter-name>${name}</filter-name><filter-class>${type}</filter-class>${more}</filter>
  <filter-mapping><filter-name>${name}</filter-name><url-pattern>/*</url-pattern></filter-mapping>`;
const SPRING = 'org.springframework';

const FILES = {
  ...Object.fromEntries(
    Object.entries(CLASSES).map(([name, code]) => [`java/a/${name}.java`, `package a; ${IMPORTS} ${code}`]),
  ),
  'java/extra.xml': beans('<bean id="locator" class="a.Locator"/><bean id="reader" class="a.Reader"/>'),
  'java/a/beans-copied.xml': beans('<bean id="copied" class="a.Disk"/>'),
  'java/a.properties': 'count = 4\nhost = ${name}.test\nname = shop\nloop = ${loop}',
  'web/Home.html':
    '<span jwcid="@Insert" value="ognl:global.late.name() + global.appContext.getBean(\'clock\').now()"/>',
  'web/Admin.html': '<span jwcid="@Insert" value="ognl:global.guarded.name()"/>',
  'web/WEB-INF/web.xml': `<web-app><context-param><param-name>contextConfigLocation</param-name>
    <param-value>/WEB-INF/beans-*.xml, classpath:gone.xml</param-value></context-param>
    ${filter('own', 'a.Stamp', '<init-param><param-name>mark</param-name><param-value>own</param-value></init-param>')}
    ${filter('stamp', `${SPRING}.web.filter.DelegatingFilterProxy`)}
    ${filter('encoding', `${SPRING}.web.filter.CharacterEncodingFilter`)}</web-app>`,
  'web/WEB-INF/beans-broken.xml': '<beans><bean></beans>',
  'web/WEB-INF/parts/wiring.xml': beans(
    `<bean id="clock" class="a.Clock"/>
    <bean id="byName" class="a.Wired"/>
    <bean id="byType" class="a.Wired" autowire="byType"/>
    <bean id="byConstructor" class="a.Wired" autowire="constructor"/>`,
    'default-autowire="byName"',
  ),
  'web/WEB-INF/beans-main.xml': beans(`
    <import resource="parts/wiring.xml"/>
    <context:property-placeholder location="classpath:a.properties"/>
    <tx:annotation-driven/>
    <bean id="base" abstract="true" class="a.Values"><property name="sizes"><list><value>1</value></list></property></bean>
    <bean id="values" parent="base" p:count="\${count}" p:open="yes" p:URL="http://\${host}/\${path:home}">
      <property name="tags" value="a, b"/>
      <property name="sizes"><list merge="true"><value>2</value></list></property>
      <property name="names"><list><value>a</value><value>a</value></list></property>
      <property name="prices"><map><entry key="tea"><util:constant static-field="a.Disk.BLOCK"/></entry></map></property>
      <property name="settings"><props><prop key="a"> b </prop></props></property>
      <property name="locale" value="de_CH"/>
      <property name="size" value="LARGE"/>
      <property name="format"><bean class="java.text.SimpleDateFormat"><constructor-arg value="yyyy"/></bean></property>
      <property name="store"><null/></property>
    </bean>
    <bean id="left" class="a.Half" p:other-ref="right"/>
    <bean id="right" class="a.Half" p:other-ref="left"/>
    <bean id="late" name="backup,spare" class="a.Disk" destroy-method="close">
      <constructor-arg index="1" value="6"/><constructor-arg index="0" value="late"/>
    </bean>
    <alias name="spare" alias="reserve"/>
    <bean id="fresh" class="a.Disk" singleton="false"/>
    <bean id="static" class="a.Disk" factory-method="named"><constructor-arg value="static"/></bean>
    <bean id="copy" factory-bean="static" factory-method="copy"/>
    <bean id="stamp" class="a.Stamp"/>
    <bean id="made" class="a.Maker"/>
    <bean id="transactional" class="${SPRING}.transaction.interceptor.TransactionProxyFactoryBean">
      <property name="target"><bean class="a.Disk"/></property>
    </bean>
    <bean id="guarded" class="${SPRING}.aop.framework.ProxyFactoryBean" p:interceptorNames="security,late"/>
    <bean id="namedService" class="a.Disk"/>
    <bean class="${SPRING}.aop.framework.autoproxy.BeanNameAutoProxyCreator" p:beanNames="*Service" p:interceptorNames="security"/>
    <bean class="${SPRING}.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator"/>
    <bean id="security" class="com.vendor.Security" p:store-ref="nowhere"/>
    <bean id="broken" class="a.Broken"/>
    <bean id="unset" class="a.Values" p:URL="\${missing}"/>
    <bean id="looping" class="a.Values" lazy-init="true" p:URL="\${loop}"/>`),
};

/** Each is evaluated in the running project. */
const PROBES = {
  values: "get('values').all",
  circle: "[get('left').other.other === get('left'), get('left').told, get('right').told]",
  aliases: "[app.get('reserve') === app.get('late'), get('spare') === app.get('late')]",
  prototypes: "[get('fresh') === get('fresh'), get('fresh').name()]",
  factories: "[get('static').name(), get('copy').name(), get('made').name() === get('made').name()]",
  autowiring:
    "['byName', 'byType', 'byConstructor'].map((name) => get(name).got).map((got) => got.replace(/noon/, '@'))",
  lookUps: "[get('locator').find('copied'), get('locator').find('nothing'), get('locator').byType()]",
  digested: "get('reader').read()",
  transactional: "get('transactional').name()",
  page: "(await fetch(await app.getUrl() + '/app')).text()",
  filters:
    "fetch(await app.getUrl() + '/app').then(({ headers }) => ['x-own', 'x-bean'].map((name) => headers.get(name)))",
  guarded: "get('guarded').name()",
  namedService: "get('namedService').name()",
  security: "get('security').check()",
  broken: "get('broken').name()",
  unset: "get('unset').all",
  looping: "get('looping').all",
  closed: "app.close().then(() => classes['a.Disk'].closed)",
};

const PROGRAM = `import { NestFactory } from '@nestjs/core';
import { ApplicationContext } from 'nest-tapestry/java';
const answers = {};
const probe = async (name, ask) => (answers[name] = await ask().catch((error) => error.code + ': ' + error.message));
await probe('early', async () => ApplicationContext.current().getBean('late'));
const [{ AppModule }, { classes }] = [await import('./dist/app.module.js'), await import('./dist/classes.js')];
const app = await NestFactory.create(AppModule, { logger: false, abortOnError: false });
await app.listen(0, '127.0.0.1');
const get = (name) => app.get(ApplicationContext).getBean(name);
${Object.entries(PROBES)
  .map(([name, code]) => `await probe('${name}', async () => ${code});`)
  .join('\n')}
console.log(JSON.stringify(answers));`;

let migration: Migration;
let answers: Record<string, unknown>;

beforeAll(async () => {
  const [root, out] = [newFolder(FILES), newFolder({ 'probe.js': PROGRAM })];
  migration = await migrateApplication({ root: join(root, 'web'), java: [join(root, 'java')], out });
  install(out);
  transpile(out);
  const { status, output } = await node(join(out, 'probe.js'));
  if (status !== 0) throw new Error(output);
  answers = JSON.parse(output);
}, 120_000);

test.each([
  ['values', ['3', '5', 'open', 'http://shop.test/home', 'b', '1', 512, 'b', 'CH', 'LARGE', '1971', 'none']],
  ['circle', [true, 'left true late7', 'right true late7']],
  ['aliases', [true, true]],
  ['prototypes', [false, 'plain1']],
  ['factories', ['static1', 'copy of static11', false]],
  ['autowiring', ['@late7', '@', 'made at @']],
  ['lookUps', ['plain1', 'none', 'noon true']],
  ['transactional', 'plain1'],
  ['page', 'late7noon'],
  ['filters', ['seen', 'seen']],
  ['closed', ['late7']],
])('the beans work as in Spring: %s', (name, expected) => {
  expect(answers[name]).toEqual(expected);
});

test.each([
  ['guarded', /^java-not-ported: .*"guarded".* Spring ran security around its methods/],
  ['namedService', /^java-not-ported: .*"namedService".* Spring ran security/],
  ['security', /^java-not-ported: .*com.vendor.Security has no Java source/],
  ['broken', /^java-not-ported: com.vendor.Native.load/],
  ['unset', /^bean-placeholder-unknown: .*missing/],
  ['looping', /^bean-placeholder-circular: /],
  ['early', /^bean-context-missing: /],
])('what is not finished lets the rest start, and fails when it is used: %s', (name, expected) => {
  expect(answers[name]).toMatch(expected);
});

test('Digester makes objects by its rules', () => {
  expect(answers.digested).toEqual(['shut', '2', 'a', '6']);
});

test('all that is not carried over is a warning', () => {
  expect(migration.warnings.map(({ code }) => code).sort()).toEqual([
    'bean-autowiring-ambiguous',
    'bean-post-processor-idle',
    'bean-reference-unknown',
    'bean-transactions-dropped',
    'beans-element-unsupported',
    'beans-file-assumed',
    'beans-file-missing',
    expect.stringMatching(/^xml-/),
  ]);
});

test('a bean that is left to write is ranked by the pages that name it', () => {
  expect(migration.remaining[0]!.members[0]).toMatchObject({ name: '"guarded"', pages: ['Admin'] });
});
