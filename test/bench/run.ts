// make bench, or a part of it: make bench ONLY='pages values'
import { readFileSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import pg from 'pg';
import { createInstalledDatabase } from '../support/scratch-database.js';
import { startTestServer } from '../support/server.js';
import { aggregateJobs } from './aggregates.js';
import { columnJobs } from './columns.js';
import { growthJobs } from './growth.js';
import { importJobs, reportMemory } from './import.js';
import { measure, printHeading, printRow, type Job } from './measure.js';
import { pageJobs } from './pages.js';
import { queryJobs } from './queries.js';
import { reportRecordsMemory } from './records-memory.js';
import { relatedJobs } from './related.js';
import { searchJobs } from './search.js';
import { reportThroughput } from './throughput.js';
import { valueJobs } from './values.js';
import { writeJobs } from './writes.js';

async function report(title: string, jobs: Job[]) {
  printHeading(title, 'job', 'baseline', 'baseline, ms', 'pg-sieve, ms', 'ratio', 'at most', 'aim');
  for (const job of jobs) {
    const { baseline, subject, ratio } = await measure(job);
    const limit = job.atMost !== undefined && ratio > job.atMost ? `${job.atMost}, **missed**` : job.atMost;
    printRow(job.name, job.baselineName, baseline, subject, ratio, limit, job.aim);
  }
}

const parts: Record<string, (client: pg.Client, url: string) => Promise<void>> = {
  queries: async (client, url) => report('Queries that applications send', await queryJobs(client, url)),
  pages: async (client) => report('Pages', await pageJobs(client)),
  aggregates: async (client) => report('Aggregates and facets', await aggregateJobs(client)),
  writes: async (client) => report('Writes', await writeJobs(client)),
  related: async (client) => report('Related rows, and the way back', await relatedJobs(client)),
  search: async (client) => report('Search', await searchJobs(client)),
  values: (client) => report('Values, over 200,000 rows', valueJobs(client)),
  columns: (client) => report('Columns, over 200,000 rows', columnJobs(client)),
  import: async (client, url) => report('Files', await importJobs(client, url)),
  memory: async (client, url) => {
    await reportMemory(client, url);
    await reportRecordsMemory(url);
  },
  growth: async (client) => report('Growth', await growthJobs(client)),
  throughput: (_, url) => reportThroughput(url),
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts);
const unknown = chosen.find((name) => !(name in parts));
if (unknown) throw new Error(`The benchmark has no part "${unknown}". It has: ${Object.keys(parts).join(', ')}.`);

const server = await startTestServer({
  max_parallel_workers_per_gather: '0',
  shared_buffers: '1GB',
  autovacuum: 'off',
});
const { url } = await createInstalledDatabase(server.url);
const client = new pg.Client(url);
await client.connect();
await client.query(readFileSync(new URL('fixture.sql', import.meta.url), 'utf8'));
await client.query('VACUUM ANALYZE');
await client.query('CHECKPOINT');

const [{ server_version }] = (await client.query('SHOW server_version')).rows;
const memory = Math.round(totalmem() / 2 ** 30);
console.log(
  `PostgreSQL ${server_version}, Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${memory} GB`,
);
for (const name of chosen) await parts[name]!(client, url);

await client.end();
server.stop();
