import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { button, cell, expectText, labelled, settle, useExplorer } from './explorer.js';

const { open } = useExplorer('--write');
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

async function expectAccessible(page: Page) {
  await page.evaluate(AXE);
  const violations = await page.evaluate(`axe.run({ resultTypes: ['violations'] }).then(({ violations }) =>
    violations.flatMap(({ id, nodes }) => nodes.slice(0, 3).map((at) => id + at.html + at.failureSummary)))`);
  expect(violations).toEqual([]);
}

const VIEW = {
  table: 'orders',
  size: 25,
  sort: [{ field: ['total'], descending: true }],
  selected: [{ field: ['gift'], values: [false] }],
  filter: {
    join: 'and',
    items: [
      { field: ['placed_at'], test: 'within', values: ['2023'] },
      { join: 'or', items: [{ field: ['status'], test: 'not_in', values: ['open'] }] },
    ],
  },
};

describe.each(['light', 'dark'] as const)('axe finds nothing in %s', (colorScheme) => {
  test('with a filter, and with a fault in it', async () => {
    const page = await open(VIEW, { colorScheme });
    await settle(page);
    await expectAccessible(page);
    await labelled(page, 'Value').fill('some time');
    await page.locator('[aria-invalid=true]').waitFor();
    await page.getByRole('alert').waitFor();
    await expectAccessible(page);
  });

  test('in the dialogs', async () => {
    const page = await open({ table: 'books', size: 25 }, { colorScheme });
    await settle(page);
    const title = await cell(page, 1, 'title');
    for (const opener of [button(page, 'Query'), button(page, 'Columns'), button(page, 'Open row').first(), title]) {
      await opener.press('Enter');
      await expectText(page.getByRole('dialog')).toMatch(/^[^…]+$/);
      await expectAccessible(page);
      await page.keyboard.press('Escape');
      await expectText(page.getByRole('dialog')).toBe('');
    }
  });

  test('in an empty table, and where there is no table', async () => {
    for (const table of ['reviews', 'nowhere']) {
      const page = await open({ table }, { colorScheme });
      await expectText(page.locator('.notice')).toContain(' no ');
      await expectAccessible(page);
    }
  });
});

test('a narrow window scrolls only downwards, and has the tables in a menu', async () => {
  const page = await open(VIEW, { viewport: { width: 360, height: 700 } });
  await settle(page);
  const overflow = (name: string) => `(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)(${name})`;
  expect(await page.evaluate(overflow('document.documentElement'))).toBe(0);
  expect(await page.evaluate(overflow(`document.querySelector('main')`))).toBe(0);
  await expectAccessible(page);
  await labelled(page, 'Table').selectOption('books');
  await expectText(page.locator('h1')).toBe('books');
});
