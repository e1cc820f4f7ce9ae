// Run by `make generate`, which points DATABASE_URL at a fresh installation.
import { writeFileSync } from 'node:fs';
import pg from 'pg';
import type { FunctionInfo } from '../bindings/methods/catalogue.js';
import { generateFiles } from './generate-files.js';

const client = new pg.Client(process.env.DATABASE_URL);
await client.connect();
const { rows } = await client.query<{ listed: FunctionInfo }>(
  'SELECT jsonb_array_elements(sieve.list_functions()) listed',
);
await client.end();

for (const [file, text] of await generateFiles(rows.map(({ listed }) => listed))) writeFileSync(file, text);
