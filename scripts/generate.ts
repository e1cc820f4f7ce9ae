// Run by `make generate`, which points DATABASE_URL at a fresh installation.
import { writeFileSync } from 'node:fs';
import pg from 'pg';
// Not index.js, which would load the builders that this is about to write.
import { createSieve } from '../bindings/sieve.js';
import { generateFiles } from './generate-files.js';

const client = new pg.Client(process.env.DATABASE_URL);
await client.connect();
const functions = await createSieve(client).listFunctions();
await client.end();

for (const [file, text] of await generateFiles(functions)) writeFileSync(file, text);
