import { expect, test } from 'vitest';
import { button, cell, expectCount, expectText, labelled, ODD_TABLE, settle, useExplorer } from './explorer.js';

const { database, open } = useExplorer();

test('it opens on the first table, and shows every table without a failure', async () => {
  const page = await open();
  await expectText(page.locator('h1')).toBe('authors');
  const links = await page.getByRole('navigation', { name: 'Tables' }).getByRole('link').all();
  expect(links).toHaveLength(11);
  for (const link of links) {
    await link.click();
    await expectText(page.locator('h1')).toBe(await link.innerText());
    await settle(page);
    expect(await page.getByRole('alert').allInnerTexts()).toEqual([]);
  }
});

test.each([
  ['orders', '1,181–1,230', '1,131–1,180', '1,230'],
  ['visits', '181–230', '131–180', '230'],
])('%s is paged both ways', async (table, last, beforeLast, count) => {
  const page = await open({ table });
  const firstRow = () => page.locator('tbody tr').first().innerText();
  async function go(name: string, range: string) {
    await button(page, name).click();
    await expectText(page.locator('.range')).toBe(`${range} of ${count}`);
    return firstRow();
  }
  await settle(page);
  const [first, second] = [await firstRow(), await go('Next page', '51–100')];
  expect(new Set([first, second, await go('Next page', '101–150')]).size).toBe(3);
  expect([await go('Previous page', '51–100'), await go('Previous page', '1–50')]).toEqual([second, first]);
  expect(await button(page, 'Previous page').isDisabled()).toBe(true);
  const end = await go('Last page', last);
  expect(await button(page, 'Next page').isDisabled()).toBe(true);
  await go('Previous page', beforeLast);
  expect([await go('Next page', last), await go('First page', '1–50')]).toEqual([end, first]);
});

test('headings sort: by the label of a parent, and with Shift by several columns', async () => {
  const page = await open({ table: 'orders' });
  const id = await cell(page, 1, 'id');
  const firstBy = (order: string) =>
    database.value(`SELECT o.id FROM orders o JOIN customers c ON c.id = customer_id ORDER BY ${order}, o.id LIMIT 1`);
  await button(page, 'customer_id').click();
  await expectText(id).toBe(await firstBy('name'));
  await button(page, 'customer_id').click();
  await expectText(id).toBe(await firstBy('name DESC'));
  await button(page, 'total').click({ modifiers: ['Shift'] });
  await expectText(id).toBe(await firstBy('name DESC, total'));
});

test('links lead to a parent and to children, also by a key of two columns', async () => {
  const page = await open({ table: 'orders' });
  await (await cell(page, 1, 'customer_id')).getByRole('link', { name: 'Library Bellevue' }).click();
  await expectText(page.locator('h1')).toBe('customers');
  await expectCount(page, 1);
  await page.getByRole('grid').getByRole('link', { name: 'orders' }).click();
  await expectCount(page, await database.value('SELECT count(*) FROM orders WHERE customer_id = 2'));
  await expectText(labelled(page, 'Selected values')).toBe('customer_id: Library Bellevue (2)');

  const returns = await open({ table: 'returns', sort: [{ field: ['order_id'] }] });
  await (await cell(returns, 1, 'line')).getByRole('link').click();
  await expectText(labelled(returns, 'Selected values')).toBe('order_id: 11 line: 1');
  await expectCount(returns, 1);
});

test.each([
  ['en-US', 'America/Los_Angeles', '9,007,199,254,740,993', '890.123456789', 'Mar 1, 2024', 'Mar 1, 2024, 03:30 PM'],
  ['de-DE', 'Pacific/Auckland', '9.007.199.254.740.993', '890,123456789', '1. März 2024', '2. März 2024, 12:30'],
])('in %s and %s, no digit is lost and no day shifts', async (locale, timezoneId, whole, fraction, day, moment) => {
  const page = await open({ table: ODD_TABLE }, { locale, timezoneId });
  await expectText(await cell(page, 1, '*')).toBe(whole);
  await expectText(await cell(page, 1, 'a.b')).toContain(fraction);
  await expectText(await cell(page, 1, 'day')).toBe(day);
  await expectText(await cell(page, 1, 'moment')).toBe(moment);
  await expectText(await cell(page, 1, 'doc')).toBe('{"n": 12345678901234567890}');
  await expectText(await cell(page, 2, 'moment')).toBe('infinity');
});

test('text is never markup, and only a web or mail address is a link', async () => {
  const page = await open({ table: ODD_TABLE });
  await expectText(await cell(page, 1, '<b>text</b>')).toBe('<img src=x onerror="document.title=1">');
  await expectText(await cell(page, 1, 'link')).toBe('javascript:alert(1)');
  expect(await page.locator('img, b').count()).toBe(0);
  expect(await page.getByRole('grid').getByRole('link').getAttribute('href')).toBe('https://example.org/?a=1');

  const email = await cell(await open({ table: 'customers' }), 1, 'email');
  expect(await email.getByRole('link').getAttribute('href')).toBe('mailto:post1@example.org');
});

test('the keyboard reaches the search, sorts, moves among cells, opens a row and follows a link', async () => {
  const page = await open({ table: 'books' });
  await settle(page);
  const press = async (keys: string) => {
    for (const key of keys.split(' ')) await page.keyboard.press(key);
  };
  await press('/ s a l t');
  await expectCount(page, 9);
  await settle(page);
  await page.getByRole('toolbar').getByRole('button').first().focus();
  await press('Tab ArrowRight Enter');
  await expectText(await cell(page, 1, 'title')).toBe('The Salt Atlas');
  await press('ArrowDown Space');
  await expectText(page.getByRole('dialog', { name: 'The Salt Atlas' })).toMatch(/order_lines \d+ rows/);
  await press('Escape');
  await expectText(page.locator(':focus')).toBe('The Salt Atlas');
  await press('ArrowRight Enter');
  await expectText(page.locator('h1')).toBe('authors');
});

test('without --write a cell opens its row, where nothing can be edited', async () => {
  const page = await open({ table: 'books' });
  await (await cell(page, 1, 'price')).dblclick();
  await expectText(page.getByRole('dialog')).toContain('Without tax');
  expect(await page.getByRole('button', { name: 'Edit' }).count()).toBe(0);
});

test('it says when a table is empty, nothing matches, or the address is wrong', async () => {
  await expectText((await open({ table: 'reviews' })).locator('.notice')).toBe('This table has no rows.');
  await expectText((await open({ table: 'nowhere' })).locator('.notice')).toContain('There is no table nowhere.');
  await expectText((await open({ filter: '{"join":"and","ite' })).getByRole('alert')).toContain('left out: filter.');

  const page = await open({ table: 'books', search: 'zzz' });
  await button(page, 'Clear search and filters').click();
  await expectText(page.locator('.count')).toBe('63 rows');
});
