import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { temporaryFolder } from '../../install/support/releases.js';
import { button, cell, expectText, ODD_TABLE, useExplorer } from './explorer.js';

const { database, open, serve } = useExplorer('--write');
const note = (page: Page) => page.getByRole('dialog').locator('.note');

async function type(page: Page, column: string, text: string, row = 1) {
  await (await cell(page, row, column)).press('F2');
  await page.getByRole('dialog').getByRole('textbox').fill(text);
}

async function save(page: Page, name = 'Save') {
  await button(page, name).click();
  await expectText(page.getByRole('dialog')).toBe('');
}

test('a cell is edited in words, or made empty, and the focus comes back to it', async () => {
  const page = await open({ table: 'authors' });
  const born = await cell(page, 2, 'born');
  await born.dblclick();
  await page.getByRole('textbox', { name: 'born' }).fill('3rd of May 1950');
  await expectText(note(page)).toBe('Understood as Wed, May 3, 1950');
  await page.keyboard.press('Enter');
  await expectText(page.locator('td:focus')).toBe('May 3, 1950');
  expect(await database.value('SELECT born::text FROM authors WHERE id = 2')).toBe('1950-05-03');

  await page.keyboard.press('Enter');
  await save(page, 'Make empty');
  await expectText(born).toBe('empty');
});

test("someone else's change is shown, and is replaced only by saving again", async () => {
  const page = await open({ table: 'books' });
  await type(page, 'title', 'Mine');
  await database.rows(`UPDATE books SET title = 'Theirs' WHERE id = 1`);
  await button(page, 'Save').click();
  await expectText(note(page)).toContain('someone else has changed this to Theirs');
  expect(await database.value('SELECT title FROM books WHERE id = 1')).toBe('Theirs');
  await save(page);
  expect(await database.value('SELECT title FROM books WHERE id = 1')).toBe('Mine');
});

test.each([
  ['price', 'cheap', 'Cannot read "cheap"'],
  ['price', '-1', 'books_price_check'],
  ['price', '1.005', '1.005'],
  ['details', '{pages', 'not valid JSON'],
])('%s refuses %s, and keeps what was typed', async (column, text, fault) => {
  const page = await open({ table: 'books' });
  await type(page, column, text);
  await button(page, 'Save').click();
  await expectText(note(page).locator('.fault')).toContain(fault);
  expect(await page.locator('[aria-invalid=true]').inputValue()).toBe(text);
});

const ODD = [ODD_TABLE, '"old stuff"."Odd/""Name"" 100%" WHERE __proto__ ='];

test.each([
  [...ODD, 1, '*', '9007199254740995', '9007199254740995'],
  [...ODD, 1, 'a.b', '1.234', '1.234'],
  [...ODD, 2, 'day', '2024-02-29', '2024-02-29'],
  [...ODD, 1, 'moment', '2024-03-02 09:00', '2024-03-02 00:00:00+00'],
  [...ODD, 1, 'doc', '{"n": 12345678901234567891.0}', '{"n": 12345678901234567891.0}'],
  [...ODD, 2, 'doc', '[]', '[]'],
  [...ODD, 3, 'doc', '"12"', '"12"'],
  [...ODD, 1, 'span', '[2024-05-01,2024-06-01)', '[2024-05-01,2024-06-01)'],
  [...ODD, 1, 'price', '6 EUR', '(6,EUR)'],
  [...ODD, 1, 'bytes', '\\x03', '\\x03'],
  [...ODD, 3, '<b>text</b>', ' three\nlines ', ' three\r\nlines '],
  ['books', 'books WHERE id =', 1, 'genres', '["a, b", "c"]', '{"a, b",c}'],
  ['customers', 'customers WHERE id =', 1, 'credit', '12.5', '$12.50'],
] as [string, string, number, string, string, string][])(
  'edit %#: the value that was seen is expected exactly, and the new one is stored',
  async (table, source, row, column, text, stored) => {
    const page = await open({ table }, { timezoneId: 'Asia/Tokyo' });
    await type(page, column, text, row);
    await save(page);
    await database.rows(`SET TimeZone = 'UTC'; SET lc_monetary = 'C'`);
    expect(await database.value(`SELECT "${column}"::text FROM ${source} ${row}`)).toBe(stored);
  },
);

test('an enum is chosen from its labels, and a table without a key stays read-only', async () => {
  const page = await open({ table: 'orders' });
  await (await cell(page, 1, 'status')).press('Enter');
  await page.getByRole('dialog').getByRole('combobox').selectOption('returned');
  await save(page);
  await expectText(await cell(page, 1, 'status')).toBe('returned');
  await expectText((await open({ table: 'visits' })).locator('.heading')).toContain('Read-only: it has no key');
});

test('a file is edited in a copy', async () => {
  const file = path.join(temporaryFolder(), 'pets.csv');
  const content = 'name,age\nRex,3\nTom,5\n';
  writeFileSync(file, content);
  const server = await serve(file, '--write');
  onTestFinished(async () => void (await server.pressCtrlC()));
  const page = await open(server.url);
  await type(page, 'age', '4');
  await save(page);
  await expectText(page.locator('.totals dl')).toBe('age 9');
  expect(readFileSync(file, 'utf8')).toBe(content);
});
