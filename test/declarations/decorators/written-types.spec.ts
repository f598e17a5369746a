import { BasePage, Page } from 'nest-tapestry';
import { membersIn } from '../../../src/declarations/decorators/class-members.js';
import { typeScriptOf } from '../../../src/declarations/decorators/class-source.js';
import { writtenFieldsOf, writtenParameterTypesOf, writtenTypeOf } from '../../../src/declarations/decorators/index.js';
import { writeFiles } from '../../harness/test-application.js';

@Page({ template: `<p title="class Typed { wrong: string }">}</p>` })
class Typed extends BasePage<{ user: string }> {
  size = 10;
  done = false;
  limit: number | null = null;
  when?: Date;
  ids: readonly number[] = [];
  mode: 'a' | 'b' | undefined;
  either: string | number = 1;
  pattern = /[}'"]/;

  remove(_id: number | null, _map: Map<string, number>, _flag = false) {
    return `${{ a: 1 }.a}`;
  }

  last!: null | bigint;
}

@Page()
class Child extends Typed {
  own?: boolean;
}

describe('the types that a class is written with', () => {
  it.each([
    ['size', 'Number'],
    ['done', 'Boolean'],
    ['limit', 'Number'],
    ['when', 'Date'],
    ['mode', 'String'],
    ['last', 'BigInt'],
    ['own', 'Boolean'],
    ['either', undefined],
    ['wrong', undefined],
  ])('%s is %s', (field, name) => {
    expect(writtenTypeOf(Child, field)).toEqual(name && { name, isArray: false });
  });

  it('include arrays, parameters, and fields that leave no trace', () => {
    expect(writtenTypeOf(Child, 'ids')).toEqual({ name: 'Number', isArray: true });
    expect(writtenParameterTypesOf(Child, 'remove').map((type) => type?.name)).toEqual([
      'Number',
      undefined,
      'Boolean',
    ]);
    expect(writtenFieldsOf(Child)).toEqual(['own']);
  });

  it('are read from members without semicolons, and with decorators', () => {
    const source = `class A {\n @Parameter({ a: 1 })\n size:\n | number\n | null = null\n @a.b() get = 2\n private x?: string\n}`;
    expect([...membersIn(source, 'A')!.fields]).toEqual([
      ['size', '|number|null'],
      ['get', '2'],
      ['x', 'string'],
    ]);
  });

  it('are sought in declarations and in the sources of a map', () => {
    const map = JSON.stringify({ sources: ['../src/a.ts'] });
    const root = writeFiles({ 'dist/a.d.ts': 'declared', 'dist/a.js.map': map, 'src/a.ts': 'source' });
    expect([...typeScriptOf(`${root}/dist/a.js`)]).toEqual(['declared', 'source']);
  });
});
