import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import * as library from '../../bindings/index.js';
import { builderName } from '../../scripts/generate-builders.js';
import { generateFiles } from '../../scripts/generate-files.js';
import { projectRoot } from '../../scripts/install-script.js';
import { useDatabase } from '../support/database.js';

const database = useDatabase();
const listFunctions = () => library.createSieve(database.client).listFunctions();
const read = (file: string) => readFileSync(path.resolve(projectRoot, file), 'utf8').replaceAll('\r\n', '\n');

test('the builders, their types and the reference follow the catalogue', async () => {
  for (const [file, text] of await generateFiles(await listFunctions())) {
    expect(read(file), `${path.basename(file)} is out of date. Run: make generate`).toBe(text);
  }
});

test('the package exports a builder for each function', async () => {
  const functions = await listFunctions();
  const built = functions.map(({ id, role, parameters }) => {
    const sample =
      { logical: true, condition: library.col('a'), aggregate: library.col('a') }[role] ?? (id === 'attnum' ? 1 : 'a');
    const args = parameters.map(() => sample);
    return library[builderName(id)](...(parameters[0]?.name === 'filter' ? ['items', ...args] : args));
  });
  expect(built.map(({ type }) => type)).toEqual(functions.map(({ id }) => id));
  // The database checks the number of arguments.
  expect(await library.createSieve(database.client).normalizeExpr(library.list(...built))).toEqual({
    type: 'list',
    args: built,
  });
});

test('each example in the reference runs', async () => {
  await database.rows(`
    CREATE TABLE orders (id int PRIMARY KEY, qty int, total numeric, paid bool, name text, placed_at timestamptz,
      website sieve.uri, mail sieve.email, doc jsonb, tags text[], stay daterange, ip inet);
    CREATE TABLE items (order_id int REFERENCES orders, shipped bool, price numeric);
    INSERT INTO orders VALUES (1, 3, 120, true, 'Ann', now(), 'https://example.com/a?b#c', 'ann@example.com', '["red"]',
      '{red}', '[2022-02-10,2022-02-20)', '10.1.2.3')`);
  const examples = [...read('docs/functions.md').matchAll(/`(\{[^`]*\})` \|$/gm)].map((match) => match[1]!);
  expect(examples.flatMap((example) => Object.keys(JSON.parse(example))).sort()).toEqual(
    (await listFunctions()).map(({ id }) => id).sort(),
  );
  for (const example of examples) {
    const sql = await database.value(`SELECT sieve.build_expr('orders', $1)`, [example]);
    await expect(database.rows(`SELECT ${sql} FROM orders`), example).resolves.toHaveLength(1);
  }
});
