import { readFileSync } from 'node:fs';
import type { Locator } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, cell, expectCount, expectText, labelled, settle, useExplorer } from './explorer.js';

const { database, open } = useExplorer('--now', '2024-03-13T12:00Z');
const countOrders = (where: string) => database.value(`SELECT count(*) FROM orders WHERE ${where}`);

async function choose(condition: Locator, column: string, name: string) {
  await labelled(condition, 'Column').selectOption({ label: column });
  await labelled(condition, 'Condition').selectOption({ label: name });
}

test("the search box looks in the columns and in the parents' labels", async () => {
  const page = await open({ table: 'orders' });
  await page.getByRole('searchbox').fill('cafe paid');
  await expectCount(page, await countOrders(`status = 'paid' AND customer_id % 5 = 0`));
});

test('the builder says what it understood, as it is typed', async () => {
  const page = await open({ table: 'orders' }, { timezoneId: 'Asia/Tokyo' });
  await button(page, 'Filter').click();
  const condition = page.locator('.condition');
  await labelled(condition, 'Value').pressSequentially('last friday');
  await expectText(condition.locator('.note')).toBe('Understood as Fri, Mar 8, 2024');
  await expectCount(page, await countOrders(`(placed_at AT TIME ZONE 'Asia/Tokyo')::date = '2024-03-08'`));
  await labelled(condition, 'Condition').selectOption({ label: 'before' });
  await expectText(condition.locator('.note')).toBe('Understood as Fri, Mar 8, 2024, 12:00 AM');
  await choose(condition, 'placed_at', 'is within');
  await labelled(condition, 'Value').fill('last month');
  await expectText(condition.locator('.note')).toBe('Understood as Thu, Feb 1, 2024 to Thu, Feb 29, 2024');
});

test('groups nest, and a fault shows at its field', async () => {
  const page = await open({ table: 'orders' });
  const condition = (place: number) => page.locator('.condition').nth(place);
  // The first condition stays unfinished, so the places in the filter differ from those on the page.
  await button(page, 'Filter').click();
  await button(page, 'Add condition').click();
  await choose(condition(1), 'customer › name', 'starts with');
  await labelled(condition(1), 'Value').fill('Hotel');
  await button(page, 'Add group').click();
  await choose(condition(2), 'status', 'is one of');
  await labelled(condition(2), 'Value').selectOption('open');
  await labelled(condition(2), 'Value 2').selectOption('returned');
  await button(labelled(page, 'Group of conditions'), 'Add condition').click();
  await choose(condition(3), 'total', 'is between');
  await labelled(condition(3), 'Value 1').fill('100');
  await labelled(condition(3), 'Value 2').fill('lots');

  await expectText(condition(3).locator('.value').nth(1)).toContain('Cannot read "lots"');
  expect(await page.locator('[aria-invalid=true]').inputValue()).toBe('lots');
  await labelled(condition(3), 'Value 2').fill('150');
  const either = `status IN ('open', 'returned') OR total BETWEEN 100 AND 150`;
  await expectCount(page, await countOrders(`customer_id % 5 = 1 AND (${either})`));
  expect(await page.locator('[aria-invalid=true]').count()).toBe(0);
});

test.each([
  ['genres', 'has any of', 'poetry', `genres && '{poetry}'`],
  ['genres', 'is', 'novel', `genres = '{novel}'`],
  ['details', 'contains the JSON', '{"hardback": true}', `details @> '{"hardback": true}'`],
  ['details', 'has the key', 'pages', 'true'],
  ['year', 'is none of', '1982', 'year <> 1982'],
  ['blurb', 'is empty', undefined, 'blurb IS NULL'],
])('%s %s %s', async (column, name, text, where) => {
  const page = await open({ table: 'books' });
  await button(page, 'Filter').click();
  await choose(page.locator('.condition'), column, name);
  if (text) await labelled(page, 'Value').fill(text);
  await expectCount(page, await database.value(`SELECT count(*) FROM books WHERE ${where}`));
});

