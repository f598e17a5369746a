import { readWebDescriptor } from '../../../src/declarations/xml/index.js';
import { faultOf } from '../../support/resources/support.js';
import { facts, useResource } from './support.js';

const save = useResource();
const read = (text: string) => readWebDescriptor(save(text));

const CONTENT = `
  <display-name>Shop</display-name>
  <context-param><param-name>a</param-name><param-value> b </param-value></context-param>
  <filter><filter-name>redirect</filter-name><filter-class>shop.Redirect</filter-class>
    <init-param><param-name>redirect-path</param-name><param-value/></init-param></filter>
  <filter-mapping><filter-name>redirect</filter-name><url-pattern>/</url-pattern></filter-mapping>
  <filter-mapping><filter-name>redirect</filter-name><servlet-name>app</servlet-name></filter-mapping>
  <listener><listener-class>shop.Start</listener-class></listener>
  <servlet>
    <servlet-name>app</servlet-name>
    <servlet-class>
      shop.Servlet
    </servlet-class>
    <init-param><param-name>c</param-name><param-value>d</param-value></init-param>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet><servlet-name>old</servlet-name><jsp-file>/old.jsp</jsp-file></servlet>
  <servlet-mapping><servlet-name>app</servlet-name><url-pattern>/app</url-pattern><url-pattern>*.do</url-pattern></servlet-mapping>
  <servlet-mapping><servlet-name>default</servlet-name><url-pattern>*.css</url-pattern></servlet-mapping>
  <session-config><session-timeout>15</session-timeout></session-config>
  <mime-mapping><extension>WML</extension><mime-type>text/vnd.wap.wml</mime-type></mime-mapping>
  <welcome-file-list><welcome-file>index.html</welcome-file><welcome-file>app</welcome-file></welcome-file-list>
  <security-constraint><web-resource-collection><url-pattern>/admin/*</url-pattern></web-resource-collection></security-constraint>`;

describe('web.xml', () => {
  it.each([
    [
      'a DTD',
      `<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "never-read.dtd"><web-app>${CONTENT}</web-app>`,
    ],
    ['a schema', `<web-app xmlns="http://java.sun.com/xml/ns/javaee" version="3.0">${CONTENT}</web-app>`],
    ['prefixes', `<web-app xmlns:j="http://java.sun.com/xml/ns/j2ee">${CONTENT}</web-app>`.replace(/<\/?/g, '$&j:')],
  ])('is read with %s', (_, text) => {
    expect(facts(read(text))).toStrictEqual({
      servlets: [
        {
          name: 'app',
          className: 'shop.Servlet',
          initParameters: new Map([['c', 'd']]),
          urlPatterns: ['/app', '*.do'],
        },
        { name: 'old', jspFile: '/old.jsp', initParameters: new Map(), urlPatterns: [] },
      ],
      filters: [
        {
          name: 'redirect',
          className: 'shop.Redirect',
          initParameters: new Map([['redirect-path', '']]),
          urlPatterns: ['/', '/app', '*.do'],
        },
      ],
      listeners: [{ className: 'shop.Start' }],
      contextParameters: new Map([['a', 'b']]),
      sessionTimeoutMinutes: 15,
      welcomeFiles: ['index.html', 'app'],
      mimeTypes: new Map([['wml', 'text/vnd.wap.wml']]),
      securityConstraints: [
        { urlPatterns: ['/admin/*'], methods: [], omittedMethods: [], roles: undefined, confidential: false },
      ],
      securityRoles: [],
      deniesUncoveredMethods: false,
      login: { method: undefined, realm: undefined, page: undefined },
    });
  });

  it('passes over elements of any name', () => {
    const descriptor = read('<web-app><_/><__text__>a</__text__><__proto__/><cdata/><toString/>b</web-app>');
    expect(descriptor.servlets).toEqual([]);
    expect(descriptor).not.toHaveProperty('sessionTimeoutMinutes');
  });

  it.each([
    ['<web-app><servlet/></web-app>', 'element-required'],
    [`<web-app>${'<servlet><servlet-name>a</servlet-name></servlet>'.repeat(2)}</web-app>`, 'name-duplicate'],
    [
      '<web-app><session-config><session-timeout>soon</session-timeout></session-config></web-app>',
      'value-unconvertible',
    ],
    ['<beans/>', 'element-root-wrong'],
  ])('refuses %s', (text, code) => {
    expect(faultOf(() => read(text)).code).toBe(code);
  });
});
