import {
  declaredType,
  isMap,
  jdkClasses,
  MethodCall,
  putEntry,
  readProperty,
  writeProperty,
} from '../../../java/index.js';
import { fault } from '../errors.js';
import { entriesOf, exported, imported, itemsOf, javaTypeOf, repr, typeName } from './values.js';

export function readAttribute(owner: unknown, name: string): unknown {
  const target = accessible(owner, name);
  return imported(readProperty(target, name), declaredType(target, name));
}

export function writeAttribute(owner: unknown, name: string, value: unknown): void {
  const target = accessible(owner, name);
  // The Jython of Tapestry's day had no True and False: scripts say `page.flag = 1`.
  const holdsBoolean = typeof Object.getOwnPropertyDescriptor(target, name)?.value === 'boolean';
  writeProperty(target, name, holdsBoolean && (value === 0 || value === 1) ? value === 1 : exported(value));
}

export function callJavaMethod(owner: unknown, name: string, args: unknown[]): unknown {
  const target = accessible(owner, name);
  const method = new MethodCall(name, args.length, { classes: jdkClasses });
  const types = args.map(javaTypeOf);
  return imported(method.call(target, args.map(exported), types), method.resultType(target, types));
}

export function readItem(owner: unknown, key: unknown): unknown {
  const sequence = typeof owner === 'string' ? owner : itemsOf(owner);
  if (sequence !== undefined) return sequence[position(owner, sequence.length, key)];
  const entries = entriesOf(owner);
  if (!entries) throw fault('listener-operands-invalid', undefined, '"[]"', typeName(owner));
  if (!entries.has(exported(key))) throw fault('listener-item-missing', undefined, repr(key), 'dict');
  return entries.get(exported(key));
}

export function writeItem(owner: unknown, key: unknown, value: unknown): void {
  if (Array.isArray(owner)) owner[position(owner, owner.length, key)] = exported(value);
  else if (isMap(owner)) putEntry(owner, exported(key), exported(value));
  else throw fault('listener-operands-invalid', undefined, 'item assignment', typeName(owner));
}

/** A negative index counts from the end. */
function position(owner: unknown, length: number, key: unknown): number {
  if (typeName(key) !== 'int')
    throw fault('listener-operands-invalid', undefined, '"[]"', typeName(owner), typeName(key));
  const index = Number(key);
  if (index < -length || index >= length) throw fault('listener-item-missing', undefined, repr(key), typeName(owner));
  return index < 0 ? index + length : index;
}

function accessible(owner: unknown, name: string): NonNullable<unknown> {
  if (owner == null) throw fault('listener-target-null', undefined, name);
  if (/^(?:get|set|is)?(?:constructor$|prototype$|__)/i.test(name)) {
    throw fault('listener-member-forbidden', undefined, name);
  }
  return exported(owner)!;
}
