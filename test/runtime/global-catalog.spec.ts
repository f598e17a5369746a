import { start } from '../harness/test-application.js';

it("falls back on the global catalog in each visitor's language", async () => {
  const { newVisitor } = await start({
    settings: { 'org.apache.tapestry.global-properties': 'Texts' },
    files: {
      'Home.html': '<span key="hello"/>',
      'WEB-INF/classes/Texts.properties': 'hello=Hello',
      'WEB-INF/classes/Texts_fr.properties': 'hello=Bonjour',
    },
  });
  const greeting = async (language: string) => (await newVisitor({ 'accept-language': language }).open('Home')).text;
  expect([await greeting('en'), await greeting('fr')]).toEqual(['Hello', 'Bonjour']);
});
