// A real `pg-sieve serve` on the bookshop, and a real Chromium to look at it.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Locator, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { createSieve } from '../../../bindings/index.js';
import { useDatabase } from '../../support/database.js';
import { FROM_SOURCE, startServe } from '../start-serve.js';

const PATIENCE_MS = 60_000;
const OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'];

const USUAL_BROWSER: BrowserContextOptions = { locale: 'en-US', timezoneId: 'UTC', reducedMotion: 'reduce' };

function findChromium() {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const found =
    process.env.CHROMIUM ?? names.flatMap((name) => folders.map((at) => path.join(at, name))).find(existsSync);
  if (!found) throw new Error('These tests need Chromium on the PATH, or CHROMIUM=<program>.');
  return found;
}

export const ODD_TABLE = '"Odd/""Name"" 100%"';

export function useExplorer(...flags: string[]) {
  const database = useDatabase({ installed: false });
  let browser: Browser;
  // A new page takes far longer than a new address.
  const idlePages = new Map<string, Page>();
  let server: Awaited<ReturnType<typeof startServe>>;
  const serve = (...args: string[]) =>
    startServe([...FROM_SOURCE, 'serve', ...args], { env: { DATABASE_URL: database.url } });

  beforeAll(async () => {
    await createSieve(database.client).install();
    await database.rows(readFileSync(new URL('../bookshop.sql', import.meta.url), 'utf8'));
    server = await serve(...flags);
    browser = await chromium.launch({ executablePath: findChromium(), args: ['--disable-gpu', ...OFFLINE] });
  });
  afterAll(async () => {
    await browser?.close();
    await server?.pressCtrlC();
  });

  /** Opens a view, or a whole address. The test fails if the page throws, breaks its policy or asks another host. */
  async function open(view: string | Record<string, unknown> = {}, options: BrowserContextOptions = {}) {
    const url = new URL(typeof view === 'string' ? view : server.url);
    for (const [key, value] of Object.entries(typeof view === 'string' ? {} : view)) {
      url.searchParams.set(key, typeof value === 'string' ? value : JSON.stringify(value));
    }
    const key = JSON.stringify(options);
    const page = idlePages.get(key) ?? (await browser.newPage({ ...USUAL_BROWSER, ...options }));
    idlePages.delete(key);
    page.setDefaultTimeout(PATIENCE_MS);

    const troubles: string[] = [];
    page.on('pageerror', ({ message }) => troubles.push(message));
    page.on('console', (line) => /Content Security Policy/i.test(line.text()) && troubles.push(line.text()));
    page.on('request', (request) => new URL(request.url()).hostname !== url.hostname && troubles.push(request.url()));
    onTestFinished(async () => {
      await page.unrouteAll();
      for (const event of ['pageerror', 'console', 'request']) page.removeAllListeners(event);
      idlePages.set(key, page);
      expect(troubles).toEqual([]);
    });
    await page.goto(url.href);
    return page;
  }
  return { database, open, serve };
}

export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true });
export const labelled = (within: Page | Locator, name: string) => within.getByLabel(name, { exact: true });

/** The cell in a row, from 1, under a heading. */
export async function cell(page: Page, row: number, column: string) {
  await page.locator('tbody tr').first().waitFor();
  const place = (await page.getByRole('columnheader').allTextContents()).indexOf(column);
  expect(place, column).toBeGreaterThan(0);
  return page.locator(`tbody tr:nth-child(${row}) td:nth-child(${place + 1})`);
}

/** Like `expect`, but it waits for the text to become what is expected. */
export function expectText(element: Locator) {
  return expect.poll(async () => (await element.allInnerTexts()).join(' | ').replace(/\s+/g, ' ').trim());
}

export async function expectCount(page: Page, count: unknown) {
  const text = `${Number(count).toLocaleString('en-US')} matching row${Number(count) === 1 ? '' : 's'}`;
  await expectText(page.locator('.count')).toBe(text);
}

/** Waits until all that the page has asked for has come. */
export async function settle(page: Page) {
  await page.getByRole('grid').waitFor();
  const waiting = page.locator('[aria-busy=true], .pending, .count:has-text("Counting"), .totals dd:has-text("…")');
  await expect.poll(() => waiting.count()).toBe(0);
}
