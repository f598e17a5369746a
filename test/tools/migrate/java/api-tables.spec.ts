import { API } from '../../../../src/tools/migrate/java/api/index.js';
import { type ApiClass, readApi } from '../../../../src/tools/migrate/java/api/table.js';
import type { Method } from '../../../../src/tools/migrate/java/model/members.js';
import { nameOf, OBJECT } from '../../../../src/tools/migrate/java/model/types.js';
import { compilerErrors, refusals, translate } from './project.js';

const TYPES = [...readApi(API).values()];

const javaName = (name: string) => name.replace('$', '.');
const parametersOf = ({ parameters }: Method) =>
  parameters.map(({ type, name }) => `${javaName(nameOf(type))} ${name}`);
const argumentsOf = ({ parameters }: Method) => parameters.map(({ name }) => name).join(', ');
const resultOf = (method: Method) => `${javaName(nameOf(method.type))}`;
const isMapped = ({ rule }: Method) => rule!.template !== null;

/** Its own and those of its direct supertypes. What lies further up has been tried on those. */
function nearMethodsOf(type: ApiClass): Method[] {
  const near = [type, ...type.supertypes.map((parent) => parent.class)].filter(
    (one) => one === type || one.name !== OBJECT,
  );
  const names = new Set(near.flatMap((one) => one.methods.map((method) => method.name)));
  return [...names].flatMap((name) => type.methodsNamed(name));
}

/** A class that uses every member, from inside the type if that can be extended. */
function userOf(type: ApiClass, className: string): string {
  const name = javaName(type.name);
  const inside = type.entry.open && type.kind === 'class';
  const methods = nearMethodsOf(type).filter(
    (method) => isMapped(method) && (inside || !PROTECTED.test(`${method.owner.simpleName}.${method.name}`)),
  );
  const calls = methods.map((method, index) => {
    const call = `${method.static ? name : inside ? 'this' : 'self'}.${method.name}(${argumentsOf(method)})`;
    const head = `${resultOf(method)} use${index}(${[`${name} self`, ...parametersOf(method)].join(', ')})`;
    return `${head} { ${call}; ${method.type.kind === 'void' ? '' : `return ${call};`} }`;
  });
  const reads = type.fields.map(
    (field) =>
      `${javaName(nameOf(field.type))} read${field.name}() { return ${field.static ? name : 'this'}.${field.name}; }`,
  );
  const makes = type.constructors.map((one, index) =>
    inside
      ? `${className}(${parametersOf(one).join(', ')}) { super(${argumentsOf(one)}); }`
      : `${name} make${index}(${parametersOf(one).join(', ')}) { return new ${name}(${argumentsOf(one)}); }`,
  );
  const test = type.entry.test ? `boolean test(Object value) { return value instanceof ${name}; }` : '';
  const heritage = inside && type.name !== 'java.lang.Enum' ? `extends ${name}` : '';
  return `abstract class ${className} ${heritage} {\n${[...makes, ...reads, ...calls, test].join('\n')}\n}`;
}

const PROTECTED = /^AbstractComponent\.(renderComponent|prepareForRender|cleanupAfterRender|finishLoad)$/;

/** A class that overrides or implements every method. */
function overriderOf(type: ApiClass, className: string): string {
  const methods = nearMethodsOf(type).filter(
    (method) => !method.static && (type.kind === 'class' || method.owner === type) && method.name !== 'getClass',
  );
  const overrides = methods.map(
    (one) =>
      `public ${resultOf(one)} ${one.name}(${parametersOf(one).join(', ')}) { throw new IllegalStateException(); }`,
  );
  const first = type.constructors[0];
  const constructor = first ? `${className}(${parametersOf(first).join(', ')}) { super(${argumentsOf(first)}); }` : '';
  return `class ${className} ${type.kind === 'class' ? 'extends' : 'implements'} ${javaName(type.name)} {\n${constructor}\n${overrides.join('\n')}\n}`;
}

function sources(
  types: readonly ApiClass[],
  write: (type: ApiClass, className: string) => string,
): Record<string, string> {
  const nameFor = (type: ApiClass, index: number) => `${type.simpleName}Case${index}`;
  return Object.fromEntries(
    types.map((type, index) => [`${nameFor(type, index)}.java`, write(type, nameFor(type, index))]),
  );
}

describe('the tables of the Java API', () => {
  const types = TYPES.filter(({ name }) => name !== 'java.lang.Enum');

  it('give code that compiles against our API for every member', async () => {
    const classes = await translate(sources(types, userOf));
    expect(refusals(classes)).toEqual([]);
    expect(compilerErrors(classes)).toEqual([]);
  });

  it('give code that compiles for an override of every method', async () => {
    const classes = await translate(
      sources(
        types.filter(({ entry }) => entry.open),
        overriderOf,
      ),
    );
    expect(refusals(classes).filter((refusal) => !refusal.includes(': it overrides '))).toEqual([]);
    expect(compilerErrors(classes)).toEqual([]);
  });
});
