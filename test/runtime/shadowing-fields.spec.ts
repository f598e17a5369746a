import { ShadowingFields } from '../../src/runtime/plan/shadowing-fields.js';

describe('fields that hide an accessor', () => {
  function removedFrom(instance: object) {
    const assigned: unknown[] = [];
    const set = (value: unknown) => assigned.push(value);
    Object.defineProperties(Object.getPrototypeOf(instance), { first: { set }, second: { set }, third: { set } });
    new ShadowingFields(new Set(['first', 'second'])).removeFrom(instance as Record<string, unknown>);
    return assigned;
  }

  it('hand their values to it, and leave the other fields in their order', () => {
    const instance = new (class {
      a = 1;
      first = 'one';
      b = undefined;
      second = undefined;
      c = 3;
    })();
    expect(removedFrom(instance)).toEqual(['one']);
    expect(Object.entries(instance)).toEqual([
      ['a', 1],
      ['b', undefined],
      ['c', 3],
    ]);
  });

  it('lift a later field off even if the prototype has a placeholder for it, since V8 is slow after any other delete', () => {
    const deleted: PropertyKey[] = [];
    const prototype = Object.defineProperty({}, 'later', { value: undefined, writable: true });
    const instance = Object.setPrototypeOf({ first: 'one', later: 2 }, prototype) as object;
    removedFrom(
      new Proxy(instance, {
        deleteProperty: (target, name) => deleted.push(name) > 0 && Reflect.deleteProperty(target, name),
      }),
    );
    expect([deleted, Object.entries(instance)]).toEqual([['later', 'first'], [['later', 2]]]);
  });

  it('leave a later property alone that an assignment would not bring back', () => {
    const instance = new (class {
      first = 'one';
      third = 'own';
    })();
    Object.defineProperty(instance, 'fixed', { value: 2 });
    expect(removedFrom(instance)).toEqual(['one']);
    expect(Object.getOwnPropertyDescriptors(instance)).toMatchObject({
      third: { value: 'own' },
      fixed: { value: 2, writable: false },
    });
  });
});
