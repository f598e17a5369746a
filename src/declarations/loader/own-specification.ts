import { readClassDeclaration } from '../decorators/index.js';
import type { Class, ClassRegistry, ComponentDeclaration } from '../model/index.js';

type Parameter = ComponentDeclaration['parameters'][number];
type Declarations = [xml: ComponentDeclaration, decorated: ComponentDeclaration];

/** The built-in page or component that a class is or extends, if that has decorators. */
export function builtInDeclarationOf(type: Class, classes: ClassRegistry): ComponentDeclaration | undefined {
  let ancestor: object | null = type;
  while (ancestor && !classes.isBuiltIn(ancestor)) ancestor = Object.getPrototypeOf(ancestor) as object | null;
  return ancestor ? readClassDeclaration(ancestor as Class, 'component') : undefined;
}

/**
 * An application may write its own specification for a built-in class, whose decorators then give way to it. They keep
 * only what the class's code relies on: how it reads a parameter, and its own properties, beans and assets.
 */
export function yieldingToXml(
  [xml, decorated]: Declarations,
  builtIn: ComponentDeclaration,
  hasOwnTemplate: boolean,
): Declarations {
  const isBuiltIn = (list: keyof Lists, part: Part): boolean =>
    builtIn[list].some((one) => one.location === part.location);
  const without = <L extends keyof Lists>(list: L, isReplaced: (part: Lists[L][number]) => boolean): Lists[L] =>
    (decorated[list] as readonly Part[]).filter((part) => !isBuiltIn(list, part) || !isReplaced(part)) as Lists[L];
  const declares = (list: keyof Lists) => (part: Part) => xml[list].some(({ name }) => name === part.name);
  const unlessBuiltIn = <K extends keyof ComponentDeclaration>(key: K): ComponentDeclaration[K] | undefined =>
    decorated[key] === builtIn[key] ? undefined : decorated[key];

  const fields = new Set([
    ...xml.parameters.filter(isConnected).map(propertyOf),
    ...xml.properties.map(({ name }) => name),
  ]);
  const isTaken = (parameter: Parameter): boolean => isConnected(parameter) && fields.has(propertyOf(parameter));
  const parameters = without('parameters', (one) => declares('parameters')(one) || isTaken(one));
  const replacesContent = hasOwnTemplate || xml.components.length > 0;
  const builtInParameterFor = ({ name }: Parameter): Parameter | undefined =>
    decorated.parameters.find((one) => one.name === name && isBuiltIn('parameters', one));
  return [
    {
      ...xml,
      parameters: xml.parameters.map((parameter) => asTheCodeReadsIt(parameter, builtInParameterFor(parameter))),
      properties: xml.properties.filter(({ name }) => !builtIn.properties.some((one) => one.name === name)),
    },
    {
      ...decorated,
      parameters,
      beans: without('beans', declares('beans')),
      assets: without('assets', declares('assets')),
      components: without('components', () => replacesContent),
      reservedParameters: without('reservedParameters', () => replacesContent),
      template: replacesContent ? unlessBuiltIn('template') : decorated.template,
      description: unlessBuiltIn('description'),
      allowBody: xml.allowBody === undefined ? decorated.allowBody : unlessBuiltIn('allowBody'),
      allowInformalParameters:
        xml.allowInformalParameters === undefined
          ? decorated.allowInformalParameters
          : unlessBuiltIn('allowInformalParameters'),
    },
  ];
}

type Lists = Pick<ComponentDeclaration, 'parameters' | 'reservedParameters' | 'beans' | 'assets' | 'components'>;
type Part = Lists[keyof Lists][number];

function asTheCodeReadsIt(declared: Parameter, builtIn: Parameter | undefined): Parameter {
  if (!builtIn) return declared;
  const { required, defaultValue = required ? undefined : builtIn.defaultValue, description, location } = declared;
  return isConnected(builtIn) ? { ...builtIn, required, defaultValue, description, location } : declared;
}

function isConnected({ direction, implied }: Parameter): boolean {
  return (direction ?? implied?.direction ?? 'custom') !== 'custom';
}

function propertyOf({ name, propertyName }: Parameter): string {
  return propertyName ?? name;
}
