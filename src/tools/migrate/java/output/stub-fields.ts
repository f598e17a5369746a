import { quote } from '../code/code.js';
import { isInterface } from '../model/ancestry.js';
import type { Field } from '../model/members.js';
import { classOf, nameOf } from '../model/types.js';
import type { StubOutline } from './stub-outline.js';

const LOGS = ['org.apache.commons.logging.Log', 'org.apache.log4j.Logger'];

export function writeStubFields(stub: StubOutline, isStatic: boolean): string[] {
  const fields = stub.sources(isStatic).flatMap((one) => one.fields);
  return stub.used(fields, isStatic).map((field) => writeField(field, stub));
}

/** A constant or a log gets its value here, so nobody has to write it. */
function writeField(field: Field, stub: StubOutline): string {
  const start = field.static ? 'static ' : '';
  const name = stub.program.members.ofField(field);
  const type = field.type.kind === 'void' ? 'unknown' : stub.typeText(field.type);
  const getter = (value: string): string => `${start}get ${name}(): ${type} {\nreturn ${value};\n}`;
  stub.taken.add(start + field.name);

  const constant = constantText(field);
  if (constant !== undefined) return `${start}readonly ${name}: ${type} = ${constant};`;
  if (!field.static && isInterface(stub.type)) {
    stub.leave(field.name, [field]);
    return `${name}: ${type};`;
  }
  const isAssigned = stub.classes.libraries.assigned.has(field);
  if (LOGS.includes(nameOf(field.type)) && !isAssigned)
    return getter(`new ${stub.classText(classOf(field.type)!)}(${quote(field.owner.name)})`);
  const failure = stub.failure(field.name, [field]);
  return getter(failure) + (isAssigned ? `\n\n${start}set ${name}(value: ${type}) {\n${failure};\n}` : '');
}

function constantText({ constant, type }: Field): string | undefined {
  if (typeof constant === 'string') return quote(constant);
  const isInexact = typeof constant === 'bigint' && !Number.isSafeInteger(Number(constant));
  if (constant === undefined || isInexact) return undefined;
  if (type.kind === 'boolean') return String(constant !== 0);
  return type.kind === 'char' ? quote(String.fromCharCode(Number(constant))) : String(constant);
}
