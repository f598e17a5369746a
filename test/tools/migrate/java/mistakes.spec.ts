import { basename } from 'node:path';
import { JavaProgram } from '../../../../src/tools/migrate/java/index.js';
import { writeFiles } from '../../../harness/test-application.js';
import { load, translate } from './project.js';

it('a Java file that cannot be read is named, and the others are read', async () => {
  const program = await JavaProgram.read(
    [writeFiles({ 'Folder.java/notes.txt': '', 'Sound.java': 'class Sound {}' })],
    {},
  );
  expect(program.faults.map(({ code, location }) => [code, basename(location!.file)])).toEqual([
    ['java-file-unreadable', 'Folder.java'],
  ]);
  expect(program.classNames).toEqual(['Sound']);
});

it('a translated method says what its overloads take', async () => {
  const source = 'public class Till { public void add(int cents) {} public void add(String code) {} }';
  const { Till } = await load(await translate({ 'Till.java': source }));
  expect(() => new Till().add(new Date())).toThrow(
    expect.objectContaining({ code: 'java-overload-unknown', fix: expect.stringContaining('String') }),
  );
});
