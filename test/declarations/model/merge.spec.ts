import { readFileSync } from 'node:fs';
import {
  Asset,
  BaseComponent,
  BasePage,
  Bean,
  type Binding,
  Component,
  Embedded,
  EvenOdd,
  Library,
  Page,
  Parameter,
  Persistent,
  Property,
  StringValidator,
} from 'nest-tapestry';
import { FRAMEWORK } from '../../../src/components/index.js';
import { readLibraryOptions } from '../../../src/declarations/decorators/index.js';
import { Location } from '../../../src/support/diagnostics/index.js';
import { DEFAULT_LIMITS } from '../../../src/engine/index.js';
import { Deployment, SpecificationSource } from '../../../src/declarations/loader/index.js';
import { start, textOf, writeFiles, xml } from '../../harness/test-application.js';

function sourceOf(files: Record<string, string>, options: object = {}) {
  const deployment = new Deployment({
    contextRoot: writeFiles(files),
    builtInClasses: FRAMEWORK.classes,
    limits: DEFAULT_LIMITS,
  });
  const contributions = [readLibraryOptions({ options, location: new Location('options') })];
  const source = new SpecificationSource({
    deployment,
    servlet: deployment.servlets[0]!,
    framework: FRAMEWORK.library,
    contributions,
    extensions: () => ({}),
  });
  const component = (type: string) =>
    source.findComponent(source.libraries.application, type, new Location('use')).specification;
  return { source, component, classes: deployment.classes };
}

/** What a model says, without where it was said. */
function essence(model: object, nameOf: (type: object) => string | undefined) {
  const provenance =
    /^(location|valueLocation|\w+Locations|origins|specificationLocation|resource|homes|injections|classFile)$/;
  const text = JSON.stringify(model, (key, value) => {
    if (provenance.test(key)) return undefined;
    return value instanceof Map ? Object.fromEntries(value) : typeof value === 'function' ? nameOf(value) : value;
  });
  return JSON.parse(text);
}

const lineOf = (text: string) =>
  readFileSync('test/declarations/model/merge.spec.ts', 'utf8')
    .split('\n')
    .findLastIndex((line) => line.includes(text)) + 1;

