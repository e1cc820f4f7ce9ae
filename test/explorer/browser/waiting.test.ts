// Slow and failing answers. Each is held back by a lock or by the test, never by a clock.
import type { Route } from 'playwright-core';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { button, expectCount, expectText, settle, useExplorer } from './explorer.js';

const { database, open, serve } = useExplorer('--timeout', '0');

beforeAll(() =>
  database.rows(`
    CREATE FUNCTION pass_gate() RETURNS boolean LANGUAGE sql RETURN pg_advisory_xact_lock_shared(1) IS NOT NULL;
    CREATE VIEW gated AS SELECT name FROM countries WHERE pass_gate();`),
);

async function closeGate() {
  await database.rows('SELECT pg_advisory_lock(1)');
  const openGate = async () => void (await database.rows('SELECT pg_advisory_unlock_all()'));
  onTestFinished(openGate);
  return openGate;
}

const countWaiting = () =>
  database.value(`SELECT count(*)::integer FROM pg_locks JOIN pg_database ON oid = database
    WHERE NOT granted AND datname = current_database()`);

test('rows come before the count, and the count before the other summaries', async () => {
  const page = await open({ table: 'countries' });
  await settle(page);
  const held: Route[] = [];
  await page.route('**/api/orders/{list,aggregate}', (route) => void held.push(route));
  const bodies = () => held.map((route) => route.request().postDataJSON());
  await page.getByRole('navigation').getByRole('link', { name: 'orders', exact: true }).click();

  await expectText(page.locator('.notice')).toBe('Loading rows…');
  await expect.poll(bodies).toEqual([expect.objectContaining({ limit: 50, count: 'none' })]);
  await held[0]!.continue();
  await expectText(page.locator('.range')).toBe('1–50 of …');
  await expect.poll(() => bodies().slice(1)).toEqual([{ limit: 0 }]);
  await held[1]!.continue();
  await expect.poll(() => held.length).toBe(5);
});

test('a slow old answer never replaces a newer one, even if it cannot be aborted', async () => {
  const page = await open({ table: 'books' });
  await settle(page);
  await page.evaluate(`{
    const fetchNow = fetch;
    window.fetch = async (url, { signal, ...request }) => {
      const response = await fetchNow(url, request);
      if (!request.body?.includes('salt')) return response;
      const text = await response.text();
      await new Promise((resolve) => (window.release = resolve));
      return { ok: true, text: async () => text };
    };
  }`);
  await page.getByRole('searchbox').fill('salt');
  await expect.poll(() => page.evaluate('typeof release')).toBe('function');
  await page.getByRole('searchbox').fill('quiet atlas');
  await expectCount(page, 1);
  await page.evaluate('release(), new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)))');
  expect(await page.locator('tbody tr').allInnerTexts()).toEqual([expect.stringContaining('The Quiet Atlas')]);
});

test('a query that is no longer wanted is cancelled in the database', async () => {
  await closeGate();
  const page = await open({ table: 'gated' });
  await expect.poll(countWaiting).toBe(1);
  await page.getByRole('link', { name: 'books' }).click();
  await expect.poll(countWaiting).toBe(0);
});

test('Ctrl-C cancels what is running, and the page then says that the server is gone', async () => {
  await closeGate();
  const server = await serve('gated', '--timeout', '0');
  const page = await open(server.url);
  await expect.poll(countWaiting).toBe(1);
  expect(await server.pressCtrlC()).toBe(0);
  await expect.poll(countWaiting).toBe(0);
  await expectText(page.getByRole('alert')).toContain('The server does not answer.');
});

test('a query that takes too long says so, and can be tried again', async () => {
  const openGate = await closeGate();
  const server = await serve('gated', '--timeout', '5');
  onTestFinished(async () => void (await server.pressCtrlC()));
  const page = await open(server.url);
  await expect.poll(countWaiting).toBe(1);
  await expectText(page.getByRole('alert')).toContain('The query took too long.');
  await openGate();
  await button(page, 'Try again').click();
  await expectText(page.locator('.count')).toBe('5 rows');
});
