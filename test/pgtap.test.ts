import { readdirSync, readFileSync } from 'node:fs';
import pg from 'pg';
import { expect, test } from 'vitest';
import { useDatabase } from './support/database.js';

const folder = new URL('sql/', import.meta.url);
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.sql'));
const database = useDatabase();

async function runTap(file: string) {
  const client = new pg.Client(database.url);
  await client.connect();
  try {
    const results = await client.query({ text: readFileSync(new URL(file, folder), 'utf8'), rowMode: 'array' });
    return [results].flat().flatMap((result) => result.rows.map((row) => String(row[0])));
  } finally {
    await client.end();
  }
}

test.each(files.sort())('pgTAP %s', async (file) => {
  const output = await runTap(file);
  const assertions = output.flatMap((text) => text.split('\n')).filter((line) => /^(not )?ok \d/.test(line));
  expect(output.filter((text) => /^not ok/m.test(text)).join('\n')).toBe('');
  expect(assertions.length).toBeGreaterThan(0);
  expect(output).toContain(`1..${assertions.length}`);
});
