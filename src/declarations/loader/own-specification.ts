import { readClassDeclaration } from '../decorators/index.js';
import type { Class, ClassRegistry, ComponentDeclaration } from '../model/index.js';

type Parameter = ComponentDeclaration['parameters'][number];
type Declarations = [xml: ComponentDeclaration, decorated: ComponentDeclaration];

/** The built-in page or component that a class is or extends, if that has decorators. */
export function stockDeclarationOf(type: Class, classes: ClassRegistry): ComponentDeclaration | undefined {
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
  stock: ComponentDeclaration,
  hasOwnTemplate: boolean,
): Declarations {
  const isStock = (list: keyof Lists, part: Part): boolean => stock[list].some((one) => one.location === part.location);
  const without = <L extends keyof Lists>(list: L, isReplaced: (part: Lists[L][number]) => boolean): Lists[L] =>
    (decorated[list] as readonly Part[]).filter((part) => !isStock(list, part) || !isReplaced(part)) as Lists[L];
  const declares = (list: keyof Lists) => (part: Part) => xml[list].some(({ name }) => name === part.name);
  const unlessStock = <K extends keyof ComponentDeclaration>(key: K): ComponentDeclaration[K] | undefined =>
    decorated[key] === stock[key] ? undefined : decorated[key];

  const fields = new Set([
    ...xml.parameters.filter(isConnected).map(propertyOf),
    ...xml.properties.map(({ name }) => name),
  ]);
  const isTaken = (parameter: Parameter): boolean => isConnected(parameter) && fields.has(propertyOf(parameter));
  const parameters = without('parameters', (one) => declares('parameters')(one) || isTaken(one));
  const isWhole = hasOwnTemplate || xml.components.length > 0;
  const stockParameterFor = ({ name }: Parameter): Parameter | undefined =>
    decorated.parameters.find((one) => one.name === name && isStock('parameters', one));
  return [
    {
      ...xml,
      parameters: xml.parameters.map((parameter) => asTheCodeReadsIt(parameter, stockParameterFor(parameter))),
      properties: xml.properties.filter(({ name }) => !stock.properties.some((one) => one.name === name)),
    },
    {
      ...decorated,
      parameters,
      beans: without('beans', declares('beans')),
      assets: without('assets', declares('assets')),
      components: without('components', () => isWhole),
      reservedParameters: without('reservedParameters', () => isWhole),
      template: isWhole ? unlessStock('template') : decorated.template,
      description: unlessStock('description'),
      allowBody: xml.allowBody === undefined ? decorated.allowBody : unlessStock('allowBody'),
      allowInformalParameters:
        xml.allowInformalParameters === undefined
          ? decorated.allowInformalParameters
          : unlessStock('allowInformalParameters'),
    },
  ];
}

type Lists = Pick<ComponentDeclaration, 'parameters' | 'reservedParameters' | 'beans' | 'assets' | 'components'>;
type Part = Lists[keyof Lists][number];

function asTheCodeReadsIt(declared: Parameter, stock: Parameter | undefined): Parameter {
  if (!stock) return declared;
  const { required, defaultValue = required ? undefined : stock.defaultValue, description, location } = declared;
  return isConnected(stock) ? { ...stock, required, defaultValue, description, location } : declared;
}

function isConnected({ direction, implied }: Parameter): boolean {
  return (direction ?? implied?.direction ?? 'custom') !== 'custom';
}

function propertyOf({ name, propertyName }: Parameter): string {
  return propertyName ?? name;
}
