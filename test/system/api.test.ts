// The API only grows. After adding to it, run make api-snapshot and review the difference.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot } from '../../scripts/install-script.js';
import { temporaryFolder } from '../install/support/releases.js';
import { useDatabase } from '../support/database.js';
import { run } from './support/programs.js';
import { describeSqlApi } from './support/sql-api.js';
import { describeTypeScriptApi } from './support/typescript-api.js';

const database = useDatabase();

test('the SQL API matches its snapshot', async () => {
  await expect(`${(await describeSqlApi(database.url)).join('\n')}\n`).toMatchFileSnapshot('../api/sql.txt');
});

test('the TypeScript API matches its snapshot', async () => {
  await expect(`${describeTypeScriptApi(temporaryFolder()).join('\n')}\n`).toMatchFileSnapshot('../api/typescript.txt');
});

test('the command line matches its snapshot', async () => {
  const help = async (...args: string[]) =>
    (await run(process.execPath, ['--import', 'tsx', 'bindings/cli/main.ts', ...args, '--help'])).stdout;
  const lines: string[] = [];
  for (const command of (await help()).match(/(?<=^ {2})\w+/gm) ?? []) {
    const flags = (await help(command)).match(/(?<=^ {2})--[\w-]+/gm) ?? [];
    lines.push(...flags.map((flag) => `pg-sieve ${command} ${flag}\n`));
  }
  expect(lines).toContain('pg-sieve install --database-url\n');
  await expect(lines.sort().join('')).toMatchFileSnapshot('../api/command-line.txt');
});

test('migrations are frozen', () => {
  const read = (file: string) => readFileSync(path.join(projectRoot, file), 'utf8');
  const hashes = readdirSync(path.join(projectRoot, 'migrations'))
    .sort()
    .map(
      (name) =>
        `${createHash('sha256')
          .update(read(`migrations/${name}`))
          .digest('hex')}  migrations/${name}\n`,
    );
  const advice = 'Never edit a released migration. After adding one, run make freeze-migrations';
  expect(hashes.join(''), advice).toBe(read('test/api/migrations.sha256'));
});
