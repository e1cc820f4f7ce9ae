import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { button, expectCount, expectText, labelled, ODD_TABLE, useExplorer } from './explorer.js';

const { database, open } = useExplorer();
const facet = (page: Page, name: string) => page.getByRole('group', { name, exact: true });
const bars = (page: Page) => page.getByRole('toolbar').getByRole('button');

test('a ticked value narrows the rows, the totals and the other facets, but not its own', async () => {
  const page = await open({ table: 'orders' });
  const statuses = 'status shipped 671 paid 336 open 112 returned 111';
  await expectText(facet(page, 'status')).toBe(statuses);
  await page.getByRole('checkbox', { name: 'paid' }).check();
  await page.getByRole('checkbox', { name: 'open' }).check();
  await expectCount(page, 448);
  const [{ gifts, sum }] = await database.rows(`
    SELECT count(*) FILTER (WHERE gift) AS gifts, to_char(sum(total), 'FM999,999.00') AS sum
    FROM orders WHERE status IN ('paid', 'open')`);
  await expectText(facet(page, 'gift')).toBe(`gift false ${448 - gifts} true ${gifts}`);
  await expectText(page.locator('.totals dl')).toBe(`total ${sum}`);
  await expectText(facet(page, 'status')).toBe(statuses);
  await button(page, 'Clear status').click();
  await expectText(page.locator('.count')).toBe('1,230 rows');
});

test("facets are added, searched and removed, and take an array's elements and empty cells", async () => {
  const page = await open({ table: 'books' });
  await page.getByRole('checkbox', { name: 'poetry' }).check();
  await expectCount(page, 19);
  await labelled(page, 'Add a facet').selectOption({ label: 'blurb' });
  await facet(page, 'blurb').getByRole('checkbox', { name: 'empty' }).check();
  await expectCount(
    page,
    await database.value(`SELECT count(*) FROM books WHERE blurb IS NULL AND 'poetry' = ANY (genres)`),
  );

  const orders = await open({ table: 'orders' });
  await button(facet(orders, 'customer › name'), 'Show more').click();
  await labelled(orders, 'Find a value of customer › name').fill('cafe mar');
  await expectText(facet(orders, 'customer › name').locator('label')).toBe('Café Marina 64');
  await button(orders, 'Remove the facet customer › name').click();
  await expect.poll(() => facet(orders, 'customer › name').count()).toBe(0);
});

test('a column whose values cannot be counted is not offered as a facet', async () => {
  await database.rows('CREATE TABLE pins (name text, place point, tags text[])');
  await expectText(labelled(await open({ table: 'pins' }), 'Add a facet').locator('option')).toBe(
    'Add a facet… | name | tags',
  );
});

test('a column that has no total does not cost the others theirs', async () => {
  const page = await open({ table: ODD_TABLE });
  await expectText(page.locator('.totals dl')).toBe('* 9,007,199,254,740,992 a.b NaN price n/a');
});

test("the chart's bars follow the browser's zone, and one of them can be filtered to", async () => {
  const page = await open({ table: 'orders' }, { timezoneId: 'Pacific/Auckland' });
  const march = `date_trunc('month', placed_at AT TIME ZONE 'Pacific/Auckland') = '2023-03-01'`;
  const count = await database.value(`SELECT count(*) FROM orders WHERE ${march}`);
  await button(page, `Mar 2023: ${count} rows`).click();
  await expectCount(page, count);
  await expectText(labelled(page, 'Width of a bar').locator(':checked')).toBe('by week');
});

test('a histogram has a bar for an empty step too, and can measure a sum', async () => {
  await database.rows(`CREATE TABLE weights AS SELECT unnest('{-1.5, 0.5, 0.75, 3.25}'::numeric[]) AS kilos`);
  const page = await open({ table: 'weights', step: '1' });
  const names = async () => Promise.all((await bars(page).all()).map((bar) => bar.getAttribute('aria-label')));
  await expect.poll(names).toEqual(['-2: 1 row', '-1: 0 rows', '0: 2 rows', '1: 0 rows', '2: 0 rows', '3: 1 row']);
  await labelled(page, 'What the bars measure').selectOption({ label: 'sum of kilos' });
  await expect.poll(names).toEqual(['-2: -1.5', '-1: none', '0: 1.25', '1: none', '2: none', '3: 3.25']);
});
