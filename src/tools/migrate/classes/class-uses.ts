import { Locale } from '../../../java/index.js';
import { type Definition, untilLoaded } from '../../../declarations/loader/index.js';
import type { DeclaredProperties, DeclaredProperty, UsedExpression } from '../java/index.js';
import {
  type SurveyedApplication,
  applicationsOf,
  definitionsOf,
  reading,
  type Survey,
  withLibraries,
} from '../survey.js';

/** The parameters through which components assign, where their direction lets them. */
const EDITED = ['value', 'selected', 'index', 'text', 'date', 'file'];

/** What the specifications and templates tell about a class, beside the members that they use. */
export class ClassUse implements DeclaredProperties {
  readonly properties: DeclaredProperty[] = [];
  readonly parameters: DeclaredProperty[] = [];
  readonly expressions: UsedExpression[] = [];
  /** By property, the Java types of the parameters that it is bound to. */
  readonly boundTypes = new Map<string, Set<string>>();
  /** The parameters that a bean of this class is bound to, as in `Form.delegate`. */
  readonly boundAs = new Set<string>();
  readonly extensionNames = new Set<string>();
  serviceName: string | undefined;
  hasTemplate = false;
}

/** The uses of the classes that an application names, by their Java names. */
export class ClassUses {
  readonly #uses = new Map<string, ClassUse>();

  static async of(survey: Survey): Promise<ClassUses> {
    const uses = new ClassUses();
    for (const application of applicationsOf(survey)) {
      uses.#noteNamespaces(application);
      for (const definition of definitionsOf(application)) {
        uses.#noteDeclarations(definition, application);
        await untilLoaded(() => reading(() => uses.#noteTemplate(definition, application)));
      }
    }
    return uses;
  }

  /** Also those that are named only as the type of a property or a parameter. */
  get classNames(): string[] {
    return [...this.#uses.keys()];
  }

  get(javaName: string): ClassUse {
    if (!this.#uses.has(javaName)) this.#uses.set(javaName, new ClassUse());
    return this.#uses.get(javaName)!;
  }

  #noteNamespaces({ contents }: SurveyedApplication): void {
    for (const { services, extensions } of withLibraries(contents).map(({ namespace }) => namespace.specification)) {
      for (const service of services.values()) this.get(String(service.class)).serviceName ??= service.name;
      for (const extension of extensions.values()) this.get(String(extension.class)).extensionNames.add(extension.name);
    }
  }

  #noteDeclarations(definition: Definition, application: SurveyedApplication): void {
    const { parameters, properties } = definition.specification;
    const use = this.#useOf(definition, application);
    const declare = (list: DeclaredProperty[], name: string, type: string | undefined): void => {
      if (type !== undefined) this.get(type.replace(/(\[\])+$/, ''));
      if (![...use.parameters, ...use.properties].some((one) => one.name === name)) list.push({ name, type });
    };
    for (const { propertyName, type, direction } of parameters.values()) {
      if (direction !== 'custom') declare(use.parameters, propertyName, type);
    }
    for (const { name, type, initialValue } of properties.values()) {
      declare(use.properties, name, type);
      if (initialValue) use.expressions.push({ text: initialValue, written: false });
    }
  }

  #noteTemplate(definition: Definition, application: SurveyedApplication): void {
    const { outlines } = application;
    const { beans, location } = definition.specification;
    const use = this.#useOf(definition, application);
    use.hasTemplate ||= outlines.files.template(definition, Locale.getDefault()) !== undefined;
    for (const child of outlines.outlineOf(definition, Locale.getDefault(), location).children.values()) {
      for (const { name, kind, value } of child.bindings.values()) {
        if (kind !== 'expression') continue;
        const expression = value.trim();
        const bean = expression.startsWith('beans.') ? beans.get(expression.slice('beans.'.length)) : undefined;
        if (bean) this.get(String(bean.class)).boundAs.add(`${child.definition.specification.name}.${name}`);
        const { type, direction = 'in' } = child.definition.specification.parameters.get(name) ?? {};
        use.expressions.push({ text: expression, written: direction !== 'in' && EDITED.includes(name) });
        if (type) use.boundTypes.set(expression, (use.boundTypes.get(expression) ?? new Set<string>()).add(type));
      }
    }
  }

  #useOf({ specification }: Definition, { defaultPageClass }: SurveyedApplication): ClassUse {
    const fallback = specification.kind === 'page' ? defaultPageClass : 'org.apache.tapestry.BaseComponent';
    return this.get(specification.componentClassName ?? fallback);
  }
}
