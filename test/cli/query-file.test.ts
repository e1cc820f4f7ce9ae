import { execFile } from 'node:child_process';
import { chmodSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { findFreePort } from '../../bindings/embedded/server.js';

test('the program queries a real file on a server of its own, and leaves nothing behind', async () => {
  const folder = mkdtempSync(path.join(tmpdir(), 'pg-sieve-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  chmodSync(folder, 0o755);
  const DATABASE_URL = `postgres://127.0.0.1:${await findFreePort()}/unused`;
  const env = { ...process.env, TMPDIR: folder, TSX_DISABLE_CACHE: '1', DATABASE_URL, PGSSLMODE: 'require' };
  const program = [
    '--import',
    'tsx',
    'bindings/cli/main.ts',
    'query',
    'node_modules/vega-datasets/data/seattle-weather.csv',
  ];
  const flags = ['--filter', '{"within":{"column":"date","parameter":"February 2012"}}', '--limit', '1', '--json'];

  const { stdout, stderr } = await promisify(execFile)(process.execPath, [...program, ...flags], { env });
  expect(JSON.parse(stdout)).toMatchObject({ count: 29, results: [{ date: '2012-02-01 AD' }] });
  expect(stderr).toContain('header on line 1');
  expect(readdirSync(folder)).toEqual([]);
});
