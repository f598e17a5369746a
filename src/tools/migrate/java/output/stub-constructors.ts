import { isInterface } from '../model/ancestry.js';
import { LibraryClass, Supplement } from '../model/library-class.js';
import type { JavaClass, Method } from '../model/members.js';
import type { StubOutline } from './stub-outline.js';
import { byParameterTypes, javaHeads, parametersText } from './stub-signatures.js';

/** It does not throw, so that code gets as far as the first thing that it asks of the instance. */
export function writeStubConstructor(stub: StubOutline): string[] {
  const { type } = stub;
  if (type instanceof Supplement || isInterface(type)) return [];
  const base = stub.baseOf(type);
  const superCall = (args: string): string =>
    `super(...(${args} as unknown as ConstructorParameters<typeof ${stub.classText(base!)}>));`;
  if (base && type.inherits('java.lang.Throwable')) {
    if (base instanceof LibraryClass) return [];
    return [`constructor(...args: unknown[]) {\n${superCall(`${stub.helper('messageAndCause')}(args)`)}\n}`];
  }

  const used = stub.used(type.constructors, false);
  const isForEffect = stub.classes.libraries.madeForEffect.has(type);
  const baseTakesSome = !!base && takesArguments(base, stub);
  if (!isForEffect && !baseTakesSome && !used.some(hasParameters)) return [];
  const start = base ? `${baseTakesSome ? superCall('[]') : 'super();'}\n` : '';
  const rest = isForEffect ? `${stub.failure(type.simpleName, used)};` : '// Keep here what the methods will need.';
  const body = `{\n${start}${rest}\n}`;
  const heads = byParameterTypes(used, stub).map(
    (alike) => `${javaHeads(alike, stub)}\nconstructor${parametersText(alike[0]!, stub)}`,
  );
  if (heads.length <= 1) return [`${heads[0] ?? 'constructor()'} ${body}`];
  return [`${heads.map((head) => `${head};`).join('\n')}\nconstructor(...args: unknown[]) ${body}`];
}

function takesArguments(type: JavaClass, stub: StubOutline): boolean {
  if (!(type instanceof LibraryClass)) return type.constructors.length > 0 && type.constructors.every(hasParameters);
  const base = stub.baseOf(type);
  return stub.used(type.constructors, false).some(hasParameters) || (!!base && takesArguments(base, stub));
}

function hasParameters({ parameters }: Method): boolean {
  return parameters.length > 0;
}