test('a newly registered function and a new enum appear by themselves', async () => {
  await database.rows(`
    CREATE TYPE mood AS ENUM ('calm', 'stormy');
    CREATE TABLE seas (depth integer, mood mood);
    INSERT INTO seas SELECT n, (enum_range(NULL::mood))[1 + n % 2] FROM generate_series(1, 30) n;
    CREATE FUNCTION divides_by(n integer, d integer) RETURNS boolean LANGUAGE sql IMMUTABLE RETURN n % d = 0;
    SELECT sieve.register_function('divides_by(integer, integer)', '{"name": "is a multiple of"}');`);
  const page = await open({ table: 'seas' });
  await button(page, 'Filter').click();
  await choose(page.locator('.condition'), 'depth', 'is a multiple of');
  await labelled(page, 'Value').fill('10');
  await expectCount(page, 3);
  await choose(page.locator('.condition'), 'mood', 'is');
  await labelled(page, 'Value').selectOption('stormy');
  await expectCount(page, 15);
  await expectText(page.getByRole('group', { name: 'mood' })).toBe('mood stormy 15');
});

test('the address holds the whole state, and back and forward walk through it', async () => {
  const page = await open({ table: 'orders' });
  await page.getByRole('searchbox').pressSequentially('hotel');
  const hotels = await countOrders('customer_id % 5 = 1');
  await expectCount(page, hotels);
  await page.getByRole('checkbox', { name: 'shipped' }).check();
  await expectCount(page, await countOrders(`customer_id % 5 = 1 AND status = 'shipped'`));
  await button(page, 'total').click();
  await labelled(page, 'Column of the chart').selectOption('total');
  await labelled(page, 'Total of all matching rows').selectOption({ label: 'median' });
  await settle(page);
  await button(page, 'Next page').click();
  await expectText(page.locator('.range')).toContain('51–');
  await settle(page);
  const seen = (await page.locator('main').innerText()).replace(/\s+/g, ' ').trim();

  await expectText((await open(page.url())).locator('main')).toBe(seen);
  await page.reload();
  await expectText(page.locator('main')).toBe(seen);
  for (let step = 0; step < 5; step++) await page.goBack();
  await expectCount(page, hotels);
  // All that was typed is one step.
  await page.goBack();
  await expectText(page.locator('.count')).toBe('1,230 rows');
  expect(await page.getByRole('searchbox').inputValue()).toBe('');
  await page.goForward();
  await expectCount(page, hotels);
});

test('the JSON, the SQL and the CSV all give the rows of the grid', async () => {
  const view = { table: 'books', search: 'salt', sort: [{ field: ['price'], descending: true }] };
  const page = await open(view, { permissions: ['clipboard-read', 'clipboard-write'] });
  const titles = (await database.rows(`SELECT title FROM books WHERE title ~ 'Salt' ORDER BY price DESC, id`)).map(
    ({ title }) => title,
  );
  await expectText(await cell(page, 1, 'title')).toBe(titles[0]);
  await button(page, 'Columns').click();
  await page.getByRole('checkbox', { name: 'id integer', exact: true }).uncheck();
  await button(page, 'Close').click();

  await button(page, 'Query').click();
  async function copy(language: string) {
    await button(page, `Copy ${language}`).click();
    await expect
      .poll(() => page.evaluate('navigator.clipboard.readText()'))
      .toBe(await labelled(page, language).innerText());
    return labelled(page, language).innerText();
  }
  const { results } = await database.value(`SELECT sieve.list_records('books', $1)`, [await copy('JSON')]);
  expect(results.map(({ title }) => title)).toEqual(titles);
  expect((await database.rows(await copy('SQL'))).map(({ title }) => title)).toEqual(titles);
  await button(page, 'Close').click();

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export CSV').click()]);
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\n');
  expect(download.suggestedFilename()).toBe('books.csv');
  expect(lines.map((line) => line.split(',')[0])).toEqual(['title', ...titles]);
});
