import { start } from '../harness/test-application.js';

it('fills the messages of a modern page as ICU does', async () => {
  const { visitor } = await start({
    modern: true,
    files: {
      'Home.html': "{{ format('left', { count: 1 }) }}, {{ messages.format('left', { count: 2 }) }}",
      'Home.properties': "left={count, plural, one {it's the last} other {# left}}",
    },
  });
  expect((await visitor.open('Home')).text).toBe("it's the last, 2 left");
});