describe('one model from XML and decorators', () => {
  it('is the same for a component and its decorated twin', () => {
    @Component({
      name: 'Twin',
      allowBody: false,
      reservedParameters: ['role'],
      description: 'A twin.',
      meta: { colour: 'teal' },
    })
    class Twin extends BaseComponent {
      @Parameter({ type: 'int', required: true, description: 'How wide.' }) width!: number;
      @Parameter({ name: 'class', type: 'java.lang.String', direction: 'auto', defaultValue: '"plain"' })
      styleClass!: string;
      @Parameter({ direction: 'custom' }) noteBinding!: Binding | null;
      @Persistent({ type: 'int', initialValue: '3' }) count!: number;
      @Property() row: unknown;
      @Bean({ lifecycle: 'page', properties: { required: true, requiredMessage: 'message:missing' } })
      check!: StringValidator;
      @Asset({ context: '/logo.gif' }) logo!: Asset;
      @Asset({ private: '/seal.gif' }) seal!: Asset;
      @Asset({ external: 'https://example.org/a.gif' }) remote!: Asset;
      @Embedded({
        type: 'DirectLink',
        inheritInformalParameters: true,
        bindings: {
          parameters: 'ognl:width',
          anchor: 'top',
          title: 'message:hint',
          lang: { inherited: 'note' },
          listener: { listener: 'go()', language: 'javascript' },
        },
      })
      link: unknown;
      @Embedded({ copyOf: 'link', bindings: { anchor: 'end' } }) again: unknown;
    }
    const written = sourceOf({
      'WEB-INF/Twin.jwc': xml(`<component-specification allow-body="no">
        <description>A twin.</description>
        <parameter name="width" type="int" direction="in" required="yes"><description>How wide.</description></parameter>
        <parameter name="class" property-name="styleClass" type="java.lang.String" direction="auto" default-value='"plain"'/>
        <parameter name="note"/>
        <reserved-parameter name="role"/>
        <property name="colour" value="teal"/>
        <property-specification name="count" type="int" persistent="yes" initial-value="3"/>
        <property-specification name="row"/>
        <bean name="check" class="org.apache.tapestry.valid.StringValidator" lifecycle="page">
          <set-property name="required" expression="true"/><set-message-property name="requiredMessage" key="missing"/>
        </bean>
        <context-asset name="logo" path="/logo.gif"/>
        <private-asset name="seal" resource-path="/seal.gif"/>
        <external-asset name="remote" URL="https://example.org/a.gif"/>
        <component id="link" type="DirectLink" inherit-informal-parameters="yes">
          <binding name="parameters" expression="width"/><static-binding name="anchor" value="top"/>
          <message-binding name="title" key="hint"/><inherited-binding name="lang" parameter-name="note"/>
          <listener-binding name="listener" language="javascript">go()</listener-binding>
        </component>
        <component id="again" copy-of="link"><static-binding name="anchor" value="end"/></component>
      </component-specification>`),
    });
    const decorated = sourceOf({ 'none.txt': '' }, { components: [Twin] });
    const [fromXml, fromDecorators] = [written, decorated].map(({ component, classes }) =>
      essence(component('Twin'), (type) => classes.nameOf(type)),
    );
    expect(fromDecorators).toEqual(fromXml);
    expect(Object.keys(fromXml.parameters)).toEqual(['width', 'class', 'note']);
  });

  it('is the same for a library and its decorated twin', () => {
    const stripes = 'org.apache.tapestry.bean.EvenOdd';
    @Library({
      description: 'Parts.',
      meta: { colour: 'teal' },
      pages: { Help: 'Help.page' },
      components: { Rule: 'Line.jwc' },
      libraries: { icons: 'Icons.library' },
      services: { start: 'org.apache.tapestry.engine.HomeService' },
      extensions: { stripes: { class: EvenOdd, immediate: true, configure: { even: false } } },
    })
    class Parts {}
    const { source, classes } = sourceOf(
      {
        'WEB-INF/Parts.library':
          xml(`<library-specification><description>Parts.</description><property name="colour" value="teal"/>
          <page name="Help" specification-path="Help.page"/><component-type type="Rule" specification-path="Line.jwc"/>
          <library id="icons" specification-path="Icons.library"/><service name="start" class="org.apache.tapestry.engine.HomeService"/>
          <extension name="stripes" class="${stripes}" immediate="yes"><configure property-name="even" type="boolean" value="false"/></extension>
        </library-specification>`),
      },
      { libraries: { written: 'Parts.library', decorated: Parts } },
    );
    const [fromXml, fromDecorators] = ['written', 'decorated'].map((id) =>
      essence(source.libraries.application.getChildNamespace(id).specification, (type) => classes.nameOf(type)),
    );
    expect(fromDecorators).toEqual(fromXml);
  });

  it('serves a page that is half of each, attribute by attribute', async () => {
    @Page()
    class Half extends BasePage {
      @Persistent() count!: number;
      @Bean() stripe!: EvenOdd;

      add() {
        this.count += 0.5;
      }
    }
    const { visitor } = await start({
      pages: [Half],
      files: {
        'Half.html':
          '<span jwcid="shown"/> <span jwcid="@Insert" value="ognl:stripe.next"/> <a jwcid="@DirectLink" listener="ognl:listeners.add">add</a>',
        'WEB-INF/Half.page':
          xml(`<page-specification><property-specification name="count" type="double" initial-value="1"/>
          <component id="shown" type="Insert"><binding name="value" expression="count"/></component></page-specification>`),
      },
    });
    expect(textOf(await visitor.open('Half'))).toBe('1.0 even add');
    await visitor.click('add');
    expect(textOf(await visitor.click('add'))).toBe('2.0 even add');
  });

  it('names both places of a conflict', () => {
    @Component()
    class Torn extends BaseComponent {
      @Parameter({ direction: 'auto', required: true }) size: unknown;
    }
    const { component } = sourceOf(
      {
        'WEB-INF/Torn.jwc': xml(
          '<component-specification>\n  <parameter name="size" direction="in"/>\n</component-specification>',
        ),
      },
      { components: [Torn] },
    );
    expect(() => component('Torn')).toThrow(
      expect.objectContaining({
        code: 'merge-conflict',
        message: expect.stringMatching(
          /^The direction of the parameter "size" is "auto" here, but "in" at .*Torn\.jwc:2:3\.$/,
        ),
        location: expect.objectContaining({
          file: expect.stringMatching(/merge\.spec\.ts$/),
          line: lineOf('required: true }) size: ' + 'unknown'),
        }),
      }),
    );
  });

  it('lets a subclass inherit decorators and override them by name', () => {
    @Component({ name: 'Parent', allowBody: false })
    class Parent extends BaseComponent {
      @Parameter() one: unknown;
      @Parameter() two: unknown;
    }
    @Component()
    class Child extends Parent {
      @Parameter({ required: true }) declare two: unknown;
    }
    const { component } = sourceOf({ 'none.txt': '' }, { components: [Parent, Child] });
    expect(component('Child')).toMatchObject({ allowBody: false, parameterNames: ['one', 'two'] });
    expect([component('Child'), component('Parent')].map((one) => one.getParameter('two')!.required)).toEqual([
      true,
      false,
    ]);
  });

  it('finds a class by its Java name or its simple name, and refuses an unknown one', async () => {
    class Named extends BasePage {
      word = 'named';
    }
    class Simple extends BasePage {
      word = 'simple';
    }
    const page = (name: string) => ({
      [`${name}.html`]: '<span jwcid="@Insert" value="ognl:word"/>',
      [`WEB-INF/${name}.page`]: xml(
        `<page-specification class="com.shop.${name}"><property-specification name="item" type="com.shop.IItem"/></page-specification>`,
      ),
    });
    const { visitor } = await start({
      classes: { 'com.shop.Other': Named, Simple },
      files: { ...page('Other'), ...page('Simple'), ...page('Absent') },
    });
    expect([textOf(await visitor.open('Other')), textOf(await visitor.open('Simple'))]).toEqual(['named', 'simple']);
    expect(textOf(await visitor.open('Absent'))).toMatch(
      /No class is registered as com\.shop\.Absent.*Absent\.page:1:/,
    );
  });
});

describe('omitted parameters', () => {
  @Component({ template: '' })
  class Box extends BaseComponent {
    @Parameter({ required: true }) title!: string;
  }
  const pageWith = (type: string) => {
    @Page({ template: `shown<p jwcid="@${type}"/>` })
    class Home extends BasePage {}
    return Home;
  };

  it('are not inherited', async () => {
    @Component({ omittedParameters: ['title'] })
    class Plain extends Box {}
    const { visitor } = await start({ pages: [pageWith('Plain')], components: [Plain] });
    expect((await visitor.get('/app')).text).toBe('shown');
  });

  it('must exist', async () => {
    @Component({ omittedParameters: ['titel'] })
    class Plain extends Box {}
    await expect(start({ pages: [pageWith('Plain')], components: [Plain] })).rejects.toThrow('no parameter "titel"');
  });
});
