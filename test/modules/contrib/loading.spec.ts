import { jest } from '@jest/globals';
import { start, textOf, xml } from '../../harness/test-application.js';

const imported: string[] = [];
jest.unstable_mockModule('nest-tapestry/contrib', () => (imported.push('contrib'), { ContribLibrary: class {} }));
jest.unstable_mockModule('nest-tapestry/wml', () => (imported.push('wml'), { WmlLibrary: class {} }));

it('imports a bundled library only for an application that names it', async () => {
  const plain = await start({ files: { 'Home.html': '<p jwcid="@Insert" value="ognl:1 + 1"/>' } });
  expect(textOf(await plain.visitor.open('Home'))).toBe('2');
  expect((await plain.visitor.open('Missing')).status).toBe(404);
  expect(imported).toEqual([]);

  const library = '<library id="c" specification-path="/org/apache/tapestry/contrib/Contrib.library"/>';
  await start({ files: { 'WEB-INF/app.application': xml(`<application>${library}</application>`) } }).catch(() => null);
  expect(imported).toEqual(['contrib']);
});
