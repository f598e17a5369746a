const DOCTYPE =
  'PUBLIC "-//Apache Software Foundation//Tapestry Specification 3.0//EN" "http://jakarta.apache.org/tapestry/dtd/Tapestry_3_0.dtd"';

function specification(root: string): (attributes?: string, body?: string) => string {
  return (attributes = '', body = '') =>
    `<?xml version="1.0"?>\n<!DOCTYPE ${root} ${DOCTYPE}>\n<${root} ${attributes}>\n${body}\n</${root}>\n`;
}

export const page = specification('page-specification');
export const component = specification('component-specification');
export const application = specification('application');
export const library = specification('library-specification');

/** A Maven project with a class in every role, and the Java source of some. */
export const SHOP: Record<string, string> = {
  'pom.xml': '<project/>',
  'src/main/webapp/WEB-INF/shop.application': application(
    'name="Shop" engine-class="com.shop.ShopEngine"',
    `<property name="org.apache.tapestry.visit-class" value="com.shop.Visit"/>
     <service name="chart" class="com.shop.ChartService"/>
     <library id="ui" specification-path="/com/shop/ui/Ui.library"/>
     <extension name="org.apache.tapestry.property-source" class="com.shop.Settings"/>`,
  ),
  'src/main/webapp/WEB-INF/Home.page': page(
    'class="com.shop.pages.Home"',
    `<property-specification name="count" type="int" persistent="yes"/>
     <bean name="stripe" class="org.apache.tapestry.bean.EvenOdd" lifecycle="render"/>
     <context-asset name="logo" path="/logo.svg"/>`,
  ),
  'src/main/webapp/Home.html': `<h1><span jwcid="@ui:Badge" label="ognl:heading"/></h1>
    <p>Count <span jwcid="@Insert" value="ognl:count"/></p>
    <a jwcid="@DirectLink" listener="ognl:listeners.add" stateful="false">Add</a>
    <a jwcid="@DirectLink" listener="ognl:listeners.print" stateful="false">Print</a>`,
  'src/main/webapp/WEB-INF/Order.page': page(
    'class="com.shop.pages.Order"',
    '<bean name="delegate" class="com.shop.Delegate"/><bean name="zip" class="com.shop.ZipValidator"/>',
  ),
  'src/main/webapp/Order.html': `<form jwcid="@Form" delegate="ognl:beans.delegate" listener="ognl:listeners.save">
    <input jwcid="@ValidField" value="ognl:zip" validator="ognl:beans.zip" displayName="Zip"/>
    <input jwcid="@Checkbox" selected="ognl:express"/>
    <span jwcid="@Gauge"/><span jwcid="@Insert" value="ognl:@com.shop.Prices@round(visit.total, 2)"/></form>`,
  'src/main/webapp/WEB-INF/Gauge.jwc': component('class="com.shop.Gauge"'),
  'src/main/webapp/WEB-INF/classes/com/shop/Old.class': 'compiled',
  'src/main/webapp/logo.svg': '<svg/>',
  'src/main/resources/com/shop/ui/Ui.library': library(),
  'src/main/resources/com/shop/ui/Badge.jwc': component(
    '',
    '<parameter name="label" type="java.lang.String" direction="in"/>',
  ),
  'src/main/resources/com/shop/ui/Badge.html': '<b><span key="new"/> <span jwcid="@Insert" value="ognl:label"/></b>',
  'src/main/resources/com/shop/ui/Badge.properties': 'new = New:',
  'src/main/java/com/shop/pages/Home.java': `package com.shop.pages;
import org.apache.tapestry.IRequestCycle;
public abstract class Home extends org.apache.tapestry.html.BasePage {
  public abstract int getCount();
  public abstract void setCount(int count);
  public String getHeading() { return "Half is " + getCount() / 2; }
  public void add(IRequestCycle cycle) { setCount(getCount() + 3); }
  public void print(IRequestCycle cycle) { com.acme.Printer.print(this); }
}`,
};
