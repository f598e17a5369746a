import { PageTester } from 'nest-tapestry/testing';
import { Basket } from './basket/basket.js';
import { BookPage } from './books/book.page.js';
import { Catalogue } from './books/catalogue.page.js';
import { Donate } from './books/donate.page.js';
import { Loans } from './books/loans.page.js';
import { DemoModule } from './demo.module.js';

let tester: PageTester;

beforeEach(async () => {
  tester = await PageTester.create({ imports: [DemoModule] }, { application: { logger: false } });
});
afterEach(() => tester.close());

async function signIn(password = 'lantern') {
  tester.fill('Card number', '1001');
  tester.fill('Password', password);
  await tester.click('Sign in', { within: 'form' });
}

describe('the library', () => {
  it('can be searched without a session', async () => {
    await tester.open('/');
    await tester.click('Browse the catalogue');
    tester.fill('Title or author', 'austen');
    await tester.click('Search');
    expect(tester.texts('.cover b')).toEqual(['Emma', 'Persuasion']);
    expect(tester.cookie('JSESSIONID')).toBeUndefined();
  });

  it("keeps each visitor's basket, and says once what was added", async () => {
    await tester.open(Catalogue, { q: 'austen' });
    await tester.click('Add to basket', { nth: 1 });
    expect([tester.url, tester.text('.flash')]).toEqual(['/books?q=austen', 'Persuasion is in your basket.']);
    await tester.reload();
    expect([tester.texts('.flash'), tester.text('.count')]).toEqual([[], '1']);

    const other = tester.visitor();
    await other.open(Basket);
    expect(other.text('.lead')).toBe('Your basket is empty.');
  });

  it('has no page for a book that it does not have', async () => {
    await tester.open(BookPage, { id: 999 });
    expect([tester.status, tester.text('h1')]).toEqual([404, 'Not on our shelves']);
  });

  it('edits the note of a book with no script', async () => {
    await tester.open(BookPage, { id: 2 });
    await tester.click('Edit the note');
    tester.fill('Note for other readers', 'Mostly whales.');
    await tester.click('Save');
    expect([tester.url, tester.text('.note q')]).toEqual(['/books/2', 'Mostly whales.']);
  });

  it('lends a basket after a valid form and a login', async () => {
    await tester.open(BookPage, { id: 2 });
    await tester.click('Add to basket');
    tester.fill('Name', 'Ada');
    tester.fill('Email', 'ada');
    await tester.click('Borrow');
    expect(tester.texts('.error')).toEqual(['Email has to be an address such as name@example.org.']);

    tester.fill('Email', 'ada@example.org');
    await tester.click('Borrow');
    const anonymousId = tester.cookie('JSESSIONID');
    await signIn('wrong');
    expect(tester.text('.form-errors')).toBe('That card and password do not match.');
    await signIn();
    expect(tester.cookie('JSESSIONID')).not.toBe(anonymousId);

    tester.fill('Bring back on', '01 Jan 2001');
    await tester.click('Borrow');
    expect(tester.text('.error')).toBe('Choose a day within the next 28 days.');
    await tester.open(Basket);
    await tester.click('Borrow');
    expect([tester.text('.flash'), tester.text('.loans tr + tr td')]).toEqual([
      'One book is waiting for you at the desk.',
      'Moby-Dick',
    ]);
  });

  it('sorts and pages the loans', async () => {
    await tester.open(Loans);
    await signIn();
    await tester.click('Title');
    await tester.click('3');
    expect(tester.texts('.titleColumnValue')).toEqual(['The Trial', 'Treasure Island']);
  });

  it('takes a list of books as a gift', async () => {
    await tester.open(Donate);
    tester.upload('List of books', { name: 'books.txt', content: 'Dracula by Stoker' });
    await tester.click('Send');
    expect(tester.texts('.field-error')).toHaveLength(2);

    tester.fill('Your name', 'Ada');
    tester.upload('List of books', {
      name: 'books.txt',
      content: 'Dracula; Bram Stoker; 1897\r\nKim; Rudyard Kipling; 1901\r\n',
    });
    await tester.click('Send');
    expect(tester.text('.flash')).toBe('Thank you, Ada. 2 books have joined the catalogue.');
    expect(tester.texts('.cover b')).toContain('Kim');
  });

  it('counts views with a monitor, and marks bad fields with a delegate, that it binds in its container', async () => {
    await tester.open(BookPage, { id: 2 });
    await tester.click('Add to basket');
    await tester.click('Borrow');
    expect(tester.html).toContain('aria-invalid="true"');
    await tester.open('/footfall');
    expect(JSON.parse(tester.html)).toMatchObject({ Basket: 2 });
  });

  it('speaks German', async () => {
    await tester.open(BookPage, { id: 6 });
    await tester.click('Deutsch');
    expect([tester.url, tester.text('.lead')]).toEqual(['/books/6', 'Von Theodor Fontane, zuerst erschienen 1895.']);
  });
});
