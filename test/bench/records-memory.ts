import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { projectRoot } from '../../scripts/install-script.js';
import { printHeading, printRow } from './measure.js';

const WALK = `
  import pg from 'pg';
  import { col, createSieve, lesserOrEqual } from './dist/esm/index.js';
  const [url, rows] = process.argv.slice(1);
  const pool = new pg.Pool({ connectionString: url });
  let sum = 0;
  for await (const { id } of createSieve(pool).records('events', { filter: lesserOrEqual(col('id'), Number(rows)) })) {
    sum += Number(id);
  }
  await pool.end();
  console.log(JSON.stringify({ sum, peak: process.resourceUsage().maxRSS / 1024 }));`;

/** Each size in a process of its own, on the built library. */
export async function reportRecordsMemory(url: string) {
  printHeading('Memory of `records()`', 'rows', 'peak of Node, MB', 'at most');
  for (const rows of [100_000, 1_000_000]) {
    const args = ['--input-type=module', '--eval', WALK, url, String(rows)];
    const { sum, peak } = JSON.parse((await promisify(execFile)(process.execPath, args, { cwd: projectRoot })).stdout);
    assert.equal(sum, (rows * (rows + 1)) / 2);
    printRow(rows.toLocaleString('en'), peak, peak > 200 ? '200, **missed**' : 200);
  }
}
