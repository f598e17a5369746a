import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TranslatedClass } from '../../../../src/tools/migrate/java/index.js';
import { compilerErrors, FIXTURES, load, refusals, translate } from './project.js';

// The expected files are what OpenJDK 17 prints; plain/Main.java says how.
describe('plain Java', () => {
  let classes: TranslatedClass[];

  beforeAll(async () => {
    classes = (await translate(join(FIXTURES, 'plain'))).filter(({ className }) => className !== 'Main');
  });

  it('is translated in full, and compiles', () => {
    expect(refusals(classes)).toEqual([]);
    expect(compilerErrors(classes)).toEqual([]);
  });

  it.each(['Numbers', 'Texts', 'Containers', 'Hierarchy', 'Failures'])(
    'prints what the JDK prints: %s',
    async (name) => {
      const loaded = await load(classes);
      const out = new loaded['plain.Out']();
      loaded[`plain.${name}`].run(out);
      expect(out.toString()).toBe(readFileSync(join(FIXTURES, 'plain/expected', `${name}.txt`), 'utf8'));
    },
  );
});
