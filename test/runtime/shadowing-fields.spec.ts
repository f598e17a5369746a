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
