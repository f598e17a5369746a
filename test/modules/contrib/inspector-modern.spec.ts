import { BasePage, Load, Page, PathParam } from 'nest-tapestry';
import { ContribLibrary } from 'nest-tapestry/contrib';
import { start } from '../../testing/start.js';

@Page({
  modern: true,
  path: '/shelves/:id',
  template: `<h1 title="Shelf {{ id }} of {{ id }}">{{ id }}</h1>
    <!-- {{ unseen }} -->
    <li jwcid="row@For" source="ognl:books" as="book" class="a {{ book }}"><a href="ognl:book">{{ message:by }}</a></li>
    <li jwcid="none@Else"><script>let books = {{ books }};</script></li>`,
})
class Shelf extends BasePage {
  @PathParam() id = 0;
  books: string[] = [];

  @Load()
  fetch() {
    throw new Error('Inspecting a page must not load its data.');
  }
}

it('shows the computed values and the variables of a modern template', async () => {
  const tester = await start({ development: true, pages: [Shelf], libraries: { contrib: ContribLibrary } });
  await tester.open('contrib:Inspector', { page: 'Shelf' });
  expect(tester.texts('details li a').sort()).toEqual([
    'href="ognl:book" attribute',
    'none Else',
    'row For',
    'title="Shelf {{ id }} of {{ id }}" attribute',
    '{{ books }} script value',
    '{{ id }} text',
    '{{ message:by }} text',
  ]);
  expect(tester.texts('pre a')).toEqual([
    '{{ id }}',
    '{{ id }}',
    'jwcid="row@For"',
    'ognl:',
    '{{ message:by }}',
    'jwcid="none@Else"',
    '{{ books }}',
  ]);

  await tester.click('{{ message:by }}', { within: 'pre' });
  expect(tester.text('[aria-current]')).toBe('{{ message:by }} text');
  await tester.click('row For');
  expect(tester.text('tr:contains("variable")')).toMatch(/^as book .* variable$/);
  expect(tester.text('tr:contains("informal")')).toContain('a {{ book }}');
});
